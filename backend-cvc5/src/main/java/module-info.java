/** The cvc5 backend, with its native libraries. */
module org.concordsmt.cvc5 {
  requires transitive org.concordsmt.core;
  requires com.google.common;
  requires cvc5;

  provides org.concordsmt.spi.Backend with
      org.concordsmt.cvc5.Cvc5Backend;
}
