package org.concordsmt.core.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.solving.check.Queries.flag;
import static org.concordsmt.core.solving.check.Queries.stack;

import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Tracking;
import org.junit.jupiter.api.Test;

class CoreDemandTest {
  private static final Assertions NAMED = stack().with(flag("a"), "name", 0);

  @Test
  void tracksWhatWasAskedForUntilTheRequestsEnd() {
    CoreDemand demand = new CoreDemand(false);
    assertThat(demand.tracking(NAMED, List.of(flag("b")))).isEqualTo(Tracking.NONE);
    for (int i = 0; i < 200; i++) {
      demand.noteRequest(Tracking.ALL_ASSERTIONS);
      demand.noteCheck(CheckResult.unsat());
      assertThat(demand.tracking(NAMED, List.of())).isEqualTo(Tracking.ALL_ASSERTIONS);
    }
    for (int i = 0; i < 200; i++) {
      demand.noteCheck(CheckResult.unsat());
    }
    assertThat(demand.tracking(NAMED, List.of())).isEqualTo(Tracking.ASSUMPTIONS);
  }

  @Test
  void anAnnouncementCostsNothingUntilThereIsSomethingToTrack() {
    CoreDemand demand = new CoreDemand(true);
    assertThat(demand.tracking(stack(flag("a")), List.of())).isEqualTo(Tracking.NONE);
    assertThat(demand.tracking(stack(), List.of(flag("b")))).isEqualTo(Tracking.ASSUMPTIONS);
    assertThat(demand.tracking(NAMED, List.of())).isEqualTo(Tracking.NAMED_ASSERTIONS);
  }
}
