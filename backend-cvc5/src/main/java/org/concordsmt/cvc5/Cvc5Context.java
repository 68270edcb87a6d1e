package org.concordsmt.cvc5;

import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.CVC5ApiOptionException;
import io.github.cvc5.Solver;
import io.github.cvc5.Term;
import io.github.cvc5.TermManager;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.jspecify.annotations.Nullable;

/** A term manager with all that has been translated into it. Its solvers share those terms. */
final class Cvc5Context implements AutoCloseable {
  final Arena arena = new Arena();
  final TermManager terms = arena.call(() -> arena.keep(new TermManager()));

  /** The switches that the terms so far need, each of which would slow or weaken other queries. */
  final Set<ExpertOption> needs = EnumSet.noneOf(ExpertOption.class);

  final SortTranslator sorts = new SortTranslator(this);
  final TermTranslator translator = new TermTranslator(this);
  private @Nullable Solver rewriter;

  /** Runs code that uses the binding, and turns cvc5's exceptions into Concord's. */
  <T> T call(Supplier<T> action) {
    try {
      return arena.call(action);
    } catch (CVC5ApiOptionException e) {
      throw new InvalidArgumentException("cvc5 refuses its options: " + e.getMessage(), e);
    } catch (CVC5ApiException e) {
      throw new UnsupportedFeatureException(
          "cvc5 does not support this query: " + e.getMessage(), e);
    }
  }

  void run(Runnable action) {
    call(
        () -> {
          action.run();
          return this;
        });
  }

  /** Returns a solver that lives until the current call ends. */
  Solver newSolver() {
    return new GuardedSolver(terms);
  }

  /** Returns cvc5's normal form of a term, which for a ground term is a value. */
  Term normalize(Term term) {
    if (rewriter == null) {
      rewriter = arena.keep(newSolver());
      rewriter.setLogic("HO_ALL");
    }
    return rewriter.simplify(term);
  }

  @Override
  public void close() {
    arena.close();
  }
}
