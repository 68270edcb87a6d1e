package org.concordsmt.core.solving.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.core.solving.check.Queries.flag;
import static org.concordsmt.core.solving.check.Queries.product;
import static org.concordsmt.core.solving.check.Queries.query;
import static org.concordsmt.core.solving.check.Queries.stack;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.junit.jupiter.api.Test;

class AutoEngineTest {
  private static final CheckResult GAVE_UP = CheckResult.unknown(UnknownReason.INCOMPLETE, "");
  private static final Term BOUND = Terms.boundVariable(Sort.BOOLEAN, "b");
  private static final Term CALL =
      Terms.call(
          Terms.variable(Sort.function(List.of(Sort.BOOLEAN), Sort.BOOLEAN), "f"), List.of(BOUND));
  private static final Term AXIOM = Binders.bind(Op.FORALL, List.of(BOUND), CALL, List.of());
  private static final Term TRIGGERED =
      Binders.bind(Op.FORALL, List.of(BOUND), CALL, List.of(Terms.apply(Op.PATTERN, CALL)));

  private record Member(Supplier<CheckResult> answer) implements Engine {
    @Override
    public void admit(Query query, Deadline deadline) {}

    @Override
    public Answer check(Query query, Deadline deadline) {
      return Answer.of(answer.get());
    }

    @Override
    public List<SingleEngine> solversFor(Query query) {
      return List.of();
    }
  }

  /** Asks two members that the table does not know, of which the second may take an option. */
  private static CheckResult check(
      Query query,
      Supplier<CheckResult> first,
      Supplier<CheckResult> second,
      Map<String, String> options) {
    return new AutoEngine<>(
            ImmutableMap.of("first", new Member(first), "second", new Member(second)),
            Map.of("first", 0, "second", options.size()))
        .check(query, Deadline.none())
        .result();
  }

  @Test
  void goesOnAfterAFailureAndAfterAMemberGivesUp() {
    Query query = query(stack(AXIOM), true);
    Supplier<CheckResult> failing =
        () -> {
          throw new SolverException("out of order");
        };
    assertThat(check(query, failing, CheckResult::unsat, Map.of()).isUnsat()).isTrue();
    assertThat(check(query, () -> GAVE_UP, CheckResult::unsat, Map.of()).isUnsat()).isTrue();
    assertThatThrownBy(() -> check(query, failing, failing, Map.of())).hasMessage("out of order");
  }

  @Test
  void anOptionNamesTheSolverWhoseAnswerCounts() {
    assertThat(
            check(
                query(stack(AXIOM), false),
                CheckResult::unsat,
                () -> GAVE_UP,
                Map.of("own", "true")))
        .isEqualTo(GAVE_UP);
  }

  @Test
  void unknownIsAnAnswerInASeriesWithTriggers() {
    assertThat(check(query(stack(TRIGGERED), true), () -> GAVE_UP, CheckResult::unsat, Map.of()))
        .isEqualTo(GAVE_UP);
    assertThat(
            check(query(stack(TRIGGERED), false), () -> GAVE_UP, CheckResult::unsat, Map.of())
                .isUnsat())
        .isTrue();
  }

  @Test
  void theShapeOfUseOnlyGrows() {
    Shape once = Shape.NONE.with(query(stack(product()), false));
    assertThat(once.keys()).containsExactly("QF_NIA", "default");
    assertThat(once.with(query(stack(), true, flag("a"))).with(query(stack(), true)).keys())
        .containsExactly(
            "QF_NIA.assumptions", "QF_NIA.incremental", "QF_NIA", "default.incremental", "default");
  }
}
