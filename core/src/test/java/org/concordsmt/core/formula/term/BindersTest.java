package org.concordsmt.core.formula.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

class BindersTest {
  private static final Term I = Terms.variable(Sort.INTEGER, "i");
  private static final Term M = Terms.variable(Sort.INTEGER, "m");

  private static Term bind(Op op, Term variable, Term body) {
    return Binders.bind(op, List.of(variable), body, List.of());
  }

  @Test
  void aBoundVariableIsNotFree() {
    Term formula = bind(Op.EXISTS, I, Terms.apply(Op.GT, I, M));
    assertThat(Walks.freeSymbols(List.of(formula))).containsExactly(M);
    assertThat(new Substitution(Map.of(I, M)).apply(formula)).isSameAs(formula);
    assertThatThrownBy(() -> Binders.requireClosed(formula.body()))
        .hasMessageContaining("outside its binder");
  }

  @Test
  void aClosedBinderLeavesItsPartsAndItsLookalikesOpen() {
    Term inner = bind(Op.EXISTS, I, Terms.apply(Op.LT, M, I));
    Term outer = bind(Op.FORALL, M, inner);
    for (int round = 0; round < 2; round++) {
      assertThat(Binders.looseVariables(inner)).isEmpty();
      assertThat(Binders.looseVariables(outer)).isEmpty();
      assertThat(Binders.looseVariables(outer.body())).containsExactly(outer.child(0));
      assertThat(Binders.looseVariables(Terms.apply(Op.AND, outer, outer.body().body())))
          .containsExactly(outer.child(0), inner.child(0));
    }
  }

  @Test
  void bindingAVariableThatWasSubstitutedUnderItsNamesakeCapturesNothing() {
    Term inner = new Substitution(Map.of(M, I)).apply(bind(Op.EXISTS, I, Terms.apply(Op.GT, I, M)));
    Term outer = bind(Op.FORALL, I, inner);
    Term innerVariable = outer.body().child(0);
    assertThat(innerVariable).isNotSameAs(outer.child(0));
    assertThat(outer.body().body().operands()).containsExactly(innerVariable, outer.child(0));
  }

  @Test
  void anInnerBinderShadowsTheParameterOfALambda() {
    Term shadowing = bind(Op.EXISTS, I, Terms.apply(Op.GT, I, M));
    Term lambda = bind(Op.LAMBDA, I, Terms.apply(Op.AND, Terms.equal(I, M), shadowing));
    assertThat(Substitution.reduce(lambda, List.of(Terms.integer(7))).operands())
        .containsExactly(Terms.equal(Terms.integer(7), M), shadowing);
  }

  @Test
  void substitutionIsSimultaneous() {
    assertThat(new Substitution(Map.of(I, M, M, I)).apply(Terms.apply(Op.SUB, I, M)))
        .isSameAs(Terms.apply(Op.SUB, M, I));
  }

  @Test
  void definitionsThatDoubleStopAtTheLimit() {
    Term function = Terms.definedFunction("f0", bind(Op.LAMBDA, I, Terms.apply(Op.ADD, I, M)));
    assertThat(new Expansion().expand(Terms.call(function, List.of(M))))
        .isSameAs(Terms.apply(Op.ADD, M, M));
    for (int level = 1; level < 40; level++) {
      function =
          Terms.definedFunction(
              "f" + level,
              bind(Op.LAMBDA, I, Terms.call(function, List.of(Terms.call(function, List.of(I))))));
    }
    Term huge = Terms.call(function, List.of(M));
    assertThatThrownBy(() -> new Expansion().expand(huge))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aChainOfDefinitionsCostsAsMuchAsItsResult() {
    Term x = Terms.boundVariable(Sort.INTEGER, "x");
    Term function = Terms.definedFunction("f0", bind(Op.LAMBDA, x, x));
    Term expected = M;
    for (int level = 1; level < 20_000; level++) {
      Term body = Terms.call(function, List.of(Terms.apply(Op.ABS, x)));
      function = Terms.definedFunction("f" + level, bind(Op.LAMBDA, x, body));
      expected = Terms.apply(Op.ABS, expected);
    }
    assertThat(new Expansion().expand(Terms.call(function, List.of(M))) == expected).isTrue();
  }

  @Test
  void expansionRenamesABinderThatWouldCaptureAnArgument() {
    Term below = bind(Op.LAMBDA, M, bind(Op.EXISTS, I, Terms.apply(Op.GT, I, M)));
    Term call = Terms.call(Terms.definedFunction("below", below), List.of(I));
    Term outer = new Expansion().expand(bind(Op.FORALL, I, call));
    assertThat(outer.body().child(0)).isNotSameAs(outer.child(0));
    assertThat(outer.body().body().operands())
        .containsExactly(outer.body().child(0), outer.child(0));
  }

  @Test
  void expansionLeavesAShadowedParameterAlone() {
    Term shadowing = bind(Op.EXISTS, I, Terms.apply(Op.GT, I, M));
    Term lambda = bind(Op.LAMBDA, I, Terms.apply(Op.AND, Terms.equal(I, M), shadowing));
    assertThat(new Expansion().expand(Terms.call(lambda, List.of(Terms.integer(7)))).operands())
        .containsExactly(Terms.equal(Terms.integer(7), M), shadowing);
  }

  @Test
  void aPatternStandsOnlyAfterABody() {
    Term pattern = Terms.apply(Op.PATTERN, I);
    assertThatThrownBy(() -> Terms.not(pattern)).hasMessageContaining(":pattern");
    assertThat(
            Binders.bind(Op.FORALL, List.of(I), Terms.TRUE, List.of(pattern))
                .child(2)
                .child(0)
                .op())
        .isEqualTo(Op.BOUND_VARIABLE);
  }
}
