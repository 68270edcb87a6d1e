/** The backends that run in another process: {@code isolated:} and {@code process:}. */
module org.concordsmt.process {
  requires transitive org.concordsmt.core;
  requires com.google.common;

  exports org.concordsmt.process;

  provides org.concordsmt.spi.BackendFamily with
      org.concordsmt.process.isolated.IsolatedFamily,
      org.concordsmt.process.executable.ProcessFamily;
}
