package org.concordsmt.core.solving.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.solving.check.Queries.product;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.solving.check.Reopening;
import org.concordsmt.core.solving.check.Tracking;
import org.junit.jupiter.api.Test;

class SessionPlanTest {
  private static final SessionMode SERIES = SessionMode.EMPTY.withStack(true, false);
  private static final Usage NONLINEAR = Usage.of(List.of(product()));
  private static final Usage WORDS = Usage.of(Sort.bitvector(8));

  private static SessionPlan plan(SessionMode open, SessionMode wanted) {
    return SessionPlan.of(new SessionPlan.State(open, true, false, 0, false), wanted, 10);
  }

  private static SessionMode tracking(Tracking tracking) {
    return new SessionMode(Usage.NONE, true, false, tracking, null, Map.of(), "", false);
  }

  @Test
  void anIncrementalSessionStaysForQueriesThatItCovers() {
    assertThat(plan(SERIES.withUsage(NONLINEAR), SERIES).reason()).isNull();
    assertThat(plan(SessionMode.EMPTY, SERIES))
        .isEqualTo(new SessionPlan(Reopening.SERIES, SERIES));
  }

  @Test
  void aNewTheoryOpensASessionForTheOldOnesToo() {
    assertThat(plan(SERIES.withUsage(WORDS), SERIES.withUsage(NONLINEAR)))
        .isEqualTo(new SessionPlan(Reopening.MODE, SERIES.withUsage(WORDS.union(NONLINEAR))));
  }

  @Test
  void aStackThatNoPopReachesOpensARetractableSession() {
    assertThat(SessionPlan.of(new SessionPlan.State(SERIES, false, false, 0, false), SERIES, 10))
        .isEqualTo(new SessionPlan(Reopening.STACK, SERIES.withStack(true, true)));
  }

  @Test
  void aNameWithAnotherMeaningOpensASession() {
    assertThat(SessionPlan.of(new SessionPlan.State(SERIES, true, true, 0, false), SERIES, 10))
        .isEqualTo(new SessionPlan(Reopening.NAME_CLASH, SERIES));
  }

  @Test
  void trackedAssumptionsStayAndTrackedAssertionsGo() {
    assertThat(plan(tracking(Tracking.ASSUMPTIONS), SERIES).reason()).isNull();
    assertThat(plan(tracking(Tracking.ALL_ASSERTIONS), SERIES))
        .isEqualTo(new SessionPlan(Reopening.MODE, SERIES));
    assertThat(plan(SERIES, tracking(Tracking.ASSUMPTIONS)).mode())
        .isEqualTo(tracking(Tracking.ASSUMPTIONS));
  }

  @Test
  void clutterOpensASessionUnlessTheQueryIsAsLarge() {
    SessionPlan.State cluttered = new SessionPlan.State(SERIES, true, false, 300_000, false);
    assertThat(SessionPlan.of(cluttered, SERIES, 10).reason()).isEqualTo(Reopening.CLUTTER);
    assertThat(SessionPlan.of(cluttered, SERIES, 100_000).reason()).isNull();
  }
}
