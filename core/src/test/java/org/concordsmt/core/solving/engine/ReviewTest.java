package org.concordsmt.core.solving.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.solving.check.Queries.flag;
import static org.concordsmt.core.solving.check.Queries.product;
import static org.concordsmt.core.solving.check.Queries.query;
import static org.concordsmt.core.solving.check.Queries.stack;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.ScriptedBackend;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.Test;

/** The scripted backend's model makes every flag false, and every number zero. */
class ReviewTest {
  private static final CheckResult SAT = CheckResult.sat();
  private static final Term FALSE_IN_MODEL = flag("a");

  private final ScriptedBackend backend = new ScriptedBackend();

  private Answer check(SolverConfig config, Term... formulas) {
    SingleEngine engine = backend.engine(config);
    try {
      return engine.check(query(stack(formulas), false), Deadline.none());
    } finally {
      engine.close(false);
    }
  }

  private Answer check(Term... formulas) {
    return check(ScriptedBackend.DEFAULTS, formulas);
  }

  private void list(Function<Quirk.Defect, Quirk> remedy) {
    backend.profile =
        backend.profile.withQuirks(
            List.of(remedy.apply(Quirk.of("defect", FALSE_IN_MODEL::equals))));
  }

  @Test
  void believesSatInTrustedTheoriesWithoutReadingAModel() {
    backend.answering(SAT);
    assertThat(check(FALSE_IN_MODEL).result()).isEqualTo(SAT);
    assertThat(backend.calls).doesNotContain("values");
  }

  @Test
  void judgesSatElsewhere() {
    backend.answering(SAT);
    Answer answer = check(product());
    assertThat(answer.result()).isEqualTo(SAT);
    assertThat(answer.hasModel()).isTrue();
  }

  @Test
  void asksAgainAfterAnInvalidModel() {
    backend.answering(SAT);
    assertThat(check(product(), FALSE_IN_MODEL).result().isUnsat()).isTrue();
    assertThat(backend.opened)
        .extracting(SessionSettings::seed)
        .containsExactly(OptionalLong.empty(), OptionalLong.of(1));
  }

  @Test
  void withholdsSatAfterTwoInvalidModels() {
    backend.answering(SAT, SAT);
    Answer answer = check(product(), FALSE_IN_MODEL);
    assertThat(answer.isWithheld()).isTrue();
    assertThat(answer.result().detail()).endsWith("it breaks a");
  }

  @Test
  void judgesSatAfterASearchWasStopped() {
    backend.answering(CheckResult.unknown(UnknownReason.TIMEOUT, ""), SAT);
    SingleEngine engine = backend.engine(ScriptedBackend.DEFAULTS);
    Query query = query(stack(FALSE_IN_MODEL), true);
    assertThat(engine.check(query, Deadline.none()).result().isUnknown()).isTrue();
    assertThat(engine.check(query, Deadline.none()).result().isUnsat()).isTrue();
    engine.close(false);
  }

  @Test
  void aQuirkHasSatJudgedInATrustedTheoryUnlessWorkaroundsAreOff() {
    list(Quirk.Defect::satValidated);
    backend.answering(SAT, SAT, SAT);
    assertThat(check(FALSE_IN_MODEL).isWithheld()).isTrue();
    assertThat(
            check(
                    SolverConfig.of(ProverOptions.defaults().withWorkarounds(false)),
                    product(),
                    FALSE_IN_MODEL)
                .result())
        .isEqualTo(SAT);
  }

  @Test
  void aQuirkSetsOptionsUnderThoseOfTheUser() {
    list(defect -> defect.avoidedBy(Map.of("one", "quirk", "two", "quirk")));
    check(ScriptedBackend.DEFAULTS.withOptions(Map.of("two", "user")), FALSE_IN_MODEL);
    check(flag("other"));
    assertThat(backend.opened)
        .extracting(SessionSettings::options)
        .containsExactly(Map.of("one", "quirk", "two", "user"), Map.of());
    assertThat(backend.opened.get(0).userOptions()).isEqualTo(Map.of("two", "user"));
  }

  @Test
  void aQuirkWhoseOptionsTheUserHasSetCostsNoSecondSession() {
    list(defect -> defect.avoidedBy(Map.of("one", "quirk")));
    backend.answering(CheckResult.unsat(), CheckResult.unsat());
    SingleEngine engine =
        backend.engine(ScriptedBackend.DEFAULTS.withOptions(Map.of("module.ONE", "quirk")));
    for (Term formula : List.of(flag("other"), FALSE_IN_MODEL)) {
      engine.check(query(stack(formula), true), Deadline.none());
    }
    engine.close(false);
    assertThat(backend.opened)
        .extracting(SessionSettings::options)
        .containsOnly(Map.of("module.ONE", "quirk"));
  }

  @Test
  void aQuirkBesideATheoryNeedsItInSomeFormula() {
    list(defect -> defect.beside(Theory.ARITHMETIC).avoidedBy(Map.of("one", "quirk")));
    check(FALSE_IN_MODEL);
    check(product());
    check(product(), FALSE_IN_MODEL);
    assertThat(backend.opened)
        .extracting(SessionSettings::options)
        .containsExactly(Map.of(), Map.of(), Map.of("one", "quirk"));
  }

  @Test
  void aDoubtfulUnsatStandsOnlyIfItIsRepeated() {
    list(defect -> defect.unsatConfirmedUnder(Map.of("careful", "true")));
    assertThat(check(FALSE_IN_MODEL).result().isUnsat()).isTrue();
    assertThat(backend.opened)
        .extracting(SessionSettings::options)
        .containsExactly(Map.of(), Map.of("careful", "true"));
    assertThat(backend.opened.get(1).userOptions()).isEmpty();

    backend.answering(CheckResult.unsat(), SAT);
    assertThat(check(Terms.not(FALSE_IN_MODEL)).result()).isEqualTo(SAT);

    backend.answering(CheckResult.unsat(), CheckResult.unknown(UnknownReason.INCOMPLETE, ""));
    assertThat(check(FALSE_IN_MODEL).result().detail()).contains("defect");
  }

  @Test
  void aDoubtfulUnsatThatNothingCanConfirmIsWithheld() {
    list(defect -> defect.unsatConfirmedUnder(Map.of()));
    assertThat(check(FALSE_IN_MODEL).isWithheld()).isTrue();
    assertThat(backend.opened).hasSize(1);
  }
}
