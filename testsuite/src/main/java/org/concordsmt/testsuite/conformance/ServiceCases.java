package org.concordsmt.testsuite.conformance;

import java.util.List;

/** The cases of the services, each of which has a line of the matrix. */
final class ServiceCases {
  private ServiceCases() {}

  static List<Case> all() {
    return NativeServiceCases.all();
  }
}
