package org.concordsmt.process.executable;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** An SMT-LIB logic, understood from the letters of its name. */
record Logic(String name, Set<Part> parts) {
  static final Logic ALL = new Logic("ALL", Sets.immutableEnumSet(EnumSet.allOf(Part.class)));

  private static final Pattern NAME =
      Pattern.compile("(QF_)?(AX|A)?(UF)?(BV)?(FP)?(DT)?(S)?([LN](?:IRA|IA|RA)|[IR]DL)?");

  /** The operators that SMT-LIB 2.6 lacks, though it has their theories. */
  private static final ImmutableSet<Op> EXTENSIONS =
      Sets.immutableEnumSet(
          Op.DEFINED_FUNCTION,
          Op.WITNESS,
          Op.POOL,
          Op.POW,
          Op.DIVISIBLE,
          Op.BV_ROL,
          Op.BV_ROR,
          Op.BV_REDAND,
          Op.BV_REDOR,
          Op.BV_REDXOR,
          Op.BV_NEGO,
          Op.BV_UADDO,
          Op.BV_SADDO,
          Op.BV_USUBO,
          Op.BV_SSUBO,
          Op.BV_UMULO,
          Op.BV_SMULO,
          Op.BV_SDIVO,
          Op.FP_TO_BITS,
          Op.STR_INDEX_OF_RE,
          Op.STR_UPDATE,
          Op.STR_REVERSE,
          Op.STR_TO_LOWER,
          Op.STR_TO_UPPER,
          Op.UPDATER,
          Op.TUPLE_PROJECT,
          Op.NULLABLE_LIFT);

  /** What a letter or two in a name stand for. */
  enum Part {
    QUANTIFIERS,
    ARRAYS,
    FUNCTIONS,
    BITVECTORS,
    FLOATS,
    DATATYPES,
    STRINGS,
    INTEGERS,
    REALS,
    /** Arithmetic beyond differences. */
    LINEAR,
    NONLINEAR
  }

  static Optional<Logic> parse(String name) {
    if (name.equals(ALL.name())) {
      return Optional.of(ALL);
    }
    Matcher letters = NAME.matcher(name);
    if (!letters.matches() || name.isEmpty() || name.equals("QF_")) {
      return Optional.empty();
    }
    String arithmetic = Objects.requireNonNullElse(letters.group(8), "");
    Set<Part> parts = EnumSet.noneOf(Part.class);
    for (Part part : Part.values()) {
      boolean present =
          switch (part) {
            case QUANTIFIERS -> letters.group(1) == null;
            case ARRAYS -> letters.group(2) != null;
            case FUNCTIONS -> letters.group(3) != null;
            case BITVECTORS -> letters.group(4) != null;
            case FLOATS -> letters.group(5) != null;
            case DATATYPES -> letters.group(6) != null;
            case STRINGS -> letters.group(7) != null;
            case INTEGERS -> arithmetic.contains("I");
            case REALS -> arithmetic.contains("R");
            case LINEAR -> arithmetic.endsWith("A");
            case NONLINEAR -> arithmetic.startsWith("N");
          };
      if (present) {
        parts.add(part);
      }
    }
    return Optional.of(new Logic(name, parts));
  }

  /** Tells whether this logic has all that a session is opened for. */
  boolean covers(SessionSettings settings) {
    if (equals(ALL) || name.equals(settings.logic())) {
      return true;
    }
    Optional<Logic> wanted = parse(settings.logic());
    if (wanted.isEmpty()) {
      return false;
    }
    Set<Part> needed = new HashSet<>(wanted.get().parts());
    if (!settings.theories().contains(Theory.FUNCTIONS)) {
      // Booleans alone go by the name QF_UF, and fit every logic.
      needed.remove(Part.FUNCTIONS);
    }
    return parts.containsAll(needed);
  }

  /** Returns a profile that has this logic's standard operators too. */
  @SuppressWarnings("deprecation") // Without the old features, lowering would avoid them always.
  SolverProfile addTo(SolverProfile profile) {
    SolverProfile sum = profile;
    for (Part part : parts) {
      sum =
          switch (part) {
            case QUANTIFIERS ->
                sum.withTheories(Theory.QUANTIFIERS)
                    .withOperators(List.of(Op.NO_PATTERN, Op.WEIGHT, Op.QID, Op.SKOLEM_ID))
                    .incompleteIn(Theory.QUANTIFIERS);
            case ARRAYS -> sum.withTheories(Theory.ARRAYS).withSorts(SortKind.ARRAY);
            case FUNCTIONS ->
                sum.withTheories(Theory.FUNCTIONS)
                    .withSorts(SortKind.FUNCTION, SortKind.UNINTERPRETED);
            case BITVECTORS -> sum.withTheories(Theory.BITVECTORS).withSorts(SortKind.BITVECTOR);
            case FLOATS ->
                sum.withTheories(Theory.FLOATING_POINT)
                    .withSorts(SortKind.FLOATING_POINT, SortKind.ROUNDING_MODE, SortKind.BITVECTOR)
                    .withFeatures(
                        Feature.ANY_FLOAT_FORMAT, Feature.INTEGRAL_ROUNDING_OF_TINY_FLOATS);
            case DATATYPES -> sum.withTheories(Theory.DATATYPES).withSorts(SortKind.DATATYPE);
            case STRINGS ->
                sum.withTheories(Theory.STRINGS)
                    .withSorts(SortKind.STRING, SortKind.REGEX, SortKind.INTEGER)
                    .incompleteIn(Theory.STRINGS);
            case INTEGERS -> sum.withTheories(Theory.ARITHMETIC).withSorts(SortKind.INTEGER);
            case REALS -> sum.withTheories(Theory.ARITHMETIC).withSorts(SortKind.REAL);
            case LINEAR -> sum;
            case NONLINEAR ->
                sum.withFeatures(Feature.NONLINEAR_ARITHMETIC).incompleteIn(Theory.ARITHMETIC);
          };
    }
    if (parts.containsAll(List.of(Part.QUANTIFIERS, Part.FUNCTIONS))) {
      sum = sum.withTheories(Theory.RECURSIVE_FUNCTIONS).incompleteIn(Theory.RECURSIVE_FUNCTIONS);
    }
    return sum.withoutOperators(EXTENSIONS.toArray(new Op[0]));
  }
}
