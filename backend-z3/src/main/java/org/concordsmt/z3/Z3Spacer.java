package org.concordsmt.z3;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Proof;

/**
 * One search of Spacer, Z3's engine for Horn clauses over infinite sorts. Unlike a solver in the
 * logic {@code HORN}, it can tell afterwards how it has refuted the clauses.
 */
final class Z3Spacer implements Z3Horn.Engine {
  /** To name the rules of a refutation, Z3 walks it as a tree. */
  private static final int MOST_USES = 100_000;

  private final Z3Session session;
  private final long z3;
  private final long engine;

  /** Stands for {@code false} as the head of a rule. */
  private final long violation;

  private Z3Spacer(Z3Session session, List<Long> rules, long violation) {
    this.session = session;
    this.z3 = session.context;
    this.violation = violation;
    this.engine = Native.mkFixedpoint(z3);
    Native.fixedpointIncRef(z3, engine);
    Native.fixedpointRegisterRelation(z3, engine, Native.getAppDecl(z3, violation));
    session
        .symbols
        .freeDeclarations()
        .forEach(predicate -> Native.fixedpointRegisterRelation(z3, engine, predicate));
    for (int i = 0; i < rules.size(); i++) {
      Native.fixedpointAddRule(
          z3, engine, rules.get(i), Native.mkStringSymbol(z3, Integer.toString(i)));
    }
  }

  /** Returns an engine with the session's assertions, unless one is not written as a rule. */
  static Optional<Z3Spacer> of(Z3Session session) {
    long z3 = session.context;
    long truth = Native.mkBoolSort(z3);
    long violation =
        Native.mkApp(
            z3,
            Native.mkFreshFuncDecl(z3, "violation", 1, new long[] {truth}, truth),
            1,
            new long[] {Native.mkTrue(z3)});
    List<Long> rules = new ArrayList<>();

    for (long clause : session.assertions()) {
      boolean quantified = Native.isQuantifierForall(z3, clause);
      long rule = quantified ? Native.getQuantifierBody(z3, clause) : clause;
      boolean conditional = Z3Importer.is(z3, rule, Z3_decl_kind.Z3_OP_IMPLIES);
      long head = conditional ? Native.getAppArg(z3, rule, 1) : rule;
      if (Z3Importer.is(z3, head, Z3_decl_kind.Z3_OP_UNINTERPRETED)) {
        rules.add(clause);
      } else if (conditional && Z3Importer.is(z3, head, Z3_decl_kind.Z3_OP_FALSE)) {
        long query = Native.mkImplies(z3, Native.getAppArg(z3, rule, 0), violation);
        rules.add(quantified ? Native.updateTerm(z3, clause, 1, new long[] {query}) : query);
      } else {
        return Optional.empty();
      }
    }
    rules.add(idleLoop(z3, Native.getAppDecl(z3, violation)));
    return Optional.of(new Z3Spacer(session, rules, violation));
  }

  /**
   * Returns a rule that derives nothing new, but keeps a predicate from being inlined. Z3 names the
   * rules of a refutation only if its query has a single premise.
   */
  private static long idleLoop(long z3, long predicate) {
    long[] flag = {Native.mkFreshConst(z3, "flag", Native.mkBoolSort(z3))};
    long negated = Native.mkApp(z3, predicate, 1, new long[] {Native.mkNot(z3, flag[0])});
    return Native.mkForallConst(
        z3,
        1,
        1,
        flag,
        0,
        new long[0],
        Native.mkImplies(z3, Native.mkApp(z3, predicate, 1, flag), negated));
  }

  @Override
  public int check(List<String> leftOut) {
    Z3Options.applyToSpacer(z3, engine, session.settings, leftOut);
    return -Native.fixedpointQuery(z3, engine, violation);
  }

  @Override
  public String reasonUnknown() {
    return Native.fixedpointGetReasonUnknown(z3, engine);
  }

  /** The answer is a conjunction, with a quantified equation for each predicate. */
  @Override
  public long model() {
    long answer = Native.fixedpointGetAnswer(z3, engine);
    long[] equations =
        Z3Importer.is(z3, answer, Z3_decl_kind.Z3_OP_AND)
            ? new Z3Importer(session.symbols).operands(answer)
            : new long[] {answer};
    long model = Native.mkModel(z3);
    Native.modelIncRef(z3, model);
    Arrays.stream(equations).forEach(equation -> define(model, equation));
    return model;
  }

  private void define(long model, long closed) {
    long equation =
        Native.isQuantifierForall(z3, closed) ? Native.getQuantifierBody(z3, closed) : closed;
    if (!Z3Importer.is(z3, equation, Z3_decl_kind.Z3_OP_EQ)) {
      return;
    }
    Z3Horn.define(
        z3,
        model,
        Native.getAppDecl(z3, Native.getAppArg(z3, equation, 0)),
        Native.getAppArg(z3, equation, 1));
  }

  @Override
  public boolean hasSearched(long predicate) {
    return Native.fixedpointGetNumLevels(z3, engine, predicate) > 0;
  }

  @Override
  public Optional<Proof> refutation() {
    List<Proof.Step> steps =
        new ArrayList<>(
            Z3Proofs.factsOf(session.symbols, Native.fixedpointGetAnswer(z3, engine)).steps());
    if (usesAsATree(steps) <= MOST_USES) {
      Proof.Step last = steps.remove(steps.size() - 1);
      steps.add(new Proof.Step(last.rule(), last.conclusion(), last.premises(), usedClauses()));
    }
    return Optional.of(new Proof(steps));
  }

  private static double usesAsATree(List<Proof.Step> steps) {
    double[] sizes = new double[steps.size()];
    Arrays.setAll(
        sizes,
        i -> 1 + steps.get(i).premises().stream().mapToDouble(premise -> sizes[premise]).sum());
    return sizes[sizes.length - 1];
  }

  /** Each rule is named by its position, and inlining joins the names. */
  private List<Formula> usedClauses() {
    String names = Native.getSymbolString(z3, Native.fixedpointGetRuleNamesAlongTrace(z3, engine));
    return Splitter.on(';')
        .splitToStream(names)
        .distinct()
        .map(Ints::tryParse)
        .filter(Objects::nonNull)
        .<Formula>map(position -> Z3Importer.FORMULAS.makeValue(IntegerValue.of(position)))
        .toList();
  }

  @Override
  public void close() {
    Native.fixedpointDecRef(z3, engine);
  }
}
