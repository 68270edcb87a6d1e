package org.concordsmt.testsuite.executable;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.lowering.Samples;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.spi.SolverProfile;

/**
 * Asks an executable what it takes. Each question is a script that is trivially satisfiable, so
 * only an error counts against it. A crash or a wrong answer is for the tests to find.
 */
final class Examination {
  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final String UNSAT =
      "(declare-fun p () Bool)\n(assert (! (and p (not p)) :named n))\n(check-sat)\n";
  private static final String SAT =
      "(declare-fun p () Bool)\n(assert (! (or p p) :named n))\n(check-sat)\n";

  /** The script for each command, in which $ stands for setting the logic. */
  static final ImmutableMap<String, String> COMMANDS =
      ImmutableMap.<String, String>builder()
          .put("push", "$(push 1)\n(check-sat)\n(pop 1)\n(check-sat)\n")
          .put("check-sat-assuming", "$(declare-fun p () Bool)\n(check-sat-assuming (p))\n")
          .put(
              "get-unsat-assumptions",
              producing(
                  "unsat-assumptions",
                  "(declare-fun p () Bool)\n(assert p)\n(check-sat-assuming ((not p)))\n(get-unsat-assumptions)"))
          .put("get-unsat-core", producing("unsat-cores", UNSAT + "(get-unsat-core)"))
          .put("get-proof", producing("proofs", UNSAT + "(get-proof)"))
          .put("get-model", producing("models", SAT + "(get-model)"))
          .put("get-value", producing("models", SAT + "(get-value (p))"))
          .put("get-assignment", producing("assignments", SAT + "(get-assignment)"))
          .put("get-assertions", producing("assertions", "(get-assertions)"))
          .put("reset", "$(reset)\n")
          .put("reset-assertions", "$(reset-assertions)\n")
          .put("get-info", "(get-info :name)\n")
          .put("get-option", "(get-option :produce-models)\n")
          .put("echo", "(echo \"word\")\n")
          .put("exit", "(exit)\n")
          .put("print-success", "(set-option :print-success true)\n")
          .put("global-declarations", "(set-option :global-declarations true)\n")
          .buildOrThrow();

  private static final ImmutableMap<Feature, String> FEATURES =
      ImmutableMap.of(
          Feature.SYMBOLIC_CONSTANT_ARRAYS,
              "(declare-const p Bool) (assert (select ((as const (Array Bool Bool)) p) p))",
          Feature.REGEX_EQUALITY, "(assert (= re.all (re.* re.allchar)))",
          Feature.SYMBOLIC_REGEX_RANGES,
              "(declare-const s String) (assert (str.in_re s (re.range s s)))",
          Feature.SYMBOLIC_EXPONENTS, "(declare-const n Int) (assert (= (^ 2 n) 4))",
          Feature.CODATATYPES,
              "(declare-codatatype S ((s (next S)))) (declare-const x S) (assert (= x (next x)))");

  private final Executable executable;
  private final SolverProfile standard;
  private boolean knowsAll;

  Examination(Executable executable) {
    this.executable = executable;
    this.standard = executable.profile();
  }

  private static String producing(String what, String script) {
    return "(set-option :produce-" + what + " true)\n$" + script + "\n";
  }

