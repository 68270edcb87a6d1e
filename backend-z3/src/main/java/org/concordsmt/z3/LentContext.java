package org.concordsmt.z3;

import com.microsoft.z3.AST;
import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Z3Object;
import java.util.List;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.spi.Requests;

/** The binding's view of a session's context, for native access. The session frees it. */
final class LentContext extends Context {
  private LentContext(long handle) {
    super(handle);
  }

  /** Lends the context, and a solver in it with the session's options and assertions. */
  static Requests.Loan<AST> loan(Z3Session session) {
    Context lent = new LentContext(session.context);
    Solver solver = lent.mkSolver();
    long handle = Z3Object.arrayToNative(new Z3Object[] {solver})[0];
    Z3Options.apply(session.context, handle, session.settings);
    for (long assertion : session.assertions()) {
      Native.solverAssert(session.context, handle, assertion);
    }
    return new Requests.Loan<>(
        Z3Backend.PROFILE,
        List.of(lent, solver),
        AST.class,
        formula -> Z3Session.convert(() -> lent.wrapAST(session.translator.translate(formula))),
        term ->
            Z3Session.convert(() -> new Z3Importer(session.symbols).formula(lent.unwrapAST(term))));
  }

  @Override
  public void close() {
    throw new SolverStateException("a lent context is closed by Concord, when the action ends");
  }
}
