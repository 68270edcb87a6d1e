package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The testing commands on real executables, and on wrappers around them that have one fault each.
 */
@EnabledOnOs(OS.LINUX)
class ExecutablesTest {
  /** Spares each wrapper its examination. */
  private static final String ABILITIES =
      """
      {"%s": {"sorts": ["BOOLEAN", "BITVECTOR", "UNINTERPRETED"],
        "operators": ["VARIABLE", "LITERAL", "NOT", "AND", "OR", "IMPLIES", "EQUAL", "ITE", "BV_ADD", "BV_ULT", "BV_EXTRACT", "BV_CONCAT", "BV_ZERO_EXTEND"%s],
        "commands": ["push", "check-sat-assuming", "get-unsat-assumptions", "get-unsat-core", "get-proof", "get-model", "get-value",
          "get-assignment", "get-assertions", "reset", "reset-assertions", "get-info", "get-option", "echo", "exit", "print-success", "global-declarations"]}}
      """;

  @TempDir Path folder;

  @BeforeAll
  static void requireExecutables() {
    assumeTrue(
        Boolean.getBoolean("concord.test.requireAll")
            || Stream.of("z3", "cvc5")
                .allMatch(name -> Files.isExecutable(Path.of("/usr/bin", name))),
        "apt-get install z3 cvc5");
  }

  private String wrapper(String pipeline) throws IOException {
    return "process:sh " + Files.writeString(folder.resolve("solver.sh"), pipeline + "\n");
  }

  private Path abilities(String solver, String moreOperators) throws IOException {
    return Files.writeString(
        folder.resolve("abilities.json"),
        ABILITIES.replaceFirst("%s", solver).replace("%s", moreOperators));
  }

  @Test
  void anExecutableIsExaminedOnceAndTestedOnWhatItHas() throws IOException {
    Path file = folder.resolve("found.json");
    Run run =
        Run.of(
            "conformance",
            "--solvers",
            "process:cvc5 -i",
            "--abilities",
            file,
            "--no-isolation",
            "--only",
            "protocol,arrays/store,sequences/seq-unit,core/equal");
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out())
        .contains("write-chains")
        .containsPattern("sequences/seq-unit/literals +sat")
        .containsPattern("protocol/cores/names +ok");
    assertThat(Files.readString(file))
        .contains("SEQ_UNIT", "SET_UNION", "get-unsat-core")
        .doesNotContain("BV_NEG_OVERFLOW");
  }

  private Object[] conformance(String solver, Object... more) throws IOException {
    return Stream.concat(
            Stream.of(
                "conformance",
                "--solvers",
                solver,
                "--abilities",
                abilities(solver, ""),
                "--no-isolation"),
            Stream.of(more))
        .toArray();
  }

  @Test
  void anOperatorArrivesUnchangedOrTheRowSaysSo() throws IOException {
    String solver = wrapper("sed -u 's/bvuaddo/bvult/g' | z3 -in");
    Path rows = folder.resolve("rows.jsonl");
    Object[] command =
        conformance(solver, "--only", "bitvectors/bv-uaddo/literals", "--json", rows);
    assertThat(Run.of(command).status()).isZero();
    assertThat(Files.readString(rows)).contains("\"lowered\":[").contains("bvuaddo");
    abilities(solver, ", \"BV_UADDO\"");
    assertThat(Run.of(command).out()).contains("finding: bitvectors/bv-uaddo/literals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      stack               # s/^(pop [0-9]*)$//                         # s/^$//
      assumptions         # s/^(check-sat-assuming.*/(check-sat)/      # s/^$//
      cores               # s/^$//                                     # s/ second)/)/
      values              # s/^$//                                     # s/false/true/
      assignments         # s/^$//                                     # s/(both false)//
      assertions          # s/^(pop 1)$//                              # s/^$//
      proofs              # s/^(get-proof)$//                          # s/^$//
      reset/              # s/^(reset)$//                              # s/^$//
      reset-assertions    # s/^(reset-assertions)$//                   # s/^$//
      print-success       # s/^(set-info.*//                           # s/^$//
      info                # s/^$//                                     # s/^true$/false/
      exit                # s/^(exit)$//                               # s/^$//
      errors              # s/^$//                                     # /^(error/d
      quoting             # s/  */ /g                                  # s/^$//
      echo                # s/^$//                                     # s/word/WORD/
      global-declarations # s/global-declarations true/verbosity 0/    # s/^$//
      """)
  void eachGroupOfTheProtocolCatchesAFault(String group, String onInput, String onOutput)
      throws IOException {
    String solver = wrapper("sed -u '" + onInput + "' | z3 -in | sed -u '" + onOutput + "'");
    Object[] command = conformance(solver, "--only", "protocol/" + group);
    assertThat(Run.of(command).out()).contains("finding: protocol/" + group);
    wrapper("z3 -in");
    assertThat(Run.of(command).status()).isZero();
  }

  @Test
  void verbatimTestsTheParser() throws IOException {
    String solver = wrapper("sed -u 's/(let .*/false)/' | z3 -in");
    Path script =
        Files.writeString(
            folder.resolve("let.smt2"),
            "(set-info :status sat)\n(assert (let ((p true)) p))\n(check-sat)\n");
    Path file = abilities(solver, "");
    assertThat(
            Run.of("diff", "--solvers", solver, "--abilities", file, "--no-isolation", script)
                .status())
        .isZero();
    assertThat(
            Run.of(
                    "diff",
                    "--solvers",
                    solver,
                    "--abilities",
                    file,
                    "--no-isolation",
                    "--verbatim",
                    script)
                .out())
        .contains("unsat, but :status is sat");
    assertThat(Run.of("diff", "--solvers", "z3", "--verbatim", script).err())
        .contains("--verbatim needs a solver process:COMMAND");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      {"a": {"operators": ["BV_PLUS"]}} # BV_PLUS
      {"a": {"commands": ["pop"]}}      # pop is none of the commands
      {"a": {"sort": []}}               # sort
      {"a": {"sorts": [null]}}          # abilities.json:1
      {"a": null}                       # abilities.json
      {"a": {                           # abilities.json:1
      """)
  void aBadFileOfAbilitiesIsNamedAndKept(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("abilities.json"), text);
    Run run = Run.of("conformance", "--solvers", "process:z3 -in", "--abilities", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    assertThat(file).hasContent(text);
  }

  @Test
  void aTestOfShrinkEndsWithItsTime() throws IOException {
    Path script = Files.writeString(folder.resolve("a.smt2"), "(assert true) (check-sat)");
    Run run =
        Run.of(
            "shrink",
            "--while",
            "sh -c \"sleep 600\" {}",
            "--timeout",
            "10m",
            "--time",
            "200ms",
            script);
    assertThat(run.err()).contains("did not end within --time");
  }
}
