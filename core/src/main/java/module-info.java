/** The implementation that all solvers share, and the interface for backend authors. */
module org.concordsmt.core {
  requires transitive org.concordsmt.api;
  requires com.google.common;

  exports org.concordsmt.spi;
  exports org.concordsmt.core.solving.registry to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.text.btor2 to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.formula.eval to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.interpreter to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.formula.logic to
      org.concordsmt.process,
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.solving.lowering to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.solving.model to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.solving.session to
      org.concordsmt.process;
  exports org.concordsmt.core.formula.simplify to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.text.smtlib.print to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.text.smtlib.read to
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.text.smtlib.script to
      org.concordsmt.testsuite;
  exports org.concordsmt.core.text.smtlib.syntax to
      org.concordsmt.javasmt,
      org.concordsmt.process,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.formula.term to
      org.concordsmt.process,
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;
  exports org.concordsmt.core.formula.value to
      org.concordsmt.javasmt,
      org.concordsmt.testsuite;

  uses org.concordsmt.spi.Backend;
  uses org.concordsmt.spi.BackendFamily;

  provides org.concordsmt.api.internal.Implementation with
      org.concordsmt.core.manager.CoreImplementation;
  provides org.concordsmt.api.internal.SolverProvider with
      org.concordsmt.core.prover.ContextProvider;
}
