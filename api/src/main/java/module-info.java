/** What programs are written against. It needs {@code org.concordsmt.core} at run time. */
module org.concordsmt.api {
  requires com.google.common;
  requires transitive org.jspecify;

  exports org.concordsmt.api;
  exports org.concordsmt.api.internal to
      org.concordsmt.core,
      org.concordsmt.testsuite;

  uses org.concordsmt.api.internal.Implementation;
  uses org.concordsmt.api.internal.SolverProvider;
}
