package org.concordsmt.z3;

import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import com.microsoft.z3.enumerations.Z3_parameter_kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/**
 * Reads Z3's proofs. A step is a term whose last operand is its conclusion. What only Z3 has
 * becomes a symbol whose name starts with "@".
 */
final class Z3Proofs extends Z3Importer {

  private final boolean withAssertions;

  private Z3Proofs(Z3Symbols symbols, boolean withAssertions) {
    super(symbols);
    this.withAssertions = withAssertions;
  }

  static Optional<?> answer(Z3Session session, Request<?> request) {
    boolean text =
        request.equals(new Requests.PrintProof(Proof.Component.FULL, Proof.Format.DEFAULT));
    if (!text && !request.equals(new Requests.Prove(Proof.Component.FULL))) {
      throw new UnsupportedFeatureException(
          "z3 gives only the full proof, in its default format; cvc5 has the other components and formats");
    }
    if (!session.check(List.of(), Optional.empty()).isUnsat()) {
      return Optional.empty();
    }
    long solver = session.solver.handle;
    return Optional.of(
        text
            ? Native.astToString(session.context, Native.solverGetProof(session.context, solver))
            : List.of(
                new Z3Proofs(session.symbols, true)
                    .proof(Native.solverGetProof(session.context, solver))));
  }

  /** Returns a refutation of Horn clauses without the clauses, which are most of its size. */
  static Proof factsOf(Z3Symbols symbols, long refutation) {
    return new Z3Proofs(symbols, false).proof(refutation);
  }

  private Proof proof(long root) {
    Map<Long, Integer> positions = new HashMap<>();
    List<Proof.Step> steps = new ArrayList<>();
    for (long step : Traverser.<Long>forGraph(this::premises).depthFirstPostOrder(root)) {
      long rule = Native.getAppDecl(z3, step);
      long conclusion = Native.getAppArg(z3, step, Native.getAppNumArgs(z3, step) - 1);
      positions.put(step, steps.size());
      steps.add(
          new Proof.Step(
              symbols.name(rule),
              Sort.BOOLEAN.cast(readable(conclusion)),
              premises(step).stream()
                  .map(premise -> Objects.requireNonNull(positions.get(premise)))
                  .toList(),
              IntStream.range(0, Native.getDeclNumParameters(z3, rule))
                  .mapToObj(i -> argument(rule, i))
                  .toList()));
    }
    return new Proof(steps);
  }

  /** A proof under a binder comes wrapped in a lambda, whose variables become symbols. */
  private List<Long> premises(long step) {
    long[] operands = operands(step);
    return Arrays.stream(operands, 0, operands.length - 1)
        .filter(premise -> withAssertions || !is(z3, premise, Z3_decl_kind.Z3_OP_PR_ASSERTED))
        .mapToObj(
            premise ->
                is(z3, premise, Z3_decl_kind.Z3_OP_PR_BIND)
                    ? opened(Native.getAppArg(z3, premise, 0))
                    : premise)
        .toList();
  }

  private long opened(long binder) {
    int count = Native.getQuantifierNumBound(z3, binder);
    long[] variables = new long[count];
    for (int i = 0; i < count; i++) {
      long name = Native.mkStringSymbol(z3, "bound!" + Native.getAstId(z3, binder) + "!" + i);
      variables[i] =
          Native.mkConst(z3, name, Native.getQuantifierBoundSort(z3, binder, count - 1 - i));
    }
    return Native.substituteVars(z3, Native.getQuantifierBody(z3, binder), count, variables);
  }

  private Formula argument(long rule, int i) {
    return switch (Z3_parameter_kind.fromInt(Native.getDeclParameterKind(z3, rule, i))) {
      case Z3_PARAMETER_AST -> readable(Native.getDeclAstParameter(z3, rule, i));
      case Z3_PARAMETER_INT -> text(Integer.toString(Native.getDeclIntParameter(z3, rule, i)));
      case Z3_PARAMETER_RATIONAL -> text(Native.getDeclRationalParameter(z3, rule, i));
      case Z3_PARAMETER_SYMBOL ->
          text(Native.getSymbolString(z3, Native.getDeclSymbolParameter(z3, rule, i)));
      default -> text("");
    };
  }

  private static Formula text(String text) {
    return FORMULAS.makeValue(StringValue.of(text));
  }

  /** Falls back to one symbol for a whole term that has a part of a sort unknown to Concord. */
  private Formula readable(long term) {
    try {
      return formula(term);
    } catch (UnsupportedFeatureException | InvalidArgumentException ownSort) {
      return Native.getSort(z3, term) == Native.mkBoolSort(z3)
          ? opaque(term)
          : text(Native.astToString(z3, term));
    }
  }

  private Formula opaque(long term) {
    return FORMULAS.makeVariable(sortOf(term), "@term_" + Native.getAstId(z3, term));
  }

  @Override
  protected List<Long> children(Long term) {
    return isLoose(term) ? List.of() : super.children(term);
  }

  private boolean isLoose(long term) {
    return Native.getAstKind(z3, term) == Z3_ast_kind.Z3_VAR_AST.toInt();
  }

  @Override
  protected Formula importNode(Long term, List<Formula> children) {
    if (isLoose(term)) {
      return opaque(term);
    }
    try {
      return super.importNode(term, children);
    } catch (UnsupportedFeatureException ownOperator) {
      String name = "@" + symbols.name(Native.getAppDecl(z3, term));
      if (children.isEmpty()) {
        return FORMULAS.makeVariable(sortOf(term), name);
      }
      Sort<?> sort = Sort.function(Lists.transform(children, Formula::sort), sortOf(term));
      return call(FORMULAS.makeVariable(sort, name), children);
    }
  }
}
