package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final Lowering lowering;
  private final Encodings encodings;
  private final Decoder decoder;

  LiftedModel(ModelSource solver, Lowering lowering, Encodings encodings) {
    this.solver = solver;
    this.lowering = lowering;
    this.encodings = encodings;
    this.decoder = new Decoder(encodings);
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    if (!formulas.isEmpty()
        && Iterables.all(formulas, formula -> lowering.passesAsWritten(Term.of(formula)))) {
      return solver.values(formulas);
    }
    List<List<Term>> questions = formulas.stream().map(Term::of).map(lowering::question).toList();
    List<Formula> asked = questions.stream().<Formula>flatMap(List::stream).toList();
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
