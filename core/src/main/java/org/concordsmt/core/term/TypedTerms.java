package org.concordsmt.core.term;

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
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.RegexFormula;
import org.concordsmt.api.RoundingModeFormula;
import org.concordsmt.api.SequenceFormula;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.StringFormula;
import org.concordsmt.api.UninterpretedFormula;

/** One class of node for each typed formula interface, so that typed formulas need no wrappers. */
final class TypedTerms {
  private TypedTerms() {}

  static Term create(Draft draft) {
    return switch (draft.sort().kind()) {
      case BOOLEAN -> new BooleanTerm(draft);
      case INTEGER -> new IntegerTerm(draft);
      case REAL -> new RealTerm(draft);
      case BITVECTOR -> new BitvectorTerm(draft);
      case FLOATING_POINT -> new FloatingPointTerm(draft);
      case ROUNDING_MODE -> new RoundingModeTerm(draft);
      case STRING -> new StringTerm(draft);
      case REGEX -> new RegexTerm(draft);
      case FINITE_FIELD -> new FiniteFieldTerm(draft);
      case UNINTERPRETED -> new UninterpretedTerm(draft);
      case ARRAY -> new ArrayTerm(draft);
      case FUNCTION -> new FunctionTerm(draft);
      case SEQUENCE -> new SequenceTerm(draft);
      case SET -> new SetTerm(draft);
      case BAG -> new BagTerm(draft);
      case DATATYPE, TUPLE, NULLABLE -> new DatatypeTerm(draft);
      case PLACEHOLDER -> throw new AssertionError("placeholders are refused earlier");
    };
  }

  private static final class BooleanTerm extends Term implements BooleanFormula {
    BooleanTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class IntegerTerm extends Term implements IntegerFormula {
    IntegerTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class RealTerm extends Term implements RealFormula {
    RealTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class BitvectorTerm extends Term implements BitvectorFormula {
    BitvectorTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class FloatingPointTerm extends Term implements FloatingPointFormula {
    FloatingPointTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class RoundingModeTerm extends Term implements RoundingModeFormula {
    RoundingModeTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class StringTerm extends Term implements StringFormula {
    StringTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class RegexTerm extends Term implements RegexFormula {
    RegexTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class FiniteFieldTerm extends Term implements FiniteFieldFormula {
    FiniteFieldTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class UninterpretedTerm extends Term implements UninterpretedFormula {
    UninterpretedTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class ArrayTerm extends Term implements ArrayFormula<Formula, Formula> {
    ArrayTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class FunctionTerm extends Term implements FunctionFormula<Formula> {
    FunctionTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class SequenceTerm extends Term implements SequenceFormula<Formula> {
    SequenceTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class SetTerm extends Term implements SetFormula<Formula> {
    SetTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class BagTerm extends Term implements BagFormula<Formula> {
    BagTerm(Draft draft) {
      super(draft);
    }
  }

  private static final class DatatypeTerm extends Term implements DatatypeFormula {
    DatatypeTerm(Draft draft) {
      super(draft);
    }
  }
}
