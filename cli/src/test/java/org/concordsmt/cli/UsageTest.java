package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
  static Set<String> commands() {
    return Sets.difference(Main.commandLine().getSubcommands().keySet(), Set.of("help"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpVersionAndCompletion(String command) {
    Run help = Run.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: concord " + command);
    assertThat(Run.of(command, "--version").out()).startsWith("Concord ");
    assertThat(Run.of("completion").out())
        .contains("_picocli_concord_" + command.replace("-", "") + "()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dif | Did you mean",
        "diff | PATH",
        "diff --timeout soon a | 'soon' is not a positive time",
        "diff --timeout 0 a | not a positive time",
        "diff --jobs 0 a | jobs must be positive",
        "diff --solvers z4 a | z4",
        "diff --resume a | --resume needs --json",
        "diff --html no/such/folder.html a | there is no folder",
        "diff --baseline missing.jsonl a | cannot read the baseline",
        "diff src/main/dist | there is no .smt2",
        "solve missing.smt2 | cannot read missing.smt2: no such file",
        "print --format pdf a | pdf",
        "report pom.xml | pom.xml:1: not a row"
      })
  void wrongUsageExitsWithTwoAndSaysWhy(String arguments, String message) {
    Run run = Run.of((Object[]) arguments.split(" ", -1));
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "250ms, 250",
    "1.5s, 1500",
    "2, 2000",
    "10M, 600000",
    "0.0001s, 1",
    "99999999999999999999h, 3153600000000"
  })
  void timesTakeUnits(String text, long millis) {
    assertThat(new Durations().convert(text)).hasMillis(millis);
  }

  @Test
  void solversListsCapabilities() {
    assertThat(Run.of("solvers").out())
        .containsPattern("solver +version\nbitwuzla +\\d")
        .containsPattern("strings +refused +native");
    assertThat(Run.of("solvers", "--markdown", "--solvers", "z3").out())
        .contains("| theory | z3 |", "| bitvectors | native |");
  }
}
