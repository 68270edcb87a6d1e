/** The API with Z3, cvc5, Bitwuzla, and the backends that run in another process. */
module org.concordsmt.all {
  requires transitive org.concordsmt.api;
  requires transitive org.concordsmt.process;
  requires org.concordsmt.z3;
  requires org.concordsmt.cvc5;
  requires org.concordsmt.bitwuzla;
}
