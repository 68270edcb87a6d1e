/** The conformance suite, the differential runner and the JUnit 5 extension. */
module org.concordsmt.testsuite {
  requires transitive org.concordsmt.api;
  requires transitive org.junit.jupiter.api;
  requires org.concordsmt.core;
  requires com.google.common;
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.compress;
  requires org.junit.platform.commons;
  requires org.tukaani.xz;
  requires aircompressor;

  exports org.concordsmt.testsuite;
  exports org.concordsmt.testsuite.junit;

  opens org.concordsmt.testsuite.executable to
      com.fasterxml.jackson.databind;
  opens org.concordsmt.testsuite.junit to
      org.junit.platform.commons;
}
