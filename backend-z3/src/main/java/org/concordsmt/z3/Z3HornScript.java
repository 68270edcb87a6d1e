package org.concordsmt.z3;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.spi.Requests;

/**
 * One search of clauses that Z3's own parser has read. Spacer's way depends on the numbers of the
 * terms in its context, so only this search goes the way of Z3's executable. It keeps no
 * refutation, and takes the process's handler of Ctrl-C.
 */
final class Z3HornScript implements Z3Horn.Engine {
  private static final ScriptManager SCRIPTS = Z3Importer.FORMULAS.getScriptManager();

  private final Z3Session session;
  private final long z3;
  private final Requests.SolveHornAsText problem;
  private final Supplier<Set<Long>> searched;

  /** Takes a session in which no term has been built. */
  Z3HornScript(Z3Session session, Requests.SolveHornAsText problem) {
    this.session = session;
    this.z3 = session.context;
    this.problem = problem;
    this.searched =
        Suppliers.memoize(
            () ->
                Z3Horn.predicatesAfterInlining(
                    session, Lists.transform(problem.clauses(), session.translator::translate)));
  }

  @Override
  public int check(List<String> leftOut) {
    List<Command> commands =
        ImmutableList.<Command>builder()
            .add(new Command.SetLogic("HORN"))
            .addAll(Lists.transform(problem.predicates(), Command.Declare::new))
            .addAll(
                Lists.transform(problem.clauses(), clause -> new Command.Assert(clause, List.of())))
            .build();
    try {
      run(SCRIPTS.print(SCRIPTS.makeScript(commands), PrintOptions.defaults()));
    } catch (Z3Exception refused) {
      // The parser keeps some names for itself, and would search only the clauses that are left.
      throw Z3Sorts.unsupported("these clauses as text: " + refused.getMessage());
    }
    return switch (run("(check-sat)")) {
      case "sat" -> 1;
      case "unsat" -> -1;
      default -> 0;
    };
  }

  private String run(String commands) {
    return Native.evalSmtlib2String(z3, commands).strip();
  }

  @Override
  public String reasonUnknown() {
    return run("(get-info :reason-unknown)");
  }

  @Override
  public long model() {
    String listed = run("(get-model)");
    Map<String, Formula> definitions =
        SCRIPTS
            .parser()
            .withSymbols(problem.clauses())
            .parse(listed.substring(1, listed.length() - 1))
            .declarations();
    long model = Native.mkModel(z3);
    Native.modelIncRef(z3, model);
    for (Formula predicate : problem.predicates()) {
      Formula found = definitions.get(predicate.name().orElseThrow());
      if (found != null) {
        long term =
            session.translator.translate(
                found.op() == Op.DEFINED_FUNCTION ? found.children().get(0) : found);
        Z3Horn.define(
            z3,
            model,
            session.symbols.declaration(predicate),
            Native.isLambda(z3, term) ? Native.getQuantifierBody(z3, term) : term);
      }
    }
    return model;
  }

  @Override
  public boolean hasSearched(long predicate) {
    return searched.get().contains(predicate);
  }

  @Override
  public Optional<Proof> refutation() {
    return Optional.empty();
  }

  @Override
  public void close() {
    // The parser's state goes with the context.
  }
}
