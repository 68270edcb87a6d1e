package org.concordsmt.core.manager;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Primitives;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RegexFormula;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringFormula;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.api.Test;

/** Calls the methods of the managers on sample arguments, and sees which operators come out. */
final class CoverageTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final Sort<?> INT = Sort.INTEGER;
  private static final Sort<?> ROW = Sort.tuple(List.of(INT, INT));
  private static final Sort<?> FORMAT = Sort.floatingPoint(4, 4);

  @Test
  void everyOperatorHasAManagerMethod() throws ReflectiveOperationException {
    Set<Op> missing = EnumSet.allOf(Op.class);
    List<Object> samples = samples();
    for (Method getter : FormulaManager.class.getMethods()) {
      if (getter.getName().matches("get\\w*(Formula|UF)Manager")) {
        Object manager = getter.invoke(FORMULAS);
        for (Method method : getter.getReturnType().getMethods()) {
          if (Formula.class.isAssignableFrom(method.getReturnType())) {
            Formula built =
                firstResult(manager, method, samples)
                    .orElseThrow(() -> new AssertionError("no sample fits " + method));
            Walks.postOrder(List.of(Term.of(built))).forEach(node -> missing.remove(node.op()));
          }
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  private static Optional<Formula> firstResult(Object manager, Method method, List<Object> samples)
      throws ReflectiveOperationException {
    List<List<Object>> choices = new ArrayList<>();
    for (Class<?> type : method.getParameterTypes()) {
      choices.add(samples.stream().filter(Primitives.wrap(type)::isInstance).toList());
    }
    for (List<Object> arguments : Lists.cartesianProduct(choices)) {
      try {
        return Optional.of((Formula) method.invoke(manager, arguments.toArray()));
      } catch (InvocationTargetException e) {
        // Reflection gets past the type arguments, so a sample list may hold the wrong things.
        if (!(e.getCause() instanceof SolverException
            || e.getCause() instanceof ClassCastException)) {
          throw e;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Object> samples() {
    List<Sort<?>> sorts =
        List.of(
            INT,
            Sort.BOOLEAN,
            Sort.REAL,
            Sort.bitvector(8),
            Sort.bitvector(1),
            FORMAT,
            Sort.ROUNDING_MODE,
            Sort.STRING,
            Sort.REGEX,
            Sort.array(INT, INT),
            Sort.sequence(INT),
            Sort.set(INT),
            Sort.bag(INT),
            ROW,
            Sort.set(ROW),
            Sort.bag(ROW),
            Sort.set(Sort.tuple(List.of(INT))),
            Sort.nullable(INT),
            Sort.finiteField(BigInteger.TWO),
            Sort.uninterpreted("U"),
            Sort.function(List.of(INT), INT),
            Sort.function(List.of(INT), Sort.BOOLEAN),
            Sort.function(List.of(INT, INT), INT),
            Sort.function(List.of(INT, INT), Sort.BOOLEAN),
            Sort.function(List.of(ROW, INT), INT));
    List<Object> samples =
        new ArrayList<>(
            List.of(
                2,
                1,
                0,
                1L,
                1.0,
                1f,
                true,
                "1",
                "tuple",
                BigInteger.ONE,
                BigDecimal.ONE,
                Rational.ONE,
                RoundingMode.TOWARD_ZERO,
                List.of(1),
                List.of(1, 1),
                List.of(INT)));
    samples.addAll(sorts);
    for (Sort<?> sort : sorts) {
      Formula x = FORMULAS.makeVariable(sort, "x");
      Formula y = FORMULAS.makeVariable(sort, "y");
      samples.addAll(List.of(x, List.of(x, y), List.of(x)));
    }
    IntegerFormula x = FORMULAS.makeVariable(Sort.INTEGER, "x");
    Function<List<Formula>, Formula> firstField = fields -> fields.get(0);
    samples.addAll(
        List.of(
            List.of(),
            List.of(FORMULAS.getQuantifiedFormulaManager().pattern(x)),
            Map.of("tuple", firstField),
            Map.of(
                FORMULAS.makeVariable(Sort.function(List.of(INT), INT), "x"),
                FORMULAS.getUFManager().lambda(List.of(x), x))));
    samples.add(new Formula[] {x});
    samples.add(new Formula[] {x, x});
    samples.add(new BooleanFormula[] {x.eq(0), x.eq(1)});
    samples.add(new StringFormula[0]);
    samples.add(
        new RegexFormula[] {
          FORMULAS.makeVariable(Sort.REGEX, "x"), FORMULAS.makeVariable(Sort.REGEX, "y")
        });
    samples.add(new SetFormula<?>[] {FORMULAS.makeVariable(Sort.set(INT), "x")});
    samples.add(new DatatypeFormula[] {FORMULAS.makeVariable(Sort.nullable(INT), "x")});
    samples.add(new Sort<?>[] {INT});
    return samples;
  }
}
