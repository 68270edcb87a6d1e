package org.concordsmt.core.solving.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Exclusion;
import org.concordsmt.spi.SolverProfile.Position;
import org.jspecify.annotations.Nullable;

/** Decides whether a solver takes one node as it stands, whatever is below it. */
final class Admission {
  private final SolverProfile profile;
  private final Set<Sort<?>> admittedSorts = new HashSet<>();
  private final Map<Sort<?>, String> refusedSorts = new HashMap<>();

  Admission(SolverProfile profile) {
    this.profile = profile;
  }

  /** Tells whether the solver has the operator of this node, in this shape. */
  static boolean takesOperator(SolverProfile profile, Term term) {
    Feature feature = Features.of(term);
    return profile.operators().contains(term.op())
        && (feature == null || profile.features().contains(feature));
  }

  /** Returns what the solver lacks for this node, or null if it takes it. */
  @Nullable String lackAt(Term term) {
    Op op = term.op();
    Sort<?> sort = op.takesSort() ? term.sortArgument().orElse(term.sort()) : term.sort();
    String lacking =
        admittedSorts.contains(sort) ? null : refusedSorts.computeIfAbsent(sort, this::lackInSort);
    lacking = lacking == null ? lackInOperator(term) : lacking;
    Quirk quirk = lacking == null ? obstacle(profile, term) : null;
    return quirk == null
        ? lacking
        : "this use of " + op.smtName() + ", because of its defect " + quirk.name();
  }

  private @Nullable String lackInOperator(Term term) {
    Op op = term.op();
    if (op == Op.VARIABLE || op == Op.BOUND_VARIABLE) {
      return excluded(term.sort(), op == Op.VARIABLE ? Position.VARIABLE : Position.BOUND_VARIABLE);
    }

    if (op != Op.LITERAL && op != Op.LAMBDA && !profile.operators().contains(op)) {
      return op == Op.APPLY
          ? "functions"
          : "the operator " + op.smtName() + " (" + words(op.theory()) + ")";
    }
    if (op == Op.RECURSIVE_FUNCTION && !Binders.looseVariables(term).isEmpty()) {
      return "a recursive function that uses a variable bound outside it";
    }
    if (Features.holdsLambda(term) && !profile.operators().contains(Op.LAMBDA)) {
      return "lambdas";
    }
    Feature feature = Features.of(term);
    return feature != null && !profile.features().contains(feature) ? words(feature) : null;
  }

  /** Returns the first quirk that keeps this node from the solver, or null. */
  static @Nullable Quirk obstacle(SolverProfile profile, Term term) {
    List<Quirk> quirks = profile.quirks();
    for (int i = 0; i < quirks.size(); i++) {
      if (keepsAway(quirks.get(i)) && quirks.get(i).isTriggeredBy(term)) {
        return quirks.get(i);
      }
    }
    return null;
  }

  static boolean keepsAway(Quirk quirk) {
    return quirk.remedy() == Quirk.Remedy.REWRITE || quirk.remedy() == Quirk.Remedy.REFUSE;
  }

  private @Nullable String lackInSort(Sort<?> root) {
    Set<Sort<?>> met = new HashSet<>();
    for (Sort<?> sort :
        Sorts.closure(root, part -> !admittedSorts.contains(part) && met.add(part))) {
      if (!profile.sorts().contains(sort.kind())) {
        return "the sort " + sort + " (" + words(sort.kind()) + ")";
      }
      for (Feature feature : Features.of(sort)) {
        if (!profile.features().contains(feature)) {
          return words(feature) + ", as in the sort " + sort;
        }
      }
      List<Sort<?>> parts = Sorts.parts(sort);
      for (int i = 0; i < parts.size(); i++) {
        String excluded = excluded(parts.get(i), position(sort, i == parts.size() - 1));
        if (excluded != null) {
          return excluded;
        }
      }
    }
    admittedSorts.addAll(met);
    return null;
  }

  private static Position position(Sort<?> container, boolean last) {
    return switch (container.kind()) {
      case ARRAY -> last ? Position.ARRAY_ELEMENT : Position.ARRAY_INDEX;
      case FUNCTION -> last ? Position.FUNCTION_RESULT : Position.FUNCTION_PARAMETER;
      case SEQUENCE, SET, BAG -> Position.COLLECTION_ELEMENT;
      default -> Position.DATATYPE_FIELD;
    };
  }

  private @Nullable String excluded(Sort<?> sort, Position position) {
    return profile.exclusions().contains(new Exclusion(sort.kind(), position))
        ? "the sort " + sort + " for a " + words(position)
        : null;
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
