package org.concordsmt.core.formula.term;

import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BagFormula;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.FiniteFieldFormula;
import org.concordsmt.api.FloatingPointFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.RegexFormula;
import org.concordsmt.api.RoundingModeFormula;
import org.concordsmt.api.SequenceFormula;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringFormula;
import org.concordsmt.api.UninterpretedFormula;
import org.jspecify.annotations.Nullable;

/** One class of node for each typed formula interface, so that typed formulas need no wrappers. */
final class TypedTerms {
  private TypedTerms() {}

  static Term create(
      Op op,
      Sort<?> sort,
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Object extra,
      int hash) {
    return switch (sort.kind()) {
      case BOOLEAN -> new BooleanTerm(op, sort, first, second, extra, hash);
      case INTEGER -> new IntegerTerm(op, sort, first, second, extra, hash);
      case REAL -> new RealTerm(op, sort, first, second, extra, hash);
      case BITVECTOR -> new BitvectorTerm(op, sort, first, second, extra, hash);
      case FLOATING_POINT -> new FloatingPointTerm(op, sort, first, second, extra, hash);
      case ROUNDING_MODE -> new RoundingModeTerm(op, sort, first, second, extra, hash);
      case STRING -> new StringTerm(op, sort, first, second, extra, hash);
      case REGEX -> new RegexTerm(op, sort, first, second, extra, hash);
      case FINITE_FIELD -> new FiniteFieldTerm(op, sort, first, second, extra, hash);
      case UNINTERPRETED -> new UninterpretedTerm(op, sort, first, second, extra, hash);
      case ARRAY -> new ArrayTerm(op, sort, first, second, extra, hash);
      case FUNCTION -> new FunctionTerm(op, sort, first, second, extra, hash);
      case SEQUENCE -> new SequenceTerm(op, sort, first, second, extra, hash);
      case SET -> new SetTerm(op, sort, first, second, extra, hash);
      case BAG -> new BagTerm(op, sort, first, second, extra, hash);
      case DATATYPE, TUPLE, NULLABLE -> new DatatypeTerm(op, sort, first, second, extra, hash);
      case PLACEHOLDER -> throw new AssertionError("placeholders are refused earlier");
    };
  }

  /** Gives the sort the type that the formula interface {@code T} declares. */
  private abstract static class Typed<T extends Formula> extends Term {
    Typed(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }

    @Override
    @SuppressWarnings("unchecked") // The sort has decided the class of this node.
    public final Sort<T> sort() {
      return (Sort<T>) super.sort();
    }
  }

  private static final class BooleanTerm extends Typed<BooleanFormula> implements BooleanFormula {
    BooleanTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class IntegerTerm extends Typed<IntegerFormula> implements IntegerFormula {
    IntegerTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class RealTerm extends Typed<RealFormula> implements RealFormula {
    RealTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class BitvectorTerm extends Typed<BitvectorFormula>
      implements BitvectorFormula {
    BitvectorTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class FloatingPointTerm extends Typed<FloatingPointFormula>
      implements FloatingPointFormula {
    FloatingPointTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class RoundingModeTerm extends Typed<RoundingModeFormula>
      implements RoundingModeFormula {
    RoundingModeTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class StringTerm extends Typed<StringFormula> implements StringFormula {
    StringTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class RegexTerm extends Typed<RegexFormula> implements RegexFormula {
    RegexTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class FiniteFieldTerm extends Typed<FiniteFieldFormula>
      implements FiniteFieldFormula {
    FiniteFieldTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class UninterpretedTerm extends Typed<UninterpretedFormula>
      implements UninterpretedFormula {
    UninterpretedTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class ArrayTerm extends Typed<ArrayFormula<Formula, Formula>>
      implements ArrayFormula<Formula, Formula> {
    ArrayTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class FunctionTerm extends Typed<FunctionFormula<Formula>>
      implements FunctionFormula<Formula> {
    FunctionTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class SequenceTerm extends Typed<SequenceFormula<Formula>>
      implements SequenceFormula<Formula> {
    SequenceTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class SetTerm extends Typed<SetFormula<Formula>>
      implements SetFormula<Formula> {
    SetTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class BagTerm extends Typed<BagFormula<Formula>>
      implements BagFormula<Formula> {
    BagTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }

  private static final class DatatypeTerm extends Typed<DatatypeFormula>
      implements DatatypeFormula {
    DatatypeTerm(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      super(op, sort, first, second, extra, hash);
    }
  }
}
