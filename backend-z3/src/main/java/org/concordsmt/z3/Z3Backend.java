package org.concordsmt.z3;

import com.google.common.base.Suppliers;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Position;

/** Z3 in this JVM. Users choose it by the solver string "z3". */
public final class Z3Backend implements Backend {
  static final String NAME = "z3";

  @SuppressWarnings("deprecation") // Without the old features, lowering would avoid them always.
  static final SolverProfile PROFILE =
      SolverProfile.EMPTY
          .withTheories(
              Theory.ARITHMETIC,
              Theory.BITVECTORS,
              Theory.PSEUDO_BOOLEANS,
              Theory.ARRAYS,
              Theory.FUNCTIONS,
              Theory.RECURSIVE_FUNCTIONS,
              Theory.HIGHER_ORDER,
              Theory.FLOATING_POINT,
              Theory.STRINGS,
              Theory.SEQUENCES)
          .withOperators(
              List.of(
                  Op.FORALL,
                  Op.EXISTS,
                  Op.PATTERN,
                  Op.NO_PATTERN,
                  Op.WEIGHT,
                  Op.QID,
                  Op.SKOLEM_ID,
                  Op.PARTIAL_ORDER,
                  Op.LINEAR_ORDER,
                  Op.TREE_ORDER,
                  Op.PIECEWISE_LINEAR_ORDER,
                  Op.PI,
                  Op.SIN,
                  Op.COS,
                  Op.TAN,
                  Op.INT_TO_BV,
                  Op.UBV_TO_INT,
                  Op.SBV_TO_INT,
                  Op.CONSTRUCTOR,
                  Op.SELECTOR,
                  Op.TESTER,
                  Op.UPDATER,
                  Op.SET_EMPTY,
                  Op.SET_SINGLETON,
                  Op.SET_INSERT,
                  Op.SET_UNION,
                  Op.SET_INTERSECTION,
                  Op.SET_MINUS,
                  Op.SET_MEMBER,
                  Op.SET_SUBSET,
                  Op.SET_IS_EMPTY))
          .withoutOperators(
              Op.DEFINED_FUNCTION,
              Op.BV_REDXOR,
              Op.STR_INDEX_OF_RE,
              Op.STR_UPDATE,
              Op.STR_REVERSE,
              Op.STR_TO_LOWER,
              Op.STR_TO_UPPER,
              Op.SEQ_UPDATE,
              Op.SEQ_REVERSE)
          .withSorts(
              SortKind.INTEGER,
              SortKind.REAL,
              SortKind.BITVECTOR,
              SortKind.FLOATING_POINT,
              SortKind.ROUNDING_MODE,
              SortKind.STRING,
              SortKind.REGEX,
              SortKind.UNINTERPRETED,
              SortKind.ARRAY,
              SortKind.FUNCTION,
              SortKind.SEQUENCE,
              SortKind.SET,
              SortKind.DATATYPE,
              SortKind.TUPLE,
              SortKind.NULLABLE)
          // Z3's sets are arrays, which may be infinite. Only a set variable can be kept finite.
          .excluding(
              SortKind.SET,
              EnumSet.complementOf(EnumSet.of(Position.VARIABLE)).toArray(new Position[0]))
          .withFeatures(
              Feature.NONLINEAR_ARITHMETIC,
              Feature.HIGHER_ORDER,
              Feature.NESTED_RECURSIVE_DATATYPES,
              Feature.SYMBOLIC_CONSTANT_ARRAYS,
              Feature.SMALL_CONSTANT_ARRAY_EQUALITY,
              Feature.INTEGRAL_ROUNDING_OF_TINY_FLOATS,
              Feature.ALGEBRAIC_LITERALS,
              Feature.ANY_FLOAT_FORMAT,
              Feature.REGEX_EQUALITY,
              Feature.INCREMENTAL,
              Feature.FAILED_ASSUMPTIONS,
              Feature.RESOURCE_LIMITS)
          .withLogics(
              "HORN|QF_FD|SMTFD|(QF_)?A?(UF)?(BV)?(FP)?(DT)?([IR]DL|[LN](IA|RA|IRA))|(QF_)?A?(UF)?(BV|DT|BVDT|FPBV)")
          .withQuirks(Z3Quirks.ALL)
          .withUnfuzzedOptions(
              "(fp|opt|parallel|sls|gc|drat|dimacs|lookahead|local_search|ddfw|prob_search)\\b.*"
                  + "|.*(ignore_int|ignore_labels|array\\.weak|extensional|hi_div0|hi_fp_unspecified|div0_ackermann|enable_int2bv|elim_rem|ignore_bad_patterns"
                  + "|threads|timeout|limit|max_|_max|ctrl_c|fail_if|partial|completion|compact|validat|check|profile|restricted|local_search|ddfw|prob_search"
                  + "|nla2bv|add_bound|complete|keep_|inline_def|user_functions|skolemize|instantiations2console|axioms2|lemmas2|cancel_backup|v1|v2).*")
          .withServices(Z3Services.SERVICES)
          .answering(Requests.OptimizeWithModel.class)
          .answering(Requests.EliminateWithin.class)
          .answering(Requests.LastHornRefutation.class)
          .answering(Requests.SolveHornAsText.class)
          .countingPerSecond(3_000_000)
          .withServices(Service.NATIVE_ACCESS)
          .trustedIn(
              Theory.ARITHMETIC,
              Theory.BITVECTORS,
              Theory.ARRAYS,
              Theory.FUNCTIONS,
              Theory.PSEUDO_BOOLEANS)
          .incompleteIn(
              Theory.TRANSCENDENTALS,
              Theory.QUANTIFIERS,
              Theory.HIGHER_ORDER,
              Theory.RECURSIVE_FUNCTIONS,
              Theory.STRINGS,
              Theory.SEQUENCES);

  private static final Supplier<SolverProfile> OF_THE_BINDING =
      Suppliers.memoize(Z3Backend::profileOfTheBinding);

  /** Creates the backend, without loading Z3. */
  public Z3Backend() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SolverProfile profile() {
    return OF_THE_BINDING.get();
  }

  /** The default binding has every quirk, so only a newer one has to be loaded for its version. */
  private static SolverProfile profileOfTheBinding() {
    try {
      return Z3Binding.isNewer() ? PROFILE.forVersion(Z3Library.load()) : PROFILE;
    } catch (SolverUnavailableException reportedAtFirstUse) {
      return PROFILE;
    }
  }

  @Override
  public String version() {
    return Z3Library.load();
  }

  @Override
  public void requireOptions(SessionSettings settings) {
    Z3Library.load();
    Z3Session.requireOptions(settings);
  }

  @Override
  public Session open(SessionSettings settings) {
    Z3Library.load();
    return Z3Session.open(settings);
  }
}
