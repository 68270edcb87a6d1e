package org.concordsmt.testsuite.conformance;

import org.concordsmt.testsuite.junit.ConformanceTests;

/** Runs the whole suite, just as the author of a backend would. */
class SolversConformanceTest extends ConformanceTests {
  SolversConformanceTest() {
    super("isolated:z3", "isolated:cvc5", "isolated:bitwuzla");
  }
}
