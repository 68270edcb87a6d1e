package org.concordsmt.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.testsuite.report.Status;
import org.junit.jupiter.api.Test;

class KindTest {
  @Test
  void theHashFollowsFromTheNamesAndSoIsTheSameInEveryJvm() {
    assertThat(new Campaign.Kind("z3", Status.FINDING, false))
        .hasSameHashCodeAs(List.of("z3", "FINDING", false));
  }
}
