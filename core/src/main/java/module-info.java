/** The implementation that all solvers share, and the interface for backend authors. */
module org.concordsmt.core {
  requires transitive org.concordsmt.api;
  requires com.google.common;

  exports org.concordsmt.spi;
  exports org.concordsmt.core.registry to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.btor2 to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.eval to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.interpreter to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.logic to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.lowering to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.model to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.session to
      org.concordsmt.process;
  exports org.concordsmt.core.simplify to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.smtlib.print to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.smtlib.read to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.smtlib.script to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.smtlib.syntax to
      org.concordsmt.javasmt,
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.term to
      org.concordsmt.process,
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.value to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;

  uses org.concordsmt.spi.Backend;
  uses org.concordsmt.spi.BackendFamily;

  provides org.concordsmt.api.internal.Implementation with
      org.concordsmt.core.entry.CoreImplementation;
  provides org.concordsmt.api.internal.SolverProvider with
      org.concordsmt.core.prover.ContextProvider;
}
