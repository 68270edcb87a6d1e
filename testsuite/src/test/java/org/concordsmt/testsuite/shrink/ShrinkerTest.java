package org.concordsmt.testsuite.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final List<Command> SCRIPT =
      Commands.essential(
          Scripts.INSTANCE
              .parse(
                  """
      (set-info :status sat)
      (declare-const m (Array (_ BitVec 32) (_ BitVec 32))) (declare-const a (_ BitVec 32)) (declare-const x Int)
      (define-fun step ((v (_ BitVec 32))) (_ BitVec 32) (bvsdiv (select m v) #x00000007))
      (push 1) (assert (> x 3)) (check-sat) (pop 1)
      (assert (! (forall ((i (_ BitVec 32))) (or (> x 9) (= ((_ extract 15 8) (step (bvadd a i))) #x11))) :named all))
      (check-sat-assuming ((< x 100)))
      (get-model)
      """)
              .commands());

  private static boolean dividesSigned(List<Command> commands) {
    return Walks.find(
            Commands.formulas(commands),
            term -> term.op() == Op.BV_SDIV && term.sort().width() >= 3)
        .isPresent();
  }

  @Test
  void dropsCommandsReplacesSubtermsAndNarrowsWidths() {
    List<Command> small =
        Shrinker.shrink(SCRIPT, ShrinkerTest::dividesSigned, Duration.ofMinutes(1));
    assertThat(small).extracting(Command::name).containsExactlyInAnyOrder("assert", "check-sat");
    List<Term> nodes = Walks.postOrder(Commands.formulas(small));
    assertThat(nodes)
        .hasSizeLessThan(8)
        .filteredOn(node -> node.op() == Op.BV_SDIV)
        .extracting(node -> node.sort().width())
        .containsExactly(3);
  }

  @Test
  void withoutTimeTheScriptStaysAsItIs() {
    assertThat(Shrinker.shrink(SCRIPT, ShrinkerTest::dividesSigned, Duration.ZERO))
        .isEqualTo(SCRIPT);
  }
}
