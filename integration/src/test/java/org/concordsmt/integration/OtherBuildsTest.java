package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Objective;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Questions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Sort;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bindings other than the bundled one: chosen by {@code solver@"PATH"}, or in its way. */
class OtherBuildsTest {
  private static final IntegerFormula X = FormulaManager.create().makeVariable(Sort.INTEGER, "x");

  @TempDir Path folder;

  /** Uses Z3 through Concord and through its own classes, in the order of the arguments. */
  public static void main(String[] users) {
    for (String user : users) {
      if (user.equals("concord")) {
        System.out.println(Questions.create("z3").isSat(X.gt(0)));
      } else {
        try (com.microsoft.z3.Context z3 = new com.microsoft.z3.Context()) {
          System.out.println(z3.mkTrue());
        }
      }
    }
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void assertSolves(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(X.times(3).lt(20));
      assertThat(prover.optimizer().optimize(Objective.maximize(X)).value().orElseThrow())
          .hasToString("6");
      assertThat(prover.check(List.of(X.gt(6))).isUnsat()).isTrue();
    }
  }

  @Test
  void aJarRunsWhateverItsPathHolds() throws Exception {
    Path jar =
        Files.copy(
            jarOf(com.microsoft.z3.Z3Exception.class),
            Files.createDirectory(folder.resolve("my (new), z3+1"))
                .resolve("com.microsoft.z3.jar"));

    assertSolves("z3@\"" + jar + "\"");
    assertSolves("crosscheck:z3+z3@\"" + jar + "\"(smt.relevancy=0)");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void aFolderHasItsJarAndItsLibrariesApart() throws Exception {
    Files.copy(
        jarOf(io.github.cvc5.Kind.class),
        Files.createDirectories(folder.resolve("share/java")).resolve("cvc5.jar"));
    try (InputStream library =
        org.concordsmt.cvc5.Cvc5Backend.class.getResourceAsStream(
            "native/linux-x86_64/libcvc5jni.so")) {
      Files.copy(library, Files.createDirectory(folder.resolve("lib")).resolve("libcvc5jni.so"));
    }

    assertSolves("cvc5@\"" + folder + "\"");
  }

  @Test
  void aBuildThatIsNotThereIsNamed() {
    assertThatThrownBy(() -> assertSolves("z3@\"" + folder.resolve("gone") + "\""))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("gone");
    assertThatThrownBy(() -> assertSolves("z3@\"" + folder + "\""))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("holds no jar");
    assertThatThrownBy(() -> assertSolves("z3@newest"))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("double quotes");
  }

  @Test
  void aBindingThatDoesNotFitNamesWhatItLacks() throws IOException {
    Path empty = binding("");
    Path unlinked =
        binding(
            "static { System.loadLibrary(\"z3java\"); } public static void globalParamSet(String a, String b) {}");

    assertThatThrownBy(() -> assertSolves("z3@\"" + empty + "\""))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("Native.globalParamSet");
    assertThatThrownBy(() -> assertSolves("z3@\"" + unlinked + "\""))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining(System.mapLibraryName("z3java"));
  }

  @Test
  void aBindingThatHidesOursIsNamed() throws IOException {
    Path other = binding("");

    assertThat(Jvm.output(List.of(other), OtherBuildsTest.class, "concord"))
        .contains(other + ", hides ", "z3-turnkey");
  }

  @ParameterizedTest
  @ValueSource(strings = {"concord own", "own concord"})
  void theBindingStillServesItsOwnUsers(String order) throws IOException {
    assertThat(Jvm.output(List.of(), OtherBuildsTest.class, order.split(" ", -1)).lines())
        .containsExactly("true", "true");
  }

  @Test
  void onlyAVersionThatIsKnownLosesQuirks() {
    SolverProfile profile = new Z3Backend().profile();

    assertThat(profile.forVersion("5.3.3").quirks())
        .map(Quirk::name)
        .contains("z3-narrowing-to-a-subnormal", "z3-fma-of-constants")
        .doesNotContain("z3-fma-sticky-bit");
    assertThat(profile.forVersion("5.4.0")).isEqualTo(profile);
  }

  /** Returns a jar with a class that stands where Z3's does. */
  private Path binding(String members) throws IOException {
    Path build = Files.createTempDirectory(folder, "build");
    Path source =
        Files.writeString(
            build.resolve("Native.java"),
            "package com.microsoft.z3; public class Native {" + members + "}");
    Path jar = build.resolve("z3.jar");
    run("javac", "-proc:none", "-d", build.toString(), source.toString());
    run("jar", "cf", jar.toString(), "-C", build.toString(), "com");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
