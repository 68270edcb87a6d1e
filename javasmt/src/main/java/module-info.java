/** The bridge to JavaSMT, in both directions. */
module org.concordsmt.javasmt {
  requires transitive org.concordsmt.api;
  requires transitive java.smt;
  requires transitive common;
  requires org.concordsmt.core;
  requires com.google.common;
  requires java.logging;

  exports org.concordsmt.javasmt;

  // JavaSMT's configuration sets options by reflection.
  opens org.concordsmt.javasmt.bridge to
      common;

  provides org.concordsmt.spi.BackendFamily with
      org.concordsmt.javasmt.backend.JavaSmtFamily;
}
