package org.concordsmt.core.formula.logic;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/** Names the smallest standard logic. */
public final class Logics {
  /** The logic in which solvers take Horn clauses. */
  public static final String HORN = "HORN";

  private static final String WORDS_AND_NUMBERS = "QF_AUFBVLIRA";

  /** The names are listed from the smallest logic upwards. */
  private static final Map<String, Long> STANDARD =
      Maps.toMap(
          Splitter.on(' ')
              .split(
                  "QF_UF QF_AX QF_BV QF_LIA QF_LRA QF_FP QF_DT QF_S QF_NIA QF_NRA QF_LIRA QF_NIRA QF_ABV QF_ALIA QF_ANIA QF_BVFP QF_FPLRA QF_SLIA "
                      + "QF_SNIA QF_UFBV QF_UFLIA QF_UFLRA QF_UFNIA QF_UFNRA QF_UFFP QF_UFDT QF_ABVFP QF_BVFPLRA QF_ABVFPLRA QF_AUFBV QF_AUFLIA QF_AUFNIA "
                      + "QF_AUFBVFP QF_UFDTLIA QF_UFDTLIRA QF_UFDTNIA UF BV LIA LRA FP NIA NRA ABV ALIA ANIA BVFP FPLRA UFBV UFLIA UFLRA UFNIA UFDT "
                      + "ABVFP BVFPLRA AUFBV AUFLIA AUFNIA AUFLIRA AUFNIRA AUFBVFP UFDTLIA UFDTNIA UFDTLIRA UFDTNIRA AUFDTLIA AUFDTLIRA AUFDTNIRA"),
          Logics::ingredients);

  private static final Pattern COMPOSED =
      Pattern.compile("(QF_)?(?=.)(AX|A)?(UF|BV|FP|FF|DT|FS|S|[IR]DL|[LN](IA|RA|IRA)T?){0,12}");

  private Logics() {}

  /** Returns the smallest logic of the formulas, difference logics included, or "ALL". */
  public static String smallest(List<Term> formulas) {
    String logic = Usage.of(formulas).logic();
    String difference =
        switch (logic) {
          case "QF_LIA" -> "QF_IDL";
          case "QF_LRA" -> "QF_RDL";
          default -> logic;
        };
    return difference.equals(logic)
            || Walks.find(formulas, Logics::leavesDifferenceLogic).isPresent()
        ? logic
        : difference;
  }

  static boolean covers(String name, long used) {
    Long ingredients = STANDARD.get(name);
    return ingredients == null ? name.equals("ALL") : (used & ~ingredients) == 0;
  }

  /**
   * Returns the logic of formulas, or if no standard one mixes their bit-vectors and numbers, a
   * name for that mixture.
   */
  public static String family(Usage usage) {
    String logic = usage.logic();
    return logic.equals("ALL") && usage.isWithin(ingredients(WORDS_AND_NUMBERS))
        ? WORDS_AND_NUMBERS
        : logic;
  }

  /** Tells whether a logic is not composed of theories, as {@code HORN} is not. */
  public static boolean isSpecial(String name) {
    return !name.equals("ALL") && !COMPOSED.matcher(name).matches();
  }

  /**
   * Tells whether a logic beyond the standard ones may cover formulas, as far as its name tells.
   *
   * @param all the formulas if no more will come, without which a difference logic is in doubt
   */
  public static boolean mayCover(String name, Usage usage, Optional<List<Term>> all) {
    if (isSpecial(name)) {
      return true;
    }
    return !name.equals("ALL")
        && !STANDARD.containsKey(name)
        && usage.isWithin(ingredients(name))
        && (!name.contains("DL")
            || all.filter(terms -> Walks.find(terms, Logics::leavesDifferenceLogic).isEmpty())
                .isPresent());
  }

  static String covering(long used) {
    for (Map.Entry<String, Long> logic : STANDARD.entrySet()) {
      if ((used & ~logic.getValue()) == 0) {
        return logic.getKey();
      }
    }
    return "ALL";
  }

  private static boolean leavesDifferenceLogic(Term term) {
    if (term.sort().kind() != SortKind.BOOLEAN
        || term.operands().stream()
            .allMatch(operand -> operand.sort().kind() == SortKind.BOOLEAN)) {
      return false;
    }
    if (term.arity() != 2 || term.op() == Op.APPLY) {
      return true;
    }
    Term left = term.child(0);
    boolean difference = left.op() == Op.SUB && left.arity() == 2 && overVariables(left);
    return !(overVariables(term) || (difference && term.child(1).op() == Op.LITERAL));
  }

  private static boolean overVariables(Term term) {
    return term.child(0).op() == Op.VARIABLE && term.child(1).op() == Op.VARIABLE;
  }

  private static long ingredients(String name) {
    String parts = name.startsWith("QF_") ? name.substring(3) : name;
    long has = bitIf(parts.equals(name), Ingredient.QUANTIFIERS);
    has |= bitIf(parts.startsWith("A"), Ingredient.ARRAYS);
    has |= bitIf(parts.contains("UF"), Ingredient.FUNCTIONS);
    has |= bitIf(parts.contains("UF") || parts.equals("AX"), Ingredient.DECLARED_SORTS);
    has |= bitIf(parts.contains("BV"), Ingredient.BITVECTORS);
    has |= bitIf(parts.contains("FP"), Ingredient.FLOATS);
    has |= bitIf(parts.contains("DT"), Ingredient.DATATYPES);
    has |= bitIf(parts.replace("FS", "").contains("S"), Ingredient.STRINGS);
    has |= bitIf(parts.contains("I"), Ingredient.INTEGERS);
    has |= bitIf(parts.contains("R"), Ingredient.REALS);
    has |= bitIf(parts.contains("N"), Ingredient.NONLINEAR);
    return has;
  }

  private static long bitIf(boolean condition, Ingredient ingredient) {
    return condition ? UsageBits.bit(ingredient) : 0;
  }
}
