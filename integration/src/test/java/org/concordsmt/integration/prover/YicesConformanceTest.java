package org.concordsmt.integration.prover;

import org.concordsmt.testsuite.junit.ConformanceTests;

/** Runs the whole suite on the solver that the suite's own module does not depend on. */
class YicesConformanceTest extends ConformanceTests {
  YicesConformanceTest() {
    super("isolated:yices");
  }
}
