package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.spi.ModelSource;

/** Answers questions about the user's formulas from the model of the lowered ones. */
final class LiftedModel implements ModelSource {
  private final ModelSource solver;
  private final Function<Term, List<Term>> lowering;
  private final Predicate<Term> unchanged;
  private final Encodings encodings;
  private final Decoder decoder;

  LiftedModel(
      ModelSource solver,
      Function<Term, List<Term>> lowering,
      Predicate<Term> unchanged,
      Encodings encodings) {
    this.unchanged = unchanged;
    this.solver = solver;
    this.lowering = lowering;
    this.encodings = encodings;
    this.decoder = new Decoder(encodings);
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    if (!formulas.isEmpty()
        && Iterables.all(formulas, formula -> unchanged.test(Term.of(formula)))) {
      return solver.values(formulas);
    }
    List<List<Term>> questions = new ArrayList<>();
    List<Formula> asked = new ArrayList<>();
    for (Formula formula : formulas) {
      List<Term> parts = lowering.apply(Term.of(formula));
      questions.add(parts);
      asked.addAll(parts);
    }
    List<Optional<Formula>> answers = asked.isEmpty() ? List.of() : solver.values(asked);
    List<Optional<Formula>> values = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < formulas.size(); i++) {
      int end = start + questions.get(i).size();
      values.add(assemble(formulas.get(i).sort(), answers.subList(start, end)));
      start = end;
    }
    return values;
  }

  @Override
  public Optional<List<Formula>> universe(Sort<?> sort) {
    return encodings.isKept(sort) ? solver.universe(sort) : Optional.of(decoder.universe(sort));
  }

  @Override
  public Optional<Formula> heap() {
    return solver.heap();
  }

  private Optional<Formula> assemble(Sort<?> sort, List<Optional<Formula>> parts) {
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    if (encodings.isKept(sort)) {
      return parts.get(0);
    }
    List<Value> values = new ArrayList<>();
    for (Optional<Formula> part : parts) {
      Optional<Value> value = part.flatMap(formula -> Evaluator.ground(Term.of(formula)));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    return decoder.decode(sort, values).map(ValueTerms::toTerm);
  }
}
