package org.concordsmt.core.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.logic.Features;
import org.concordsmt.core.logic.Sorts;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermSet;
import org.concordsmt.core.term.Walks;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Exclusion;
import org.concordsmt.spi.SolverProfile.Position;
import org.jspecify.annotations.Nullable;

/** Decides whether a solver takes a formula as it stands. */
final class Admission {
  /** How many admitted nodes are remembered, so that shared parts are not checked again. */
  private static final int MEMORY = 1 << 20;

  /** What the formulas are that get checked. */
  enum Stage {
    /** A user's formula, which passes only if lowering would leave it alone. */
    AS_WRITTEN,
    LOWERED,
    /** A question about a model, which may name the elements of declared sorts. */
    QUESTION
  }

  private final SolverProfile profile;
  private final Stage stage;
  private final Set<Sort<?>> admittedSorts = new HashSet<>();
  private TermSet admitted = new TermSet();
  private int admittedCount;
  private @Nullable String lacking;

  Admission(SolverProfile profile, Stage stage) {
    this.profile = profile;
    this.stage = stage;
  }

  /** Returns the first thing in the formula that the solver lacks, or null. */
  @Nullable String lackIn(Term formula) {
    lacking = null;
    TermSet seen = admitted;
    // Parents are marked before their children are checked, so only a clean walk keeps its marks.
    admitted = new TermSet();
    Walks.preOrder(
        List.of(formula),
        seen,
        term -> {
          admittedCount++;
          if (lacking == null) {
            lacking = lackAt(term);
          }
          return lacking == null;
        });
    if (lacking == null && admittedCount < MEMORY) {
      admitted = seen;
    } else {
      admittedCount = 0;
      admittedSorts.clear();
    }
    return lacking;
  }

  /** Tells whether the solver has the operator of this node, in this shape. */
  static boolean takesOperator(SolverProfile profile, Term term) {
    Feature feature = Features.of(term);
    return profile.operators().contains(term.op())
        && (feature == null || profile.features().contains(feature));
  }

  private @Nullable String lackAt(Term term) {
    String inSort = lackInSort(term.sortArgument().orElse(term.sort()));
    if (inSort != null) {
      return inSort;
    }
    Op op = term.op();
    if (stage == Stage.AS_WRITTEN && needsPreparing(term)) {
      return "the formula as it is written";
    }
    if (op == Op.VARIABLE || op == Op.BOUND_VARIABLE) {
      return excluded(term.sort(), op == Op.VARIABLE ? Position.VARIABLE : Position.BOUND_VARIABLE);
    }
    if (op == Op.LITERAL && term.literal() instanceof ElementValue && stage != Stage.QUESTION) {
      return "an element of a model's declared sort as a literal";
    }
    if (op != Op.LITERAL && op != Op.LAMBDA && !profile.operators().contains(op)) {
      return op == Op.APPLY
          ? "functions"
          : "the operator " + op.smtName() + " (" + words(op.theory()) + ")";
    }
    if (Features.holdsLambda(term) && !profile.operators().contains(Op.LAMBDA)) {
      return "lambdas";
    }
    Feature feature = Features.of(term);
    if (feature != null && !profile.features().contains(feature)) {
      return words(feature);
    }
    Quirk quirk = obstacle(profile, term);
    return quirk == null ? null : term + ", because of its defect " + quirk.name();
  }

  /** Returns the first quirk that keeps this node from the solver, or null. */
  static @Nullable Quirk obstacle(SolverProfile profile, Term term) {
    for (Quirk quirk : profile.quirks()) {
      if ((quirk.remedy() == Quirk.Remedy.REWRITE || quirk.remedy() == Quirk.Remedy.REFUSE)
          && quirk.isTriggeredBy(term)) {
        return quirk;
      }
    }
    return null;
  }

  private static boolean needsPreparing(Term term) {
    return switch (term.op()) {
      case DEFINED_FUNCTION -> true;
      case APPLY -> term.child(0).op() == Op.LAMBDA || term.child(0).op() == Op.APPLY;
      default -> Arity.isAbbreviation(term) || Helpers.isMarked(term);
    };
  }

  private @Nullable String lackInSort(Sort<?> root) {
    if (admittedSorts.contains(root)) {
      return null;
    }
    for (Sort<?> sort : Sorts.closure(root)) {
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
    admittedSorts.add(root);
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
