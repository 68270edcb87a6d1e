package org.concordsmt.core.formula.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.junit.jupiter.api.Test;

class TermsTest {
  private static final Term X = Terms.variable(Sort.INTEGER, "x");

  private static Term chain(Term start, int length) {
    Term term = start;
    for (int i = 0; i < length; i++) {
      term = Terms.apply(Op.ADD, term, Terms.integer(1));
    }
    return term;
  }

  @Test
  void formulasStayAsBuiltAndAreShared() {
    Term sum = Terms.apply(Op.ADD, X, Terms.integer(0));
    assertThat(sum)
        .isNotSameAs(X)
        .isInstanceOf(IntegerFormula.class)
        .isSameAs(Terms.apply(Op.ADD, List.of(X, Terms.integer(0))));
    assertThat(Terms.variable(Sort.REAL, "x")).isNotSameAs(X);
  }

  @Test
  void whatPrintsAsALiteralIsOne() {
    assertThat(Terms.apply(Op.NEG, Terms.integer(3))).isSameAs(Terms.integer(-3));
    Term one = Terms.literal(Rational.ONE);
    assertThat(Terms.apply(Op.REAL_DIV, one, Terms.literal(Rational.of(3, 1))).value())
        .contains(Rational.of(1, 3));
    assertThat(Terms.apply(Op.REAL_DIV, one, Terms.literal(Rational.ZERO)).op())
        .isEqualTo(Op.REAL_DIV);
  }

  @Test
  void otherChildrenAreCheckedAndNormalisedLikeNewOnes() {
    Term one = Terms.integer(1);
    Term real = Terms.variable(Sort.REAL, "r");
    Term sum = Terms.apply(Op.ADD, X, X, X);
    assertThat(Terms.withChildren(sum, List.of(X, one, X)))
        .isSameAs(Terms.apply(Op.ADD, X, one, X));
    assertThat(Terms.withChildren(sum, List.of(X, one))).isSameAs(Terms.apply(Op.ADD, X, one));
    assertThat(Terms.withChildren(sum, List.of(real, real, real)).sort()).isEqualTo(Sort.REAL);
    assertThat(Terms.withChildren(Terms.apply(Op.NEG, X), List.of(one)))
        .isSameAs(Terms.integer(-1));
    assertThatThrownBy(() -> Terms.withChildren(sum, List.of(one, X, Terms.TRUE)))
        .isInstanceOf(SortMismatchException.class);
    Term pattern = Terms.apply(Op.PATTERN, X);
    assertThatThrownBy(() -> Terms.withChildren(Terms.not(Terms.TRUE), List.of(pattern)))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void fewOperandsGiveTheOperandOrTheNeutralElement() {
    assertThat(Terms.apply(Op.AND)).isSameAs(Terms.TRUE);
    assertThat(Terms.apply(Op.ADD, X)).isSameAs(X);
    assertThat(Terms.apply(Op.DISTINCT, X)).isSameAs(Terms.TRUE);
    assertThatThrownBy(() -> Terms.apply(Op.AND, X)).isInstanceOf(SortMismatchException.class);
    assertThatThrownBy(() -> Terms.apply(Op.BV_ADD)).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void threadsThatBuildTheSameFormulaGetTheSameNode() {
    List<CompletableFuture<Term>> builders =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> chain(X, 20_000), task -> new Thread(task).start()))
            .toList();
    assertThat(builders.stream().map(CompletableFuture::join).distinct().count()).isEqualTo(1);
  }

  @Test
  void anUnusedFormulaIsCollectedAndHashesAlikeWhenRebuilt() {
    Term start = Terms.variable(Sort.INTEGER, "collected");
    int hash = chain(start, 100).hashCode();
    WeakReference<Term> reference = new WeakReference<>(chain(start, 100));
    for (int i = 0; i < 20 && !reference.refersTo(null); i++) {
      System.gc();
    }
    assertThat(reference.refersTo(null)).isTrue();
    assertThat(chain(start, 100).hashCode()).isEqualTo(hash);
  }

  @Test
  void walksTakeAMillionLevels() {
    Term deep = chain(X, 1_000_000);
    Term y = Terms.variable(Sort.INTEGER, "y");
    assertThat(Walks.postOrder(List.of(deep)).size()).isEqualTo(1_000_002);
    assertThat(Walks.freeSymbols(List.of(new Substitution(Map.of(X, y)).apply(deep))))
        .containsExactly(y);
  }

  @Test
  void aTruncatedMapForgetsOnlyItsNewestKeys() {
    TermMap<Integer> map = new TermMap<>();
    IntStream.range(0, 1000).forEach(i -> map.put(Terms.integer(i), i));
    map.truncate(400);
    IntStream.range(0, 1000)
        .forEach(
            i ->
                assertThat(map.get(Terms.integer(i)))
                    .isEqualTo(i < 400 ? Integer.valueOf(i) : null));
  }
}
