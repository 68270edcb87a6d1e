package org.concordsmt.core.solving.lowering;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.SolverProfile;

/** What a solver can be asked once lowering is counted in. It finds out by lowering samples. */
public final class LoweredCapabilities implements Capabilities {
  private final SolverProfile profile;
  private final String solver;
  private final Map<Op, Support> operators = new EnumMap<>(Op.class);

  private LoweredCapabilities(SolverProfile profile, String solver) {
    this.profile = profile;
    this.solver = solver;
  }

  /** Returns the capabilities of a solver with this profile. */
  public static Capabilities of(SolverProfile profile, String solver) {
    return new LoweredCapabilities(profile, solver);
  }

  @Override
  public synchronized Support support(Op op) {
    return operators.computeIfAbsent(
        op,
        unused -> {
          // Defined functions are always written out.
          boolean own = op != Op.DEFINED_FUNCTION && profile.operators().contains(op);
          return own && !isKeptAway(op) ? Support.NATIVE : loweredIfAny(Samples.of(op));
        });
  }

  /** Tells whether quirks keep every sample of an operator from the solver. */
  private boolean isKeptAway(Op op) {
    List<Term> samples = Samples.of(op);
    return !samples.isEmpty() && samples.stream().allMatch(this::meetsObstacle);
  }

  private boolean meetsObstacle(Term sample) {
    return Admission.obstacle(profile, sample) != null;
  }

  @Override
  public Support support(SortKind kind) {
    return profile.sorts().contains(kind) ? Support.NATIVE : loweredIfAny(Samples.of(kind));
  }

  @Override
  public Support support(Theory theory) {
    return support(
        switch (theory) {
          case CORE -> Op.AND;
          case ARITHMETIC -> Op.ADD;
          case TRANSCENDENTALS -> Op.SIN;
          case BITVECTORS -> Op.BV_ADD;
          case INTEGER_BITS -> Op.UBV_TO_INT;
          case PSEUDO_BOOLEANS -> Op.AT_MOST;
          case ARRAYS -> Op.SELECT;
          case FUNCTIONS -> Op.APPLY;
          case RECURSIVE_FUNCTIONS -> Op.RECURSIVE_FUNCTION;
          case HIGHER_ORDER -> Op.LAMBDA;
          case QUANTIFIERS -> Op.FORALL;
          case CARDINALITY -> Op.SORT_CARDINALITY;
          case FLOATING_POINT -> Op.FP_ADD;
          case STRINGS -> Op.STR_CONCAT;
          case DATATYPES -> Op.CONSTRUCTOR;
          case SEQUENCES -> Op.SEQ_CONCAT;
          case SETS -> Op.SET_MEMBER;
          case RELATIONS -> Op.REL_JOIN;
          case BAGS -> Op.BAG_COUNT;
          case FINITE_FIELDS -> Op.FF_MUL;
          case SEPARATION_LOGIC -> Op.SEP_STAR;
        });
  }

  @Override
  public Support support(Service service) {
    if (profile.services().contains(service)) {
      return Support.NATIVE;
    }
    return switch (service) {
      case ENUMERATION,
          MINIMAL_CORES,
          OPTIMIZATION,
          INTERPOLATION,
          QUANTIFIER_ELIMINATION,
          HORN_CLAUSES,
          MODEL_CHECKING,
          USER_PROPAGATORS,
          STATISTICS ->
          Support.SHARED;
      case SIMPLIFICATION, OPTIONS, PROOFS, ABDUCTION, SYNTHESIS, INSIGHT, NATIVE_ACCESS, TACTICS ->
          Support.REFUSED;
    };
  }

  @Override
  @SuppressWarnings("deprecation") // Callers may still ask about the features that name defects.
  public Support support(Feature feature) {
    if (profile.features().contains(feature)) {
      return Samples.of(feature).stream().anyMatch(this::meetsObstacle)
          ? loweredIfAny(Samples.of(feature))
          : Support.NATIVE;
    }
    return switch (feature) {
      case INCREMENTAL, FAILED_ASSUMPTIONS -> Support.SHARED;
      case SYMBOLIC_CONSTANT_ARRAYS, SMALL_CONSTANT_ARRAY_EQUALITY ->
          loweredIfAny(Samples.of(Op.CONST_ARRAY));
      case INTEGRAL_ROUNDING_OF_TINY_FLOATS ->
          support(Feature.ANY_FLOAT_FORMAT) == Support.NATIVE ? Support.LOWERED : Support.REFUSED;
      default -> Support.REFUSED;
    };
  }

  @Override
  public boolean isIncomplete(Theory theory) {
    return profile.incompleteTheories().contains(theory);
  }

  @Override
  public boolean accepts(Formula formula) {
    Term term = Term.of(formula);
    try {
      new Lowering(profile, solver)
          .lower(term.sort().kind() == SortKind.BOOLEAN ? term : Terms.equal(term, term));
      return true;
    } catch (UnsupportedFeatureException e) {
      return false;
    }
  }

  private Support loweredIfAny(List<Term> samples) {
    return samples.stream().anyMatch(this::accepts) ? Support.LOWERED : Support.REFUSED;
  }
}
