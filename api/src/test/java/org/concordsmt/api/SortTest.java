package org.concordsmt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class SortTest {
  private static final Datatype LIST =
      new Datatype(
          "List",
          List.of("T"),
          List.of(
              Datatype.constructor("nil"),
              Datatype.constructor(
                  "cons",
                  Datatype.field("head", Sort.placeholder("T")),
                  Datatype.field("tail", Sort.placeholder("List", Sort.placeholder("T"))))),
          false);

  @Test
  void sortsBuiltAlikeAreOneObject() {
    assertThat(Sort.array(Sort.bitvector(300), Sort.REAL))
        .isSameAs(Sort.array(Sort.bitvector(300), Sort.REAL))
        .hasToString("(Array (_ BitVec 300) Real)");
  }

  @Test
  void functionsAreCurried() {
    Sort<?> curried =
        Sort.function(List.of(Sort.INTEGER), Sort.function(List.of(Sort.REAL), Sort.BOOLEAN));
    assertThat(curried).isEqualTo(Sort.function(List.of(Sort.INTEGER, Sort.REAL), Sort.BOOLEAN));
  }

  @Test
  void aParametricDatatypeResolvesItsPlaceholders() {
    Sort<?> integers = Sort.datatype(LIST, Sort.INTEGER);
    assertThat(integers.constructors().get(1).fields())
        .containsExactly(Datatype.field("head", Sort.INTEGER), Datatype.field("tail", integers));
  }

  @Test
  void aDatatypeIsItsNameAndItsDefinition() {
    assertThat(Sort.datatype(Datatype.of("D", Datatype.constructor("a"))))
        .isNotEqualTo(Sort.datatype(Datatype.of("D", Datatype.constructor("b"))));
  }

  @Test
  void aDatatypeNeedsAFiniteValueUnlessItIsCoinductive() {
    List<Datatype.Constructor> endless =
        List.of(Datatype.constructor("more", Datatype.field("rest", Sort.placeholder("S"))));
    assertThatThrownBy(() -> Sort.datatype(new Datatype("S", List.of(), endless, false)))
        .hasMessageContaining("S has no finite value");
    assertThat(Sort.datatype(new Datatype("S", List.of(), endless, true)).isCoinductive()).isTrue();
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Sort.bitvector(0))
        .hasMessage("the bit width must be at least 1, but is 0");
    assertThatThrownBy(() -> Sort.bitvector(Integer.MAX_VALUE))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Sort.finiteField(BigInteger.TEN))
        .hasMessageContaining("prime, not 10");
    assertThatThrownBy(() -> Sort.datatype(LIST))
        .hasMessageContaining("takes 1 sort arguments, not 0");
    assertThatThrownBy(Sort.INTEGER::width).hasMessage("sort Int does not have a width");
  }

  @Test
  void aSortThatDoublesAgainAndAgainHitsALimit() {
    assertThatThrownBy(
            () -> {
              Sort<?> sort = Sort.INTEGER;
              for (int i = 0; i < 64; i++) {
                sort = Sort.array(sort, sort);
              }
            })
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("size of a sort");
  }
}
