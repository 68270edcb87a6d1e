package org.concordsmt.javasmt.backend;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Position;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.SolverContext;

/** One solver of JavaSMT. Its profile holds only what JavaSMT gives the meaning of SMT-LIB. */
final class JavaSmtBackend implements Backend {
  private static final SolverProfile FUNCTIONS =
      SolverProfile.EMPTY
          .withOperators(List.of(Op.APPLY))
          .withSorts(SortKind.FUNCTION)
          .withFeatures(Feature.INCREMENTAL)
          .trustedIn(Theory.ARITHMETIC, Theory.BITVECTORS, Theory.ARRAYS, Theory.FUNCTIONS);

  private final Solvers solver;
  private final SolverProfile profile;

  private JavaSmtBackend(Solvers solver) {
    this.solver = solver;
    this.profile =
        switch (solver) {
          case SMTINTERPOL ->
              cores(declaredSorts(arrays(reals(integers(FUNCTIONS)))))
                  .withServices(Service.INTERPOLATION)
                  .answering(Requests.InterpolateTree.class);
          // OpenSMT has no models of arrays, and no conversion between integers and reals.
          case OPENSMT ->
              cores(declaredSorts(integers(FUNCTIONS)))
                  .withSorts(SortKind.REAL)
                  .withOperators(List.of(Op.REAL_DIV))
                  .withServices(Service.INTERPOLATION)
                  .answering(Requests.InterpolateTree.class);
          // Princess has bit-vectors, but fails or does not finish on single operators of 64 bits.
          case PRINCESS ->
              cores(quantifiers(declaredSorts(arrays(integers(FUNCTIONS)))))
                  .excluding(SortKind.BOOLEAN, Position.BOUND_VARIABLE)
                  // JavaSMT cannot hand it a Boolean where it wants a term.
                  .excluding(SortKind.BOOLEAN, Position.ARRAY_INDEX, Position.ARRAY_ELEMENT)
                  .withServices(Service.INTERPOLATION)
                  .answering(Requests.InterpolateTree.class);
          case Z3, CVC4, CVC5 -> cores(quantifiers(arrays(bitvectors(reals(integers(FUNCTIONS))))));
          case MATHSAT5 ->
              cores(arrays(bitvectors(reals(integers(FUNCTIONS)))))
                  .withServices(Service.INTERPOLATION)
                  .answering(Requests.InterpolateTree.class);
          case YICES2 -> cores(bitvectors(reals(integers(FUNCTIONS))));
          case BOOLECTOR, BITWUZLA -> arrays(bitvectors(FUNCTIONS));
        };
  }

  static Backend named(String name) {
    for (Solvers solver : Solvers.values()) {
      if (solver.name().equalsIgnoreCase(name)) {
        return new JavaSmtBackend(solver);
      }
    }
    throw new InvalidArgumentException(
        "JavaSMT has no solver "
            + name
            + "; it has "
            + Arrays.toString(Solvers.values()).toLowerCase(Locale.ROOT));
  }

  private static SolverProfile integers(SolverProfile base) {
    return base.withSorts(SortKind.INTEGER)
        .withOperators(
            List.of(
                Op.NEG, Op.ADD, Op.SUB, Op.MUL, Op.INT_DIV, Op.MOD, Op.LT, Op.LE, Op.GT, Op.GE));
  }

  private static SolverProfile reals(SolverProfile base) {
    return base.withSorts(SortKind.REAL).withOperators(List.of(Op.REAL_DIV, Op.TO_REAL, Op.TO_INT));
  }

  private static SolverProfile bitvectors(SolverProfile base) {
    return base.withSorts(SortKind.BITVECTOR)
        .withOperators(
            List.of(
                Op.BV_CONCAT,
                Op.BV_EXTRACT,
                Op.BV_ZERO_EXTEND,
                Op.BV_SIGN_EXTEND,
                Op.BV_NOT,
                Op.BV_NEG,
                Op.BV_AND,
                Op.BV_OR,
                Op.BV_XOR,
                Op.BV_ADD,
                Op.BV_MUL,
                Op.BV_SUB,
                Op.BV_UDIV,
                Op.BV_UREM,
                Op.BV_SDIV,
                Op.BV_SREM,
                Op.BV_SMOD,
                Op.BV_SHL,
                Op.BV_LSHR,
                Op.BV_ASHR,
                Op.BV_ULT,
                Op.BV_ULE,
                Op.BV_UGT,
                Op.BV_UGE,
                Op.BV_SLT,
                Op.BV_SLE,
                Op.BV_SGT,
                Op.BV_SGE));
  }