  @SuppressWarnings(
      "deprecation") // Without the old feature, lowering would rewrite such equations.
  Abilities run() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(standard.features());
    features.removeAll(List.of(Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS));
    knowsAll = answers("(set-logic ALL)\n(check-sat)\n");
    Optional<String> logic =
        knowsAll
            ? Optional.of("ALL")
            : Stream.of("QF_UF", "QF_BV", "QF_LIA", "QF_LRA")
                .filter(name -> answers("(set-logic " + name + ")\n(check-sat)\n"))
                .findFirst();
    if (logic.isEmpty()) {
      // Nothing can be learnt, so it is held to the standard.
      return new Abilities(
          List.copyOf(standard.sorts()),
          List.copyOf(standard.operators()),
          List.copyOf(features),
          List.copyOf(COMMANDS.keySet()),
          Map.of());
    }
    Set<SortKind> sorts = EnumSet.of(SortKind.BOOLEAN);
    Arrays.stream(SortKind.values())
        .filter(kind -> Samples.of(kind).stream().anyMatch(sample -> takes(List.of(sample))))
        .forEach(sorts::add);
    Set<Op> operators = operators(sorts);
    // A name such as Set may mean something else to a solver that has none of its operators.
    Set<Theory> theories = operators.stream().map(Op::theory).collect(Collectors.toSet());
    sorts.removeIf(
        kind ->
            !standard.sorts().contains(kind)
                && Samples.of(kind).stream()
                    .noneMatch(sample -> theories.containsAll(Usage.of(sample.sort()).theories())));
    FEATURES.forEach(
        (feature, script) -> {
          if (isTaken(script(List.of(Term.of(FormulaManager.create().parse(script)))))) {
            features.add(feature);
          }
        });
    features.add(Feature.SMALL_CONSTANT_ARRAY_EQUALITY);
    List<String> commands =
        List.copyOf(
            Maps.filterValues(
                    COMMANDS,
                    script -> isTaken(script.replace("$", "(set-logic " + logic.get() + ")\n")))
                .keySet());
    return new Abilities(
        List.copyOf(sorts), List.copyOf(operators), List.copyOf(features), commands, Map.of());
  }

  private Set<Op> operators(Set<SortKind> sorts) {
    Set<Op> taken = EnumSet.noneOf(Op.class);
    Map<Op, Term> samples = new EnumMap<>(Op.class);
    for (Op op : Op.values()) {
      List<Term> all = op.isHint() || op == Op.DEFINED_FUNCTION ? List.of() : Samples.of(op);
      Optional<Term> sample =
          all.stream()
              .filter(
                  term ->
                      Walks.postOrder(List.of(term)).stream()
                          .flatMap(node -> Sorts.closure(node.sort()).stream())
                          .allMatch(sort -> sorts.contains(sort.kind())))
              .findFirst();
      // A linear solver has products too, and a selector needs no tuple.
      boolean unasked =
          sample.isEmpty() || Features.of(sample.get()) != null || op.theory() == Theory.CORE;
      if (unasked && standard.operators().contains(op)) {
        taken.add(op);
      } else {
        sample.ifPresent(term -> samples.put(op, term));
      }
    }
    // Most theories are taken whole, so they are asked about together, and then in halves.
    Deque<List<Op>> groups =
        new ArrayDeque<>(
            samples.keySet().stream().collect(Collectors.groupingBy(Op::theory)).values());
    while (!groups.isEmpty()) {
      List<Op> group = groups.pop();
      if (takes(group.stream().map(op -> Objects.requireNonNull(samples.get(op))).toList())) {
        taken.addAll(group);
      } else if (group.size() > 1) {
        groups.addAll(Lists.partition(group, (group.size() + 1) / 2));
      }
    }
    if (!taken.contains(Op.LAMBDA)) {
      // An operator such as set.map is of little use without functions to give it.
      taken.removeIf(
          op ->
              op != Op.APPLY
                  && samples.containsKey(op)
                  && samples.get(op).operands().stream()
                      .anyMatch(operand -> operand.sort().kind() == SortKind.FUNCTION));
    }
    return taken;
  }

  private boolean takes(List<Term> samples) {
    List<Term> formulas = new ArrayList<>();
    for (Term sample : samples) {
      // The samples of different operators give one name to variables of different sorts.
      List<Term> symbols = Walks.freeSymbols(List.of(sample));
      Term own =
          Substitution.of(
                  symbols,
                  Lists.transform(
                      symbols,
                      symbol ->
                          Terms.variable(
                              symbol.sort(), symbol.symbolName() + "_" + formulas.size())))
              .apply(sample);
      formulas.add(
          Terms.apply(
              Op.OR,
              Terms.TRUE,
              own.sort().equals(Sort.REGEX)
                  ? Terms.apply(Op.STR_IN_RE, Terms.variable(Sort.STRING, "word"), own)
                  : Terms.equal(own, own)));
    }
    return isTaken(script(formulas));
  }

  private String script(List<Term> formulas) {
    return "(set-logic "
        + (knowsAll ? "ALL" : Usage.of(formulas).logic())
        + ")\n"
        + Printer.script(formulas)
        + "\n(check-sat)\n";
  }

  private boolean answers(String script) {
    return replies(script).equals(List.of("sat"));
  }

  private boolean isTaken(String script) {
    return replies(script).stream().noneMatch(Replies::isRejection);
  }

  private List<String> replies(String script) {
    return Replies.of(
            executable.run(script.getBytes(StandardCharsets.UTF_8), "question.smt2", LIMIT))
        .stream()
        .filter(reply -> !reply.equals("success"))
        .toList();
  }
}
