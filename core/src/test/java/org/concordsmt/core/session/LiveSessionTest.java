package org.concordsmt.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.check.Queries.flag;
import static org.concordsmt.core.check.Queries.product;
import static org.concordsmt.core.check.Queries.query;
import static org.concordsmt.core.check.Queries.stack;

import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.check.Counters;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.ScriptedBackend;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.check.UnsatCore;
import org.concordsmt.core.lowering.Traits;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.Test;

class LiveSessionTest {
  private static final CheckResult GAVE_UP = CheckResult.unknown(UnknownReason.INCOMPLETE, "");
  private static final Term A = flag("a");
  private static final Term B = flag("b");
  private static final Term C = flag("c");

  private final ScriptedBackend backend = new ScriptedBackend();
  private final LiveSession session =
      new LiveSession(backend, ScriptedBackend.DEFAULTS, new Counters());

  private static PreparedQuery prepared(Query query) {
    return new PreparedQuery(
        query,
        query.stack(),
        query.assumptions(),
        new Traits(query.contents().usage(), ImmutableSet.of(), true));
  }

  private SessionMode mode(PreparedQuery query) {
    return SessionMode.of(query, backend.profile, null, false);
  }

  private CheckResult check(Query query) {
    return session.check(prepared(query), mode(prepared(query)), Deadline.none());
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
    session.close();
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
    assertThat(session.isSuspect()).isTrue();
    check(query(stack(A), true));
    assertThat(backend.opened).hasSize(1);
    check(query(stack(A), true));
    assertThat(backend.opened).hasSize(2);
    assertThat(session.isSuspect()).isFalse();
  }

  @Test
  void aPoppedTheoryNeverDecidesThatTheAnswerIsUnknown() {
    check(query(stack(A, product()), true));
    backend.answering(GAVE_UP);
    assertThat(check(query(stack(A), true)).isUnsat()).isTrue();
    assertThat(backend.opened)
        .extracting(SessionSettings::logic)
        .containsExactly("QF_NIA", "QF_UF");
  }

  @Test
  void aTrackedCheckHasItsCoreAtOnce() {
    PreparedQuery named =
        prepared(query(stack(A).with(B, "name", 0), true, C).tracking(Tracking.NAMED_ASSERTIONS));
    session.check(named, mode(named), Deadline.none());
    assertThat(session.core(named, mode(named), Deadline.none()))
        .isEqualTo(new UnsatCore(List.of(1), List.of()));
    assertThat(backend.calls).containsExactly("open", "a", "=>", "check");
  }
}
