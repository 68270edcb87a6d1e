/** The Z3 backend, with its native libraries. */
module org.concordsmt.z3 {
  requires transitive org.concordsmt.core;
  requires com.google.common;
  requires tools.aqua.turnkey.z3;

  provides org.concordsmt.spi.Backend with
      org.concordsmt.z3.Z3Backend;
}
