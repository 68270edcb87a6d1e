package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;

/**
 * For each operator, the solver must agree with the evaluator: its value is sat, any other unsat.
 */
final class OperatorCases {
  private static final int OPEN_LINES = 2;

  /** Operators whose circuit for a full-size operand takes seconds to build. */
  private static final ImmutableSet<Op> HEAVY =
      Sets.immutableEnumSet(
          Op.FP_ADD,
          Op.FP_SUB,
          Op.FP_MUL,
          Op.FP_DIV,
          Op.FP_FMA,
          Op.FP_SQRT,
          Op.FP_REM,
          Op.FP_TO_REAL,
          Op.FP_FROM_REAL,
          Op.BV_MUL,
          Op.BV_UDIV,
          Op.BV_UREM,
          Op.BV_SDIV,
          Op.BV_SREM,
          Op.BV_SMOD,
          Op.BV_UMULO,
          Op.BV_SMULO,
          Op.BV_ROL,
          Op.BV_ROR,
          Op.UBV_TO_INT,
          Op.SBV_TO_INT,
          Op.FP_TO_BITS);

  /** Theories whose search over variables is so slow that it gets few lines of a table. */
  private static final ImmutableSet<Theory> SLOW =
      Sets.immutableEnumSet(Theory.SETS, Theory.RELATIONS, Theory.BAGS, Theory.TRANSCENDENTALS);

  private static final int SLOW_LINES = 3;

  private OperatorCases() {}

  static List<Case> all(long seed) {
    List<Case> cases = new ArrayList<>();
    for (Op op : Op.values()) {
      List<OperatorTable> tables =
          OperatorShape.of(op).stream().map(shape -> OperatorTable.of(shape, seed)).toList();
      String name = Case.label(op.theory()) + "/" + Case.label(op) + "/";
      for (Disguise disguise : Disguise.values()) {
        add(
            cases,
            name + Case.label(disguise),
            tables.stream()
                .filter(table -> suits(disguise, table))
                .map(table -> specified(disguise, table))
                .toList());
      }
      add(
          cases,
          name + "unspecified",
          tables.stream()
              .filter(OperatorCases::isCheap)
              .flatMap(
                  table ->
                      table.open().stream()
                          .limit(SLOW.contains(op.theory()) ? 1 : OPEN_LINES)
                          .map(
                              operands ->
                                  new Batch(Disguise.functionality(table, operands), List::of)))
              .toList());
    }
    return cases;
  }

  /** Claims about many lines at once, and the same claims line by line. */
  private record Batch(List<Claim> claims, Supplier<List<Claim>> singly) {
    boolean isAccepted(Capabilities capabilities) {
      return capabilities.accepts(claims.get(claims.size() - 1).conjunction());
    }

    void test(Trial trial) {
      try {
        claims.forEach(claim -> claim.test(trial));
      } catch (Violation violation) {
        // A single line makes a better reproducer; failing that, the batch is the last query again.
        singly.get().forEach(claim -> claim.test(trial));
        claims.forEach(claim -> claim.test(trial));
        throw violation;
      }
    }
  }

  private static boolean suits(Disguise disguise, OperatorTable table) {
    return !table.specified().isEmpty()
        && (disguise == Disguise.LITERALS
            || (isCheap(table)
                && table.specified().get(0).operands().stream().anyMatch(Disguise::canHide)));
  }

  private static boolean isCheap(OperatorTable table) {

    int widest = HEAVY.contains(table.shape().op()) ? 8 : 65;
    return table.shape().operandSorts().stream()
        .noneMatch(
            sort ->
                sort.equals(Sort.FLOAT64)
                    || ((sort.kind() == SortKind.BITVECTOR
                            || sort.kind() == SortKind.FLOATING_POINT)
                        && sort.width() > widest));
  }

  private static Batch specified(Disguise disguise, OperatorTable table) {
    List<OperatorTable.Line> all = table.specified();
    boolean few = disguise == Disguise.VARIABLES && SLOW.contains(table.shape().op().theory());
    List<OperatorTable.Line> lines =
        few ? all.subList(Math.max(0, all.size() - SLOW_LINES), all.size()) : all;
    return new Batch(
        disguise.claims(table, lines),
        () ->
            lines.stream()
                .flatMap(line -> disguise.claims(table, List.of(line)).stream())
                .toList());
  }

  private static void add(List<Case> cases, String name, List<Batch> batches) {
    if (batches.isEmpty()) {
      return;
    }
    cases.add(
        new Case(
            name,
            capabilities -> batches.stream().anyMatch(batch -> batch.isAccepted(capabilities)),
            trial -> {
              Map<Boolean, List<Batch>> accepted =
                  batches.stream()
                      .collect(
                          Collectors.partitioningBy(
                              batch -> batch.isAccepted(trial.capabilities())));
              List<Batch> taken = accepted.getOrDefault(true, List.of());
              accepted
                  .getOrDefault(false, List.of())
                  .forEach(
                      batch ->
                          trial.requireRefusal(Iterables.getLast(batch.claims()).conjunction()));
              // With nothing accepted, the refusal of the first batch ends the case.
              (taken.isEmpty() ? batches : taken).forEach(batch -> batch.test(trial));
            }));
  }
}
