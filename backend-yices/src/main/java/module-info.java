/** The Yices backend, with its native libraries. */
module org.concordsmt.yices {
  requires transitive org.concordsmt.core;
  requires com.google.common;
  requires jdk.unsupported;
  requires ksmt.yices.core;

  provides org.concordsmt.spi.Backend with
      org.concordsmt.yices.YicesBackend;
}
