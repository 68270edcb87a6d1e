/** The Bitwuzla backend, with its native libraries. */
module org.concordsmt.bitwuzla {
  requires transitive org.concordsmt.core;
  requires com.google.common;
  requires javasmt.solver.bitwuzla;

  exports org.concordsmt.bitwuzla;

  provides org.concordsmt.spi.Backend with
      org.concordsmt.bitwuzla.BitwuzlaBackend;
}
