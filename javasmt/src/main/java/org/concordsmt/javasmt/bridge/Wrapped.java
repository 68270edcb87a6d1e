package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Objects;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.FloatingPointFormula;
import org.sosy_lab.java_smt.api.FloatingPointRoundingModeFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RegexFormula;
import org.sosy_lab.java_smt.api.StringFormula;

/** A Concord term under the JavaSMT interface of its sort. It belongs to no context. */
@SuppressWarnings("Immutable") // Terms are immutable, but carry no annotation.
public abstract class Wrapped implements Formula {
  final Term term;

  /** The variables of the quantifiers that a visitor passed on its way here, innermost first. */
  final ImmutableList<Term> scope;

  private Wrapped(Term term, ImmutableList<Term> scope) {
    this.term = term;
    this.scope = scope;
  }

  /** Returns the JavaSMT formula for a term; its sort must be one that JavaSMT has. */
  public static Formula of(Term term) {
    return of(term, ImmutableList.of());
  }

  static BooleanFormula bool(Term term) {
    return (BooleanFormula) of(term);
  }

  static Formula of(Term term, ImmutableList<Term> scope) {
    return switch (term.sort().kind()) {
      case BOOLEAN -> new OfBoolean(term, scope);
      case INTEGER -> new OfInteger(term, scope);
      case REAL -> new OfRational(term, scope);
      case BITVECTOR -> new OfBitvector(term, scope);
      case FLOATING_POINT -> new OfFloat(term, scope);
      case ROUNDING_MODE -> new OfRoundingMode(term, scope);
      case STRING -> new OfString(term, scope);
      case REGEX -> new OfRegex(term, scope);
      default ->
          Types.type(term.sort()).isArrayType()
              ? new OfArray(term, scope)
              : new OfEnumeration(term, scope);
    };
  }

  /** Returns the term inside a formula of the bridge. */
  public static Term term(Formula formula) {
    Preconditions.checkArgument(
        Objects.requireNonNull(formula) instanceof Wrapped,
        "%s belongs to another solver; use translateFrom",
        formula);
    return ((Wrapped) formula).term;
  }

  static ImmutableList<Term> terms(Collection<? extends Formula> formulas) {
    return formulas.stream().map(Wrapped::term).collect(ImmutableList.toImmutableList());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Wrapped that && term == that.term;
  }

  @Override
  public final int hashCode() {
    return term.hashCode();
  }

  @Override
  public final String toString() {
    return term.toString();
  }

  private static final class OfBoolean extends Wrapped implements BooleanFormula {
    OfBoolean(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfInteger extends Wrapped implements IntegerFormula {
    OfInteger(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfRational extends Wrapped implements RationalFormula {
    OfRational(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfBitvector extends Wrapped implements BitvectorFormula {
    OfBitvector(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfFloat extends Wrapped implements FloatingPointFormula {
    OfFloat(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfRoundingMode extends Wrapped
      implements FloatingPointRoundingModeFormula {
    OfRoundingMode(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfString extends Wrapped implements StringFormula {
    OfString(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfRegex extends Wrapped implements RegexFormula {
    OfRegex(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfArray extends Wrapped implements ArrayFormula<Formula, Formula> {
    OfArray(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }

  private static final class OfEnumeration extends Wrapped implements EnumerationFormula {
    OfEnumeration(Term term, ImmutableList<Term> scope) {
      super(term, scope);
    }
  }
}
