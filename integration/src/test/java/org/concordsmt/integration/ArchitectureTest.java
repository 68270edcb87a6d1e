package org.concordsmt.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the shape that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String[] BACKENDS = {
    "org.concordsmt.z3..",
    "org.concordsmt.cvc5..",
    "org.concordsmt.bitwuzla..",
    "org.concordsmt.yices.."
  };
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/integration/"))
          .importPackages("org.concordsmt");

  @Test
  void packagesHaveNoCycles() {
    // The API and its internal package are one unit, split only so that one half is not exported.
    slices()
        .matching("org.concordsmt.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage("org.concordsmt.api.internal"),
            JavaClass.Predicates.resideInAPackage("org.concordsmt.api"))
        .check(PRODUCT);
  }

  @Test
  void eachGroupOfCoreUsesOnlyThoseBeforeIt() {
    List<String> groups =
        Stream.of(
                "formula",
                "proof",
                "text",
                "manager",
                "solving",
                "reasoning",
                "interpreter",
                "prover")
            .map(group -> "org.concordsmt.core." + group + "..")
            .toList();
    classes()
        .that()
        .resideInAPackage("org.concordsmt.core..")
        .should()
        .resideInAnyPackage(groups.toArray(String[]::new))
        .check(PRODUCT);
    for (int i = 1; i < groups.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(groups.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(groups.subList(i, groups.size()).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void theKernelUsesOnlyFormulasAndTheEvaluator() {
    classes()
        .that()
        .resideInAPackage("org.concordsmt.core.proof.kernel")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.concordsmt.core.proof.kernel",
            "org.concordsmt.core.formula.term",
            "org.concordsmt.core.formula.value",
            "org.concordsmt.core.formula.eval",
            "org.concordsmt.api",
            "java..",
            "com.google.common..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyABackendTouchesItsSolver() {
    noClasses()
        .that()
        .resideOutsideOfPackages(BACKENDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BACKENDS)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.microsoft.z3..", "io.github.cvc5..", "org.sosy_lab.java_smt.solvers..")
        .check(PRODUCT);
  }

  @Test
  void backendsNeedOnlyWhatIsPublic() {
    noClasses()
        .that()
        .resideInAnyPackage(BACKENDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.concordsmt.core..", "org.concordsmt.api.internal")
        .check(PRODUCT);
  }

  @Test
  void apiAndCoreNeedOnlyGuavaAndJSpecify() {
    String[] ours = {"org.concordsmt.api..", "org.concordsmt.core..", "org.concordsmt.spi"};
    classes()
        .that()
        .resideInAnyPackage(ours)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(
                    Arrays.stream(ours),
                    Stream.of("java..", "com.google.common..", "org.jspecify.."))
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                .map(found -> found.getName()))
        .isEmpty();
  }

  /**
   * A solver's name as a whole string is how code would tell solvers apart; class files do not show
   * strings to ArchUnit.
   */
  @Test
  void noCodeOutsideABackendNamesASolver() throws IOException {
    Pattern name =
        Pattern.compile(
            "^(?!\\s*(/?\\*|//)).*\"(isolated:)?(z3|cvc5|bitwuzla|yices)\"",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("api", "core", "backend-process", "testsuite", "cli", "cluster")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        // A dialect is a way to reply, on any solver, and is named after the one that it is from.
        files
            .filter(Files::isRegularFile)
            .filter(file -> !file.endsWith("Dialect.java"))
            .forEach(sources::add);
      }
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(name.matcher(Files.readString(source)).find())
          .as("%s names a solver", source)
          .isFalse();
    }
  }
}
