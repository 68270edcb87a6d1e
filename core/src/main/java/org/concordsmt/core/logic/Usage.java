package org.concordsmt.core.logic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.jspecify.annotations.Nullable;

/** The theories and features that some formulas use. It is immutable. */
public final class Usage {
  /** What the empty conjunction uses. */
  public static final Usage NONE = new Usage();

  private final Set<Theory> theories = EnumSet.of(Theory.CORE);
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<Ingredient> ingredients = EnumSet.noneOf(Ingredient.class);
  private List<Sort<?>> heap = List.of();

  private Usage() {}

  /** Returns what the formulas use. */
  public static Usage of(Iterable<Term> formulas) {
    return ofNodes(Walks.postOrder(formulas));
  }

  /** Returns what these nodes use themselves, whatever is below them. */
  public static Usage ofNodes(Iterable<Term> nodes) {
    Usage usage = new Usage();
    Set<Sort<?>> sorts = new HashSet<>();
    for (Term node : nodes) {
      if (node.sort().kind() != SortKind.BOOLEAN && sorts.add(node.sort())) {
        Sorts.closure(node.sort()).forEach(usage::noteSort);
      }
      usage.noteNode(node);
    }
    return usage;
  }

  /** Returns what this and the other formulas use together. */
  public Usage union(Usage other) {
    if (covers(other)) {
      return this;
    }
    Usage both = new Usage();
    for (Usage part : List.of(this, other)) {
      both.theories.addAll(part.theories);
      both.features.addAll(part.features);
      both.ingredients.addAll(part.ingredients);
      both.noteHeap(part.heap);
    }
    return both;
  }

  /** Tells whether the other formulas use nothing more than these. */
  public boolean covers(Usage other) {
    return theories.containsAll(other.theories)
        && features.containsAll(other.features)
        && ingredients.containsAll(other.ingredients)
        && (other.heap.isEmpty() || other.heap.equals(heap));
  }

  /** Returns the theories of the operators and sorts. */
  public Set<Theory> theories() {
    return Collections.unmodifiableSet(theories);
  }

  /** Returns the features that the operators and sorts need. */
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  /** Returns the sorts of the heap's locations and data, if a {@code pto} tells them. */
  public List<Sort<?>> heap() {
    return heap;
  }

  /** Returns the smallest standard logic, difference logics aside, or "ALL". */
  public String logic() {
    return Logics.covering(ingredients);
  }

  /** Tells whether a logic is known to cover the formulas; false if in doubt. */
  public boolean fits(String logic) {
    return Logics.covers(logic, ingredients);
  }

  private void noteNode(Term term) {
    Op op = term.op();
    Feature feature = Features.of(term);
    if (feature != null) {
      noteFeature(feature);
    }
    if (Features.holdsLambda(term)) {
      noteTheory(Theory.HIGHER_ORDER);
    }
    switch (op) {
      case APPLY, DEFINED_FUNCTION, LAMBDA -> {}
      case VARIABLE -> {
        if (term.sort().kind() == SortKind.FUNCTION) {
          theories.add(Theory.FUNCTIONS);
          ingredients.add(Ingredient.FUNCTIONS);
        }
      }
      default -> noteTheory(op.theory());
    }
    switch (op) {
      case SEP_POINTS_TO -> noteHeap(List.of(term.child(0).sort(), term.child(1).sort()));
      case CONST_ARRAY, WITNESS, POW -> ingredients.add(Ingredient.OTHER);
      case SORT_CARDINALITY -> noteSort(term.sortArgument().orElseThrow());
      default -> {}
    }
  }

  private void noteSort(Sort<?> sort) {
    Features.of(sort).forEach(this::noteFeature);
    switch (sort.kind()) {
      case INTEGER, REAL -> {
        theories.add(Theory.ARITHMETIC);
        ingredients.add(sort.kind() == SortKind.INTEGER ? Ingredient.INTEGERS : Ingredient.REALS);
      }
      case UNINTERPRETED -> {
        theories.add(Theory.FUNCTIONS);
        ingredients.add(Ingredient.DECLARED_SORTS);
      }
      case TUPLE, NULLABLE -> {
        noteTheory(Theory.DATATYPES);
        ingredients.add(Ingredient.OTHER);
      }
      case BITVECTOR -> noteTheory(Theory.BITVECTORS);
      case FLOATING_POINT, ROUNDING_MODE -> noteTheory(Theory.FLOATING_POINT);
      case STRING, REGEX -> noteTheory(Theory.STRINGS);
      case FINITE_FIELD -> noteTheory(Theory.FINITE_FIELDS);
      case ARRAY -> noteTheory(Theory.ARRAYS);
      case SEQUENCE -> noteTheory(Theory.SEQUENCES);
      case SET -> noteTheory(Theory.SETS);
      case BAG -> noteTheory(Theory.BAGS);
      case DATATYPE -> noteTheory(Theory.DATATYPES);
      case BOOLEAN, FUNCTION, PLACEHOLDER -> {}
    }
  }

  private void noteTheory(Theory theory) {
    if (!theories.add(theory)) {
      return;
    }
    switch (theory) {
      case CORE, ARITHMETIC, FUNCTIONS -> {}
      case QUANTIFIERS -> ingredients.add(Ingredient.QUANTIFIERS);
      case ARRAYS -> ingredients.add(Ingredient.ARRAYS);
      case BITVECTORS -> ingredients.add(Ingredient.BITVECTORS);
      case FLOATING_POINT -> ingredients.add(Ingredient.FLOATS);
      case DATATYPES -> ingredients.add(Ingredient.DATATYPES);
      case STRINGS -> ingredients.add(Ingredient.STRINGS);
      default -> ingredients.add(Ingredient.OTHER);
    }
  }

  private void noteFeature(Feature feature) {
    features.add(feature);
    switch (feature) {
      case NONLINEAR_ARITHMETIC -> ingredients.add(Ingredient.NONLINEAR);
      case SYMBOLIC_EXPONENTS, ALGEBRAIC_LITERALS -> noteFeature(Feature.NONLINEAR_ARITHMETIC);
      case HIGHER_ORDER -> noteTheory(Theory.HIGHER_ORDER);
      case CODATATYPES -> ingredients.add(Ingredient.OTHER);
      default -> {}
    }
  }

  private void noteHeap(List<Sort<?>> sorts) {
    if (heap.isEmpty()) {
      heap = sorts;
    } else if (!sorts.isEmpty() && !sorts.equals(heap)) {
      throw new SortMismatchException(
          "there is one heap, but it maps both "
              + heap.get(0)
              + " to "
              + heap.get(1)
              + " and "
              + sorts.get(0)
              + " to "
              + sorts.get(1));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Usage that && covers(that) && that.covers(this);
  }

  @Override
  public int hashCode() {
    return Objects.hash(theories, features, ingredients, heap);
  }
}
