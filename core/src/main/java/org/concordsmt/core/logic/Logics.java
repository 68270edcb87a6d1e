package org.concordsmt.core.logic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;

/** Names the smallest standard logic. */
public final class Logics {
  private static final List<Logic> STANDARD =
      parse(
          "QF_UF QF_AX QF_BV QF_LIA QF_LRA QF_FP QF_DT QF_S QF_NIA QF_NRA QF_LIRA QF_NIRA QF_ABV QF_ALIA QF_ANIA QF_BVFP QF_FPLRA QF_SLIA "
              + "QF_SNIA QF_UFBV QF_UFLIA QF_UFLRA QF_UFNIA QF_UFNRA QF_UFFP QF_UFDT QF_ABVFP QF_BVFPLRA QF_ABVFPLRA QF_AUFBV QF_AUFLIA QF_AUFNIA "
              + "QF_AUFBVFP QF_UFDTLIA QF_UFDTLIRA QF_UFDTNIA UF BV LIA LRA FP NIA NRA ABV ALIA ANIA BVFP FPLRA UFBV UFLIA UFLRA UFNIA UFDT "
              + "ABVFP BVFPLRA AUFBV AUFLIA AUFNIA AUFLIRA AUFNIRA AUFBVFP UFDTLIA UFDTNIA UFDTLIRA UFDTNIRA AUFDTLIA AUFDTLIRA AUFDTNIRA");

  private record Logic(String name, Set<Ingredient> ingredients) {}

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

  static boolean covers(String name, Set<Ingredient> used) {
    return name.equals("ALL")
        || STANDARD.stream()
            .anyMatch(logic -> logic.name().equals(name) && logic.ingredients().containsAll(used));
  }

  static String covering(Set<Ingredient> used) {
    for (Logic logic : STANDARD) {
      if (logic.ingredients().containsAll(used)) {
        return logic.name();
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
    if (term.arity() != 2) {
      return true;
    }
    Term left = term.child(0);
    boolean difference = left.op() == Op.SUB && left.arity() == 2 && overVariables(left);
    return !(overVariables(term) || (difference && term.child(1).op() == Op.LITERAL));
  }

  private static boolean overVariables(Term term) {
    return term.child(0).op() == Op.VARIABLE && term.child(1).op() == Op.VARIABLE;
  }

  /** Reads the ingredients off the names, which are listed from the smallest logic upwards. */
  private static List<Logic> parse(String names) {
    List<Logic> logics = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      String parts = name.startsWith("QF_") ? name.substring(3) : name;
      Set<Ingredient> has = EnumSet.noneOf(Ingredient.class);
      addIf(has, parts.equals(name), Ingredient.QUANTIFIERS);
      addIf(has, parts.startsWith("A"), Ingredient.ARRAYS);
      addIf(has, parts.contains("UF"), Ingredient.FUNCTIONS);
      addIf(has, parts.contains("UF") || parts.equals("AX"), Ingredient.DECLARED_SORTS);
      addIf(has, parts.contains("BV"), Ingredient.BITVECTORS);
      addIf(has, parts.contains("FP"), Ingredient.FLOATS);
      addIf(has, parts.contains("DT"), Ingredient.DATATYPES);
      addIf(has, parts.startsWith("S"), Ingredient.STRINGS);
      addIf(has, parts.contains("I"), Ingredient.INTEGERS);
      addIf(has, parts.contains("R"), Ingredient.REALS);
      addIf(has, parts.contains("N"), Ingredient.NONLINEAR);
      logics.add(new Logic(name, has));
    }
    return logics;
  }

  private static void addIf(Set<Ingredient> set, boolean condition, Ingredient ingredient) {
    if (condition) {
      set.add(ingredient);
    }
  }
}
