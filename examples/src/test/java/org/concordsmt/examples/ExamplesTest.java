package org.concordsmt.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Questions;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each example gives its answer on the solvers that have its theories; the others refuse it. */
final class ExamplesTest {
  private static final List<String> ALL = List.of("z3", "cvc5", "bitwuzla");
  private static final List<String> Z3_AND_CVC5 = List.of("z3", "cvc5");

  private static void expect(
      Consumer<String[]> example, List<String> solvers, Consumer<List<String>> answer) {
    for (String solver : ALL) {
      if (solvers.contains(solver)) {
        assertThat(output(example, solver))
            .as(solver)
            .satisfies(lines -> answer.accept(List.copyOf(lines)));
      } else {
        assertThatThrownBy(() -> output(example, solver))
            .as(solver)
            .isInstanceOf(UnsupportedFeatureException.class);
      }
    }
  }

  private static Consumer<List<String>> exactly(String... expected) {
    return lines -> assertThat(lines).containsExactly(expected);
  }

  private static Consumer<List<String>> including(String... expected) {
    return lines -> assertThat(lines).contains(expected);
  }

  private static List<String> output(Consumer<String[]> example, String solver) {
    PrintStream original = System.out;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    System.setOut(new PrintStream(text, true, UTF_8));
    try {
      example.accept(new String[] {solver});
    } finally {
      System.setOut(original);
    }
    return text.toString(UTF_8).lines().toList();
  }

  @Test
  void firstSteps() {
    expect(
        FirstSteps::main,
        Z3_AND_CVC5,
        lines -> {
          assertThat(lines.get(1)).matches("x = \\d+/\\d+, y = \\d+/\\d+");
          assertThat(lines).contains("reals: sat", "integers: unsat");
          assertThat(lines.get(3))
              .isIn(
                  "core: [(> a 0), (> b 0), (< (+ a b) 1)]",
                  "core: [(> a 0), (< (+ a b) 1), (<= a b)]");
        });
  }

  @Test
  void helloWorld() {
    expect(
        HelloWorld::main,
        Z3_AND_CVC5,
        lines -> {
          Map<Integer, Integer> digits =
              lines.stream()
                  .collect(
                      Collectors.toMap(
                          line -> line.codePointAt(0), line -> Integer.valueOf(line.substring(4))));
          assertThat(digits.values())
              .hasSize(7)
              .doesNotHaveDuplicates()
              .allMatch(digit -> digit >= 1 && digit <= 9);
          assertThat(List.of("HELLO", "WORLD"))
              .allMatch(word -> word.chars().map(digits::get).sum() == 25);
        });
  }

  @Test
  void fiveHouses() {
    expect(
        FiveHouses::main,
        ALL,
        lines -> {
          assertThat(lines)
              .hasSize(3)
              .startsWith("the German keeps the fish", "with clue16: unsat");
          assertThat(lines.get(2)).startsWith("conflict: [").endsWith("clue16]");
        });
  }

  @Test
  void mapColouring() {
    expect(
        MapColouring::main,
        ALL,
        exactly(
            "WA is RED", "NT is GREEN", "SA is BLUE", "QLD is RED", "NSW is GREEN", "VIC is RED"));
  }

  @Test
  void declaredSorts() {
    expect(
        DeclaredSorts::main,
        ALL,
        including(
            "the model is " + Validity.VALID,
            "without completion: Optional.empty",
            "with completion: false"));
  }

  @Test
  void eliminateThenSolve() {
    expect(
        EliminateThenSolve::main,
        ALL,
        lines -> {
          assertThat(lines.get(0)).startsWith("in QF_BV: ");
          assertThat(lines)
              .containsAll(
                  Lists.transform(
                      ALL, solver -> solver + " finds that it tests the low bit: true"));
        });
  }

  @Test
  void existsForall() {
    expect(ExistsForall::main, ALL, exactly("c = 171"));
  }

  @Test
  void allModels() {
    expect(AllModels::main, ALL, exactly("squares: [0, 1, 4, 9]"));
  }

  @Test
  void boundedModelChecking() {
    expect(
        BoundedModelChecking::main,
        ALL,
        exactly("x != 6 fails by [0, 2, 4, 6]", "x != 7 holds for 10 steps"));
  }

  @Test
  void induction() {
    expect(
        KInduction::main,
        ALL,
        exactly("x != 6 fails after 3 steps", "x != 7 holds, by induction with k = 8"));
  }

  @Test
  void interpolatingModelChecker() {
    expect(
        InterpolatingModelChecker::main,
        ALL,
        lines -> {
          assertThat(lines.get(0)).startsWith("no debit without credit holds, with the invariant ");
          assertThat(lines.get(1)).startsWith("x != 7 holds, with the invariant ");
          assertThat(lines.get(2)).isEqualTo("x != 6 fails after 3 steps");
        });
  }

  @Test
  void hornLoop() {
    expect(
        HornLoop::main,
        Z3_AND_CVC5,
        lines ->
            assertThat(lines.get(1))
                .endsWith(
                    "fails by [(loop 0 0 3), (loop 1 2 3), (loop 2 4 3), (loop 3 6 3), false]"));
    assertThat(output(HornLoop::main, "z3").get(0))
        .startsWith("(>= total n) holds, with the invariant ");
    assertThat(output(HornLoop::main, "cvc5").get(0))
        .startsWith("(>= total n) holds, with the invariant ");
  }

