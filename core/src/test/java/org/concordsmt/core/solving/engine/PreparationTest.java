package org.concordsmt.core.solving.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.core.solving.check.Queries.flag;
import static org.concordsmt.core.solving.check.Queries.product;
import static org.concordsmt.core.solving.check.Queries.query;
import static org.concordsmt.core.solving.check.Queries.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.ScriptedBackend;
import org.concordsmt.core.solving.lowering.Traits;
import org.concordsmt.spi.Quirk;
import org.junit.jupiter.api.Test;

class PreparationTest {
  private final ScriptedBackend backend = new ScriptedBackend();
  private final Preparation preparation =
      new Preparation(() -> ScriptedBackend.DEFAULTS.lowering(backend));

  private static Term chain(int links) {
    Term chain = flag("root");
    for (int i = 0; i < links; i++) {
      chain = Terms.apply(Op.XOR, chain, flag("link" + i));
    }
    return chain;
  }

  @Test
  void looksAtEachNodeOnceThoughAllAssertionsNeedLowering() {
    List<Formula> seen = new ArrayList<>();
    backend.profile =
        backend.profile.withQuirks(
            List.of(Quirk.of("counting", node -> !seen.add(node)).satValidated()));
    Preparation counting = new Preparation(() -> ScriptedBackend.DEFAULTS.lowering(backend));
    Term link = Terms.apply(Op.IMPLIES, flag("a"), flag("b"), flag("c"));
    Assertions stack = Assertions.EMPTY;
    for (int i = 0; i < 100; i++) {
      link = Terms.not(link);
      stack = stack.with(link, null, 0);
      assertThat(counting.prepare(query(stack, true), Deadline.none()).stack().formula())
          .isNotSameAs(link);
    }
    assertThat(seen).hasSizeGreaterThan(200).doesNotHaveDuplicates();
  }

  @Test
  void aPoppedFormulaLeavesNoTrait() {
    Assertions both = stack(flag("a"), product());
    assertThat(preparation.prepare(query(both, true), Deadline.none()).traits().trusted())
        .isFalse();
    assertThat(preparation.prepare(query(both.below(), true), Deadline.none()).traits())
        .isEqualTo(Traits.NONE);
  }

  @Test
  void aRefusalLastsAsLongAsItsAssertion() {
    Term word = Terms.variable(Sort.bitvector(8), "w");
    Assertions refused = stack(flag("a"), Terms.equal(word, word));
    for (Assertions stack : List.of(refused, refused.with(flag("b"), null, 2))) {
      assertThatThrownBy(() -> preparation.prepare(query(stack, true), Deadline.none()))
          .isInstanceOf(UnsupportedFeatureException.class)
          .hasMessageContaining("BitVec");
    }
    assertThat(
            preparation
                .prepare(query(refused.below().with(flag("b"), null, 1), true), Deadline.none())
                .stack()
                .formulas())
        .containsExactly(flag("a"), flag("b"));
  }

  @Test
  void stopsInsideOneFormulaAndGoesOnLater() {
    Query large = query(Assertions.EMPTY, false, chain(5_000));
    assertThatThrownBy(
            () ->
                preparation.prepare(large, Deadline.of(Optional.empty(), Optional.of(() -> true))))
        .isInstanceOf(UnknownResultException.class);
    assertThat(preparation.prepare(large, Deadline.none()).assumptions())
        .isEqualTo(large.assumptions());
  }
}
