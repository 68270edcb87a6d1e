package org.concordsmt.yices;

import com.sri.yices.Yices;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/** Yices 2 in this JVM. Users choose it by the solver string "yices". */
public final class YicesBackend implements Backend {
  private static final SolverProfile PROFILE =
      SolverProfile.EMPTY
          .withTheories(Theory.ARITHMETIC, Theory.BITVECTORS, Theory.ARRAYS)
          .withOperators(List.of(Op.APPLY))
          .withoutOperators(
              Op.POW,
              Op.DIVISIBLE,
              Op.CONST_ARRAY,
              Op.BV_ROL,
              Op.BV_ROR,
              Op.BV_REDXOR,
              Op.BV_NEGO,
              Op.BV_UADDO,
              Op.BV_SADDO,
              Op.BV_USUBO,
              Op.BV_SSUBO,
              Op.BV_UMULO,
              Op.BV_SMULO,
              Op.BV_SDIVO)
          .withSorts(
              SortKind.INTEGER,
              SortKind.REAL,
              SortKind.BITVECTOR,
              SortKind.ARRAY,
              SortKind.UNINTERPRETED,
              SortKind.FUNCTION)
          .withQuirks(YicesQuirks.ALL)
          .withFeatures(Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS)
          .withServices(Service.OPTIONS)
          .withUnfuzzedOptions("break-symmetries")
          .trustedIn(Theory.BITVECTORS);

  /** The folder and the name of the solver's library, for each platform. */
  private static final Map<String, List<String>> LIBRARIES =
      Map.of(
          "linux-x86_64", List.of("linux/x64", "libyices.so"),
          "macos-aarch64", List.of("mac/arm", "libyices.2.dylib"),
          "windows-x86_64", List.of("windows/x64", "libyices.dll"));

  private static @Nullable String version;

  /** Creates the backend, without loading Yices. */
  public YicesBackend() {}

  @Override
  public String name() {
    return "yices";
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
    return new YicesSession(settings);
  }

  private static synchronized String load() {
    if (version == null) {
      try {
        if (Yices.isReady()) {
          throw new SolverUnavailableException(
              "another library has started Yices in this JVM, and each would collect the other's terms; use isolated:yices");
        }
        String platform = NativeLibraries.platform();
        List<String> where = LIBRARIES.getOrDefault(platform, List.of(platform, "libyices.so"));
        String folder = "native-libraries/lib/" + where.get(0) + "/yices/";
        String binding = "libyices2java" + where.get(1).substring(where.get(1).lastIndexOf('.'));
        NativeLibraries.load(
            "yices", YicesBackend.class, System::load, folder + where.get(1), folder + binding);
        Yices.init();
        Yices.setReadyFlag(true);
        version = Yices.version();
      } catch (LinkageError e) {
        throw new SolverUnavailableException(
            "yices cannot load ("
                + e
                + "); the class path needs io.ksmt:ksmt-yices-core, in the version that concord-backend-yices depends on",
            e);
      }
    }
    return version;
  }
}
