package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Heap;
import org.concordsmt.api.Model;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.BoundedModel;
import org.concordsmt.core.text.smtlib.print.Printer;

/** A model as a search hands it out: without the search's own symbols, and with its bound. */
record ModelView(Model whole, Set<? extends Formula> hidden, Optional<Value> bound)
    implements BoundedModel {
  @Override
  public Map<Formula, Value> assignments() {
    return ImmutableMap.copyOf(
        Maps.filterKeys(whole.assignments(), symbol -> !hidden.contains(symbol)));
  }

  @Override
  public Optional<Value> find(Formula formula) {
    return whole.find(formula);
  }

  @Override
  public Value valueOf(Formula formula) {
    return whole.valueOf(formula);
  }

  @Override
  public List<Value> universe(Sort<?> sort) {
    return whole.universe(sort);
  }

  @Override
  public Optional<Heap> heap() {
    return whole.heap();
  }

  @Override
  public Validity validate() {
    return whole.validate();
  }

  @Override
  public Validity validate(Collection<? extends BooleanFormula> formulas) {
    return whole.validate(formulas);
  }

  @Override
  public String toString() {
    return Printer.model(assignments());
  }
}
