package org.concordsmt.cvc5;

import com.google.common.base.Suppliers;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Position;

/** cvc5 in this JVM. Programs reach it through the solver string "cvc5". */
public final class Cvc5Backend implements Backend {
  @SuppressWarnings("deprecation") // Without the old features, lowering would avoid them always.
  private static final SolverProfile PROFILE =
      SolverProfile.EMPTY
          .withTheories(
              EnumSet.complementOf(EnumSet.of(Theory.FINITE_FIELDS, Theory.PSEUDO_BOOLEANS))
                  .toArray(Theory[]::new))
          .withOperators(List.of(Op.NO_PATTERN, Op.QID))
          .withoutOperators(
              Op.BV_ROL,
              Op.BV_ROR,
              Op.BV_REDXOR,
              Op.FP_FROM_PARTS,
              Op.FP_TO_BITS,
              Op.AS_ARRAY,
              Op.SEQ_MAP,
              Op.SEQ_FOLD_LEFT)
          .withSorts(
              EnumSet.complementOf(EnumSet.of(SortKind.FINITE_FIELD, SortKind.PLACEHOLDER))
                  .toArray(SortKind[]::new))
          .excluding(SortKind.ARRAY, Position.ARRAY_INDEX)
          .excluding(SortKind.REGEX, Position.values())
          .withFeatures(
              Feature.NONLINEAR_ARITHMETIC,
              Feature.HIGHER_ORDER,
              Feature.CODATATYPES,
              Feature.SMALL_CONSTANT_ARRAY_EQUALITY,
              Feature.NESTED_RECURSIVE_DATATYPES,
              Feature.ANY_FLOAT_FORMAT,
              Feature.INTEGRAL_ROUNDING_OF_TINY_FLOATS,
              Feature.INCREMENTAL,
              Feature.FAILED_ASSUMPTIONS,
              Feature.RESOURCE_LIMITS)
          // That is its pace under quantifiers. Elsewhere it is up to ten times as fast.
          .countingPerSecond(20_000)
          .answering(Requests.EliminateWithin.class)
          .answering(Requests.ProveInDetail.class)
          .withLogics(
              "(HO_)?(QF_)?(ALL|SAT|(SEP_)?(AX|A|UF|C|BV|FF|FP|DT|FS|S|T|[IR]DL|[LN](IA|RA|IRA)){1,16})")
          .withQuirks(Cvc5Quirks.OF_FLOATS)
          .withQuirks(Cvc5Quirks.OWN)
          .withUnfuzzedOptions(
              "(sygus|cegis|produce|check|dump|show|partition|portfolio|fmf-fun|fmf-mbqi|mbqi-fast|oracles|lemma-inprocess|ff-trace|interpolants|abd|write|safe|force).*"
                  + "|.*(-exp|-unchecked|lang|limit|segv|interactive|incremental|copyright|quiet|filesystem|semantic|strict|wf-checking|type-checking|global-decl|global-negate"
                  + "|fresh-|dag-|expr-depth|bv-print|flatten-ho|quant-fun-wd|dt-cyclic|uf-ho-ext|uf-lazy-ll|solve-real-as-int|solve-int-as-bv|sort-inference|ho-elim|no-partial-fun"
                  + "|total|div-zero|use-approx|use-portfolio|cardinality|alpha-card|ff-disjunctive|learned-rewrite-cond|plugin|difficulty|early-exit|stdin|lfsc|alethe|finite-model-find-only).*"
                  + "|abstract-values|arrays|bags|datatypes|ff|fp|sep|uf-card|sets-ext")
          .withServices(
              Service.INTERPOLATION,
              Service.QUANTIFIER_ELIMINATION,
              Service.SIMPLIFICATION,
              Service.STATISTICS,
              Service.OPTIONS,
              Service.PROOFS,
              Service.ABDUCTION,
              Service.SYNTHESIS,
              Service.INSIGHT,
              Service.NATIVE_ACCESS)
          .trustedIn(Theory.ARITHMETIC, Theory.BITVECTORS, Theory.ARRAYS, Theory.FUNCTIONS)
          .incompleteIn(
              Theory.QUANTIFIERS,
              Theory.RECURSIVE_FUNCTIONS,
              Theory.HIGHER_ORDER,
              Theory.TRANSCENDENTALS,
              Theory.RELATIONS,
              Theory.BAGS,
              Theory.SEPARATION_LOGIC);

  private static final Supplier<String> VERSION = Suppliers.memoize(Cvc5Backend::askVersion);

  /** Creates the backend without loading the solver. */
  public Cvc5Backend() {}

  @Override
  public String name() {
    return "cvc5";
  }

  @Override
  public SolverProfile profile() {
    return PROFILE;
  }

  @Override
  public String version() {
    Binding.load();
    return VERSION.get();
  }

  private static String askVersion() {
    try (Cvc5Context context = new Cvc5Context()) {
      return context.call(() -> context.newSolver().getVersion());
    }
  }

  @Override
  public Session open(SessionSettings settings) {
    Binding.load();
    return Cvc5Session.open(settings);
  }
}
