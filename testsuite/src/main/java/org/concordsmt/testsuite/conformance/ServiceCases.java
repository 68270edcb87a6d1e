package org.concordsmt.testsuite.conformance;

import java.util.List;
import java.util.stream.Stream;

/** The cases of the services, each of which has a line of the matrix. */
final class ServiceCases {
  private ServiceCases() {}

  static List<Case> all() {
    return Stream.of(
            SharedServiceCases.all(),
            ModelCheckingCases.all(),
            PropagatorCases.all(),
            NativeServiceCases.all())
        .flatMap(List::stream)
        .toList();
  }
}