  private static SolverProfile arrays(SolverProfile base) {
    return base.withSorts(SortKind.ARRAY)
        .withTheories(Theory.ARRAYS)
        .excluding(SortKind.ARRAY, Position.ARRAY_INDEX);
  }

  /** Integers stand in for declared sorts, whose size only arrays and quantifiers could tell. */
  private static SolverProfile declaredSorts(SolverProfile base) {
    return base.withSorts(SortKind.UNINTERPRETED)
        .excluding(
            SortKind.UNINTERPRETED,
            Position.ARRAY_INDEX,
            Position.ARRAY_ELEMENT,
            Position.BOUND_VARIABLE);
  }

  private static SolverProfile quantifiers(SolverProfile base) {
    return base.withOperators(List.of(Op.FORALL, Op.EXISTS)).incompleteIn(Theory.QUANTIFIERS);
  }

  private static SolverProfile cores(SolverProfile base) {
    return base.withFeatures(Feature.FAILED_ASSUMPTIONS);
  }

  @Override
  public String name() {
    return "javasmt:" + solver.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public SolverProfile profile() {
    return profile;
  }

  @Override
  public String version() {
    try (SolverContext context =
        context(Configuration.defaultConfiguration(), ShutdownNotifier.createDummy())) {
      return context.getVersion();
    }
  }

  @Override
  public Session open(SessionSettings settings) {
    ShutdownManager shutdown = ShutdownManager.create();
    Map<String, String> options = new LinkedHashMap<>();
    settings
        .seed()
        .ifPresent(
            seed ->
                options.put(
                    "solver.randomSeed",
                    Integer.toString(Long.hashCode(seed) & Integer.MAX_VALUE)));
    options.putAll(settings.options());
    return new JavaSmtSession(
        name(),
        context(options, shutdown),
        question -> context(forInterpolation(question, options), shutdown),
        shutdown,
        settings);
  }

  /** OpenSMT interpolates in one theory at a time, and has to be told which. */
  private Map<String, String> forInterpolation(
      Requests.InterpolateTree question, Map<String, String> options) {
    Map<String, String> all = new LinkedHashMap<>(options);
    if (solver == Solvers.OPENSMT) {
      boolean reals =
          Walks.find(Term.listOf(question.nodes()), term -> term.sort().kind() == SortKind.REAL)
              .isPresent();
      all.putIfAbsent("solver.opensmt.logic", reals ? "QF_LRA" : "QF_LIA");
    }
    return all;
  }

  private SolverContext context(Map<String, String> options, ShutdownManager shutdown) {
    try {
      Configuration configuration = Configuration.builder().setOptions(options).build();
      SolverContext context = context(configuration, shutdown.getNotifier());
      if (!configuration.getUnusedProperties().isEmpty()) {
        context.close();
        throw new InvalidArgumentException(
            name()
                + " has no option "
                + String.join(", ", new TreeSet<>(configuration.getUnusedProperties())));
      }
      return context;
    } catch (InvalidConfigurationException e) {
      throw new InvalidArgumentException(name() + " refuses its options: " + e.getMessage(), e);
    }
  }

  private SolverContext context(Configuration configuration, ShutdownNotifier shutdown) {
    try {
      return SolverContextFactory.createSolverContext(
          configuration, LogManager.createNullLogManager(), shutdown, solver);
    } catch (InvalidConfigurationException | LinkageError e) {
      if (e instanceof LinkageError || e.getCause() instanceof LinkageError) {
        throw new SolverUnavailableException(
            name()
                + " cannot load ("
                + Throwables.getRootCause(e)
                + "); add its binding to the class path, and its libraries to java.library.path",
            e);
      }
      throw new InvalidArgumentException(name() + " refuses its options: " + e.getMessage(), e);
    }
  }
}
