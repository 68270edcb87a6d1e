package org.concordsmt.core.solving.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.solving.check.Queries.flag;
import static org.concordsmt.core.solving.check.Queries.product;
import static org.concordsmt.core.solving.check.Queries.query;
import static org.concordsmt.core.solving.check.Queries.stack;

import java.util.Collections;
import java.util.List;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Service;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.ScriptedBackend;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SingleEngineTest {
  private static final CheckResult GAVE_UP = CheckResult.unknown(UnknownReason.INCOMPLETE, "");
  private static final Term A = flag("a");
  private static final Term B = flag("b");
  private static final Term C = flag("c");

  private final ScriptedBackend backend = new ScriptedBackend();
  private final Counters counters = new Counters();
  private final SingleEngine engine =
      new SingleEngine(
          backend, ScriptedBackend.DEFAULTS, Validation.WHERE_DOUBTFUL, counters, null);

  @AfterEach
  void close() {
    engine.close(false);
  }

  private CheckResult check(Query query) {
    return engine.check(query, Deadline.none()).result();
  }

  private long reopenedFor(String reason) {
    return counters.snapshot().get("reopened-for-" + reason);
  }

  @Test
  void sendsOnlyTheDifference() {
    check(query(stack(A, B), true));
    check(query(stack(A, B, C), true));
    check(query(stack(A, C), true));
    assertThat(backend.calls)
        .containsExactly(
            "open", "a", "push", "b", "check", "push", "c", "check", "pop", "pop", "push", "c",
            "check");
  }

  @Test
  void aSessionForOneCheckGoesOnOnlyIfItCan() {
    check(query(stack(A), false));
    check(query(stack(A, B), true));
    assertThat(backend.opened).hasSize(2);

    backend.canContinue = true;
    engine.close(false);
    backend.calls.clear();
    check(query(stack(A), false));
    check(query(stack(A, B), true));
    assertThat(backend.calls).containsExactly("open", "a", "check", "push", "b", "check");
  }

  @Test
  void aBackendGetsTheSessionThatItAsksFor() {
    backend.answering(GAVE_UP).strategies.add("harder");
    assertThat(check(query(stack(A, B), true)).isUnsat()).isTrue();
    assertThat(backend.opened).extracting(SessionSettings::strategy).containsExactly("", "harder");
    assertThat(reopenedFor("strategy")).isOne();
    assertThat(backend.calls).endsWith("open", "a", "push", "b", "check");
  }

  @Test
  void aBackendCannotAskForSessionsWithoutEnd() {
    backend.answers.addAll(Collections.nCopies(20, GAVE_UP));
    backend.strategies.addAll(Collections.nCopies(20, "again"));
    assertThat(check(query(stack(A), true))).isEqualTo(GAVE_UP);
    assertThat(backend.opened).hasSize(9);
  }

  @Test
  void aSessionSurvivesItsOwnTimeoutButNotALackOfMemory() {
    backend.answering(
        CheckResult.unknown(UnknownReason.TIMEOUT, ""),
        CheckResult.unknown(UnknownReason.MEMORY, ""));
    check(query(stack(A), true));

    check(query(stack(A), true));
    assertThat(backend.opened).hasSize(1);
    check(query(stack(A), true));
    assertThat(backend.opened).hasSize(2);
  }

  @Test
  void aPoppedTheoryNeverDecidesThatTheAnswerIsUnknown() {
    check(query(stack(A, product()), true));
    backend.answering(GAVE_UP);
    assertThat(check(query(stack(A), true)).isUnsat()).isTrue();
    assertThat(backend.opened)
        .extracting(SessionSettings::logic)
        .containsExactly("QF_NIA", "QF_UF");
    assertThat(reopenedFor("exact-fit")).isOne();
  }

  @Test
  void aTrackedCheckHasItsCoreAtOnce() {
    Query named = query(stack(A).with(B, "name", 0), true, C).tracking(Tracking.NAMED_ASSERTIONS);
    check(named);
    assertThat(engine.core(named, Deadline.none())).isEqualTo(new UnsatCore(List.of(1), List.of()));
    assertThat(backend.calls).containsExactly("open", "a", "=>", "check");
  }

  @Test
  void theCoreOfASecondOpinionComesFromItsSession() {
    Query asked = query(stack(product()), false, A);
    // The model makes the assumption false, both now and when the check is repeated for the core.
    backend.answering(CheckResult.sat(), CheckResult.unsat(), CheckResult.sat());
    assertThat(check(asked).isUnsat()).isTrue();
    assertThat(engine.core(asked.tracking(Tracking.ASSUMPTIONS), Deadline.none()).assumptions())
        .containsExactly(A);
    assertThat(reopenedFor("second-opinion")).isEqualTo(2);
  }

  @Test
  void aCrashUnderATacticIsFollowedByAPlainSearch() {
    backend.profile = backend.profile.withServices(Service.TACTICS);
    backend.answering(CheckResult.unknown(UnknownReason.CRASHED, ""));
    Query plain = query(stack(A), false);
    CheckOptions how = CheckOptions.defaults().withTactic(Tactic.named("any"));
    assertThat(
            check(new Query(plain.stack(), List.of(), plain.contents(), false, Tracking.NONE, how))
                .isUnsat())
        .isTrue();
    assertThat(reopenedFor("no-tactic")).isOne();
  }
}
