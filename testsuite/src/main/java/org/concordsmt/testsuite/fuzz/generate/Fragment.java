package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;

/**
 * What generated formulas may use.
 *
 * @param numbers Int, Real, both or neither
 * @param extensions whether to go beyond what the standard logics of these theories have
 */
record Fragment(
    Set<Theory> theories, List<Sort<?>> numbers, Arithmetic arithmetic, boolean extensions) {
  enum Arithmetic {
    DIFFERENCES,
    LINEAR,
    NONLINEAR
  }

  private static final Pattern NAME =
      Pattern.compile(
          "(?<higher>HO_)?(?<free>QF_)?(?<sep>SEP_)?(?<arrays>AX|A)?(?<functions>UF)?(?<cardinality>C)?(?<bv>BV)?(?<fields>FF)?(?<fp>FP)?(?<datatypes>DT)?(?<strings>S)?"
              + "((?<difference>[IR])DL|(?<degree>[LN])(?<numbers>IR|I|R)A(?<transcendental>T)?)?(?<sets>FS)?");

  private static final ImmutableMap<String, Theory> PARTS =
      ImmutableMap.<String, Theory>builder()
          .put("higher", Theory.HIGHER_ORDER)
          .put("sep", Theory.SEPARATION_LOGIC)
          .put("arrays", Theory.ARRAYS)
          .put("functions", Theory.FUNCTIONS)
          .put("cardinality", Theory.CARDINALITY)
          .put("bv", Theory.BITVECTORS)
          .put("fields", Theory.FINITE_FIELDS)
          .put("fp", Theory.FLOATING_POINT)
          .put("datatypes", Theory.DATATYPES)
          .put("strings", Theory.STRINGS)
          .put("transcendental", Theory.TRANSCENDENTALS)
          .put("sets", Theory.SETS)
          .buildOrThrow();

  /** The logics in wide use, in which several solvers can be compared. */
  private static final List<String> COMMON =
      Splitter.on(' ')
          .splitToList(
              "QF_BV QF_ABV QF_AUFBV QF_UF QF_AX QF_LIA QF_LRA QF_IDL QF_NIA QF_NRA QF_AUFLIRA QF_FP QF_BVFP QF_SLIA QF_UFDTLIA BV LIA UF");

  /**
   * Logics whose enumerations, records and declared sorts some solver takes only as bit-vectors.
   */
  private static final List<String> LOWERED =
      List.of("DT", "BVDT", "ABVDT", "QF_BVDT", "QF_ABVDT", "QF_AUFBVDT", "QF_UFBVFF");

  /**
   * Returns the logics to draw from for a name: an SMT-LIB logic, a theory such as "bags", or
   * "ALL".
   *
   * @throws InvalidArgumentException if it is none of these
   */
  static List<Fragment> named(String name) {
    String upper = name.toUpperCase(Locale.ROOT).replace('-', '_');
    if (upper.equals("ALL") || upper.equals("QF_ALL")) {
      return Stream.concat(
              COMMON.stream().map(Fragment::standard),
              Stream.of(Theory.values()).map(Fragment::around))
          .filter(logic -> upper.equals("ALL") || !logic.has(Theory.QUANTIFIERS))
          .toList();
    }
    return List.of(
        Stream.of(Theory.values())
            .filter(theory -> theory.name().equals(upper))
            .findFirst()
            .map(Fragment::around)
            .orElseGet(() -> standard(upper)));
  }

  /** As {@link #named}; where there is a choice, with more of the sorts that get lowered. */
  static List<Fragment> forConversations(String name) {
    List<Fragment> logics = named(name);
    return logics.size() == 1
        ? logics
        : Stream.concat(logics.stream(), LOWERED.stream().map(Fragment::standard))
            .filter(
                logic ->
                    !logic.has(Theory.SEPARATION_LOGIC)
                        && logic.arithmetic != Arithmetic.DIFFERENCES)
            .filter(logic -> name.equalsIgnoreCase("ALL") || !logic.has(Theory.QUANTIFIERS))
            .toList();
  }

  private static Fragment standard(String name) {
    Matcher parts = NAME.matcher(name);
    if (name.isEmpty() || name.endsWith("_") || !parts.matches()) {
      throw new InvalidArgumentException(
          "unknown logic "
              + name
              + ": expected an SMT-LIB logic such as QF_ABV, ALL, or a theory among "
              + Stream.of(Theory.values())
                  .map(theory -> theory.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                  .toList());
    }
    Set<Theory> theories = EnumSet.of(Theory.CORE);
    PARTS.forEach(
        (group, theory) -> theories.add(parts.group(group) == null ? Theory.CORE : theory));
    theories.add(parts.group("free") == null ? Theory.QUANTIFIERS : Theory.CORE);
    String letters =
        Objects.requireNonNullElse(
            parts.group("numbers"), Objects.requireNonNullElse(parts.group("difference"), ""));
    theories.add(letters.isEmpty() ? Theory.CORE : Theory.ARITHMETIC);
    List<Sort<?>> numbers =
        letters
            .chars()
            .<Sort<?>>mapToObj(letter -> letter == 'I' ? Sort.INTEGER : Sort.REAL)
            .toList();
    Arithmetic arithmetic =
        parts.group("difference") != null
            ? Arithmetic.DIFFERENCES
            : "N".equals(parts.group("degree")) ? Arithmetic.NONLINEAR : Arithmetic.LINEAR;
    return new Fragment(theories, numbers, arithmetic, false);
  }

  /** Returns all of a theory, with what it needs of others. */
  static Fragment around(Theory theory) {
    Fragment base =
        standard(
            switch (theory) {
              case CORE, PSEUDO_BOOLEANS -> "QF_UF";
              case ARITHMETIC -> "QF_NIRA";
              case TRANSCENDENTALS -> "QF_NRA";
              case BITVECTORS -> "QF_BV";
              case ARRAYS -> "QF_ABV";
              case INTEGER_BITS -> "QF_BVLIA";
              case FUNCTIONS, HIGHER_ORDER -> "QF_AUFBVLIA";
              case QUANTIFIERS -> "UFBVDT";
              case CARDINALITY -> "UF";
              case FLOATING_POINT -> "QF_BVFPLRA";
              case DATATYPES -> "QF_BVDTLIA";
              case RELATIONS -> "QF_LIAFS";
              case FINITE_FIELDS -> "QF_FF";
              case STRINGS, SEQUENCES, SETS, BAGS, RECURSIVE_FUNCTIONS, SEPARATION_LOGIC ->
                  "QF_LIA";
            });
    return new Fragment(
        Sets.union(base.theories, Set.of(theory)).immutableCopy(),
        base.numbers,
        base.arithmetic,
        true);
  }

  /** Returns a logic in which values of many sorts can lie inside others. */
  static Fragment ofContainers() {
    Fragment base = standard("QF_AUFBVFPDTLIRAFS");
    return new Fragment(
        Sets.union(base.theories, Set.of(Theory.SEQUENCES)).immutableCopy(),
        base.numbers,
        base.arithmetic,
        true);
  }

  /** Returns what some formulas use. */
  static Fragment of(List<Term> formulas) {
    Usage usage = Usage.of(formulas);
    return new Fragment(
        usage.theories(),
        List.of(),
        usage.features().contains(Feature.NONLINEAR_ARITHMETIC)
            ? Arithmetic.NONLINEAR
            : Arithmetic.LINEAR,
        false);
  }

  Fragment without(Theory... dropped) {
    return new Fragment(
        Sets.difference(theories, Set.of(dropped)), numbers, arithmetic, extensions);
  }

  /** Difference logic cannot pin a symbol to a value. */
  boolean allowsPins() {
    return arithmetic != Arithmetic.DIFFERENCES;
  }

  boolean has(Theory theory) {
    return theories.contains(theory);
  }

  /** Tells whether this logic has a sort, and all that it is made of. */
  boolean has(Sort<?> sort) {
    return Sorts.closure(sort).stream()
        .allMatch(
            part ->
                switch (part.kind()) {
                  case INTEGER -> numbers.contains(part) || has(Theory.STRINGS);
                  case REAL -> numbers.contains(part);
                  case BITVECTOR -> has(Theory.BITVECTORS) || (extensions && !part.equals(sort));
                  case FLOATING_POINT, ROUNDING_MODE -> has(Theory.FLOATING_POINT);
                  case UNINTERPRETED -> has(Theory.FUNCTIONS);
                  default -> true;
                });
  }

  /** Returns the operators that can stand at the root of a generated term. */
  List<Op> operators() {
    return Stream.of(Op.values())
        .filter(
            op ->
                has(op.theory())
                    && !op.isHint()
                    && switch (op) {
                      case LITERAL, VARIABLE, BOUND_VARIABLE -> false;
                      case PARTIAL_ORDER, LINEAR_ORDER, TREE_ORDER, PIECEWISE_LINEAR_ORDER ->
                          extensions;
                      case CONST_ARRAY, POW, WITNESS -> extensions;
                      case FP_TO_UBV, FP_TO_SBV, FP_TO_BITS -> has(Theory.BITVECTORS);
                      case FP_FROM_REAL, FP_TO_REAL -> numbers.contains(Sort.REAL);
                      case TO_REAL, TO_INT, IS_INT -> numbers.size() == 2;
                      default ->
                          op.theory() != Theory.ARITHMETIC || arithmetic != Arithmetic.DIFFERENCES;
                    })
        .toList();
  }

  /** Tells whether the root of a term stays within this logic. */
  boolean admits(Term term) {
    Feature feature = Features.of(term);
    if (feature == Feature.NONLINEAR_ARITHMETIC) {
      return arithmetic == Arithmetic.NONLINEAR;
    }
    if (term.op() == Op.SEP_POINTS_TO || term.op() == Op.SEP_NIL) {
      // There is one heap, so all cells must have the same sorts.
      return (term.arity() == 0 ? List.of(term) : term.operands())
          .stream().allMatch(part -> part.sort().equals(Sort.INTEGER));
    }
    return feature == null
        || (feature == Feature.HIGHER_ORDER ? has(Theory.HIGHER_ORDER) : extensions);
  }
}
