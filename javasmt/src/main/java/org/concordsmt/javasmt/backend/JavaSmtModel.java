package org.concordsmt.javasmt.backend;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.Model;

/** Reads a model of JavaSMT, which tells functions only at the points where it is asked. */
final class JavaSmtModel {
  private final Model model;
  private final JavaSmtTranslator translator;
  private final boolean quantified;
  private final Map<Sort<?>, Map<Object, Value>> elements = new HashMap<>();

  JavaSmtModel(Model model, JavaSmtTranslator translator, boolean quantified) {
    this.model = model;
    this.translator = translator;
    this.quantified = quantified;
  }

  void close() {
    model.close();
  }

  Optional<Value> value(Term term) {
    return switch (term.sort().kind()) {
      case FUNCTION -> quantified ? Optional.empty() : function(term);
      case ARRAY -> quantified ? Optional.empty() : array(term);
      default ->
          Optional.ofNullable(model.evaluate(translator.translate(term)))
              .map(value -> scalar(term.sort(), value));
    };
  }

  private Value scalar(Sort<?> sort, Object value) {
    return switch (sort.kind()) {
      case BOOLEAN -> BooleanValue.of((Boolean) value);
      case INTEGER -> new IntegerValue((BigInteger) value);
      case UNINTERPRETED -> {
        Map<Object, Value> known = elements.computeIfAbsent(sort, key -> new HashMap<>());
        yield known.computeIfAbsent(value, key -> new ElementValue(sort, known.size()));
      }
      case BITVECTOR -> BitvectorValue.wrapping(sort.width(), (BigInteger) value);
      default ->
          value instanceof Rational fraction
              ? new org.concordsmt.api.Rational(fraction.getNum(), fraction.getDen())
              : org.concordsmt.api.Rational.of((BigInteger) value);
    };
  }

  private Optional<Value> function(Term function) {
    Map<List<Value>, Value> entries = new LinkedHashMap<>();
    for (Term application : translator.applications()) {
      if (application.child(0) == function) {
        List<Value> point =
            application.operands().stream()
                .skip(1)
                .map(this::value)
                .flatMap(Optional::stream)
                .toList();
        if (point.size() == application.arity() - 1) {
          value(application).ifPresent(result -> entries.putIfAbsent(point, result));
        }
      }
    }
    return Optional.of(
        new FunctionValue(function.sort(), Defaults.of(function.sort().elementSort()), entries));
  }

  /**
   * An array has no Java value, and only a Boolean formula has a text, so an equation carries it.
   */
  private Optional<Value> array(Term term) {
    Formula value = model.eval(translator.translate(term));
    if (value == null) {
      return Optional.empty();
    }
    Term carrier = Terms.variable(term.sort(), "carrier");
    Term equation = translator.read(translator.equal(translator.translate(carrier), value));
    return equation.operands().stream()
        .filter(side -> side != carrier)
        .findFirst()
        .flatMap(org.concordsmt.core.formula.eval.Evaluator::ground);
  }
}
