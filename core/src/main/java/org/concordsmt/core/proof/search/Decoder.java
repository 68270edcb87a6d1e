package org.concordsmt.core.proof.search;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.proof.kernel.DatatypeRules;

/**
 * Reads values out of a solution. Arrays and functions get a default wherever they were not read.
 */
record Decoder(Solution solution) {
  Optional<Value> value(Term term) {
    Sort<?> sort = term.sort();
    if (sort.kind() == SortKind.ARRAY || sort.kind() == SortKind.FUNCTION) {
      return table(term);
    } else if (!solution.isEncoded(term)) {
      return Optional.empty();
    }
    Rational code = solution.code(term);
    BigInteger number = code.floor();
    return Optional.ofNullable(
        switch (sort.kind()) {
          case BOOLEAN -> BooleanValue.of(number.signum() != 0);
          case INTEGER -> new IntegerValue(number);
          case REAL -> code;
          case BITVECTOR -> new BitvectorValue(sort.width(), number);
          case FLOATING_POINT -> new FloatingPointValue(sort, number);
          case ROUNDING_MODE -> RoundingMode.values()[number.intValueExact()];
          case UNINTERPRETED -> new ElementValue(sort, number.intValueExact());
          default ->
              DatatypeRules.isEnumeration(sort)
                  ? new DatatypeValue(sort, number.intValueExact(), List.of())
                  : null;
        });
  }

  /** Lays the stores of an array over the reads of the symbol below them. */
  private Optional<Value> table(Term term) {
    Map<List<Value>, Value> entries = new LinkedHashMap<>();
    Term base = solution.refutation().resolve(term);
    while (base.op() == Op.STORE || (base.op() == Op.ITE && solution.isEncoded(base.child(0)))) {
      if (base.op() == Op.STORE) {
        addEntry(entries, List.of(base.child(1)), base.child(2));
      }
      base =
          solution
              .refutation()
              .resolve(
                  base.child(base.op() == Op.STORE ? 0 : solution.holds(base.child(0)) ? 1 : 2));
    }
    for (Term leaf : solution.refutation().leaves()) {
      if ((leaf.op() == Op.SELECT || leaf.op() == Op.APPLY)
          && leaf.child(0) == base
          && leaf.sort().equals(term.sort().elementSort())) {
        addEntry(entries, leaf.operands().subList(1, leaf.arity()), leaf);
      }
    }
    Optional<Value> otherwise =
        base.op() == Op.CONST_ARRAY
            ? value(base.child(0))
            : Optional.of(Defaults.of(term.sort().elementSort()));
    return otherwise.map(value -> Domains.table(term.sort(), value, entries));
  }

  private void addEntry(Map<List<Value>, Value> entries, List<Term> point, Term result) {
    List<Value> key = point.stream().flatMap(part -> value(part).stream()).toList();
    if (key.size() == point.size()) {
      value(result).ifPresent(value -> entries.putIfAbsent(key, value));
    }
  }
}