  @Test
  void pdr() {
    expect(
        Pdr::main,
        ALL,
        lines -> {
          assertThat(lines.get(0)).isEqualTo("x != 6 fails after 3 steps");
          String proved = "x != 7 holds, with the invariant ";
          assertThat(lines.get(1)).startsWith(proved);
          BooleanFormula invariant =
              Counter.FORMULAS.parse(
                  "(declare-const x (_ BitVec 4)) (assert "
                      + lines.get(1).substring(proved.length())
                      + ")");
          TransitionSystem system = Counter.avoiding(7);
          BooleanFormula next =
              Counter.FORMULAS.substitute(invariant, Map.of(Counter.STATE, Counter.NEXT));
          assertThat(
                  List.of(
                      system.initial().implies(invariant),
                      invariant.and(system.transition()).implies(next),
                      invariant.implies(Counter.safe(system))))
              .allMatch(Questions.create("z3")::isValid);
        });
  }

  @Test
  void symbolicExecutor() {
    expect(
        SymbolicExecutor::main,
        ALL,
        exactly(
            "the first negation overflows for the input " + (Integer.MIN_VALUE ^ 5), "3 paths"));
  }

  @Test
  void floatCounterexample() {
    expect(
        FloatCounterexample::main,
        ALL,
        lines -> assertThat(lines.get(0)).startsWith("x = 0.").endsWith("equal in Java: false"));
  }

  @Test
  void stringCheck() {
    expect(
        StringCheck::main,
        Z3_AND_CVC5,
        lines -> assertThat(lines.get(0)).doesNotStartWith("../").endsWith(" becomes ../key"));
  }

  @Test
  void schedule() {
    expect(Schedule::main, Z3_AND_CVC5, including("OPTIMAL: 10 hours"));
  }

  @Test
  void synthesis() {
    expect(Synthesis::main, List.of("cvc5"), including("max(x + 1, x) is x + 1: true"));
  }

  @Test
  void portfolio() {
    List<String> lines = output(Portfolio::main, "z3");
    assertThat(lines.get(0)).startsWith("hard: unknown (timeout");
    assertThat(lines.get(1)).matches("easy: sat, first from (z3|cvc5|bitwuzla)");
  }

  @Test
  void annotatedScript() {
    expect(
        AnnotatedScript::main,
        ALL,
        exactly(
            "(= (bvand x #x01) #x00) is preserved: true", "(bvult x #x10) is preserved: false"));
  }

  @Test
  void nativeAccess() {
    assertThat(output(NativeZ3::main, "z3"))
        .singleElement()
        .asString()
        .endsWith("becomes (and (= x #x03) (= y #x07))");
    assertThatThrownBy(() -> output(NativeZ3::main, "cvc5"))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void theNewBackendPassesTheConformanceSuite(@TempDir Path folder)
      throws IOException, InterruptedException {
    new Checkout(folder, Path.of("backend"))
        .run("./concord conformance --solvers truth-table --json rows.json", 0);
    List<String> rows = Files.readAllLines(folder.resolve("rows.json"));
    assertThat(rows)
        .allMatch(
            row ->
                row.contains("\"outcome\":\"ok\"") || row.contains("\"outcome\":\"unsupported\""));
    assertThat(rows).filteredOn(row -> row.contains("\"outcome\":\"ok\"")).hasSizeGreaterThan(10);
  }

  @Test
  void queens() {
    expect(
        Queens::main,
        ALL,
        lines -> assertThat(lines).hasSize(2).allMatch(line -> line.contains(": 4 boards in ")));
    // On a board of this size, Z3 forgets some of the conflicts that it was given.
    assertThat(output(args -> Queens.main(new String[] {args[0], "9"}), "z3"))
        .hasSize(2)
        .allMatch(line -> line.contains(": 352 boards in "));
  }

  @Test
  void parallelMap() {
    expect(ParallelMap::main, ALL, exactly("squares modulo 256: [0, 1, 4, 9, 16, 17, 25, 33, 36]"));
  }

  @Test
  void optionsAndCallback() {
    expect(
        OptionsAndCallback::main, ALL, exactly("hard: " + UnknownReason.INTERRUPTED, "easy: sat"));
  }

  /** Concord's own command is the executable here, so that the test needs no other. */
  @Test
  void registeredExecutable() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");

    List<String> lines =
        output(
            args ->
                RegisteredExecutable.main(
                    new String[] {
                      args[0], java, "-cp", classes, "org.concordsmt.cli.Main", "solve"
                    }),
            "z3");

    assertThat(lines).hasSize(3).startsWith("x = 171", "both prove it: true");
    assertThat(lines.get(2)).startsWith("refused: mine does not support");
  }

  @Test
  void predicateAbstraction() {
    expect(
        PredicateAbstraction::main,
        Z3_AND_CVC5,
        lines -> {
          assertThat(lines)
              .filteredOn(line -> line.endsWith("FAULTY"))
              .containsExactly("one too far: FAULTY", "third round: FAULTY");
          assertThat(lines)
              .filteredOn(line -> line.endsWith("CORRECT"))
              .hasSizeGreaterThanOrEqualTo(22);
        });
  }
}
