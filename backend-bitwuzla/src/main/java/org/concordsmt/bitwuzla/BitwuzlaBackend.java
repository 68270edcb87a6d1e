package org.concordsmt.bitwuzla;

import java.util.List;
import java.util.Objects;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.NativeLibraries;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.SolverProfile.Position;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;

/** Bitwuzla in this JVM. Users choose it by the solver string "bitwuzla". */
public final class BitwuzlaBackend implements Backend {
  @SuppressWarnings("deprecation") // Without the old features, lowering would avoid them always.
  static final SolverProfile PROFILE =
      SolverProfile.EMPTY
          .withTheories(Theory.BITVECTORS, Theory.ARRAYS, Theory.FLOATING_POINT)
          .withOperators(List.of(Op.APPLY, Op.FORALL, Op.EXISTS))
          .withoutOperators(Op.FP_FROM_REAL, Op.FP_TO_REAL, Op.FP_TO_BITS)
          .withSorts(
              SortKind.BITVECTOR,
              SortKind.FLOATING_POINT,
              SortKind.ROUNDING_MODE,
              SortKind.ARRAY,
              SortKind.FUNCTION)
          .excluding(SortKind.ARRAY, Position.ARRAY_INDEX)
          .withQuirks(BitwuzlaQuirks.OF_FLOATS)
          .withQuirks(BitwuzlaQuirks.OWN)
          .withUnfuzzedOptions(
              "(prop|write|check|dbg|produce|interpolants)-.*|sat-solver|bv-solver|pp-skeleton-preproc|nthreads|.*(limit|seed).*")
          .withFeatures(
              Feature.SYMBOLIC_CONSTANT_ARRAYS,
              Feature.ANY_FLOAT_FORMAT,
              Feature.INTEGRAL_ROUNDING_OF_TINY_FLOATS,
              Feature.INCREMENTAL,
              Feature.FAILED_ASSUMPTIONS)
          .withServices(BitwuzlaServices.SERVICES)
          .withServices(Service.NATIVE_ACCESS)
          .trustedIn(Theory.BITVECTORS, Theory.ARRAYS, Theory.FUNCTIONS)
          .incompleteIn(Theory.QUANTIFIERS, Theory.ARRAYS);

  private static @Nullable String version;

  /** Creates the backend, without loading Bitwuzla. */
  public BitwuzlaBackend() {}

  @Override
  public String name() {
    return "bitwuzla";
  }

  @Override
  public SolverProfile profile() {
    return PROFILE;
  }

  @Override
  public String version() {
    return load();
  }

  @Override
  public Session open(SessionSettings settings) {
    load();
    return new BitwuzlaSession(settings);
  }

  private static synchronized String load() {
    if (version == null) {
      try {
        // Naming the class finds a missing binding before any library is loaded.
        Objects.requireNonNull(BitwuzlaNativeJNI.class);
        NativeLibraries.load(
            "bitwuzla",
            BitwuzlaBackend.class,
            System::load,
            "native/" + NativeLibraries.platform() + "/" + System.mapLibraryName("bitwuzlaj"));
        version = BitwuzlaNativeJNI.version();
      } catch (LinkageError e) {
        throw new SolverUnavailableException(
            "bitwuzla cannot load ("
                + e
                + "); the class path needs org.sosy-lab:javasmt-solver-bitwuzla, in the version that concord-backend-bitwuzla depends on",
            e);
      }
    }
    return version;
  }
}
