package org.concordsmt.examples;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** Solves the five-houses puzzle, then finds a planted mistake by a minimal core. */
public final class FiveHouses {
  private static final BooleanFormulaManager BOOLEANS =
      FormulaManager.create().getBooleanFormulaManager();
  private static final List<Integer> HOUSES = List.of(1, 2, 3, 4, 5);
  private static final List<String> PEOPLE =
      List.of("Brit", "Swede", "Dane", "Norwegian", "German");
  private static final List<List<String>> CATEGORIES =
      List.of(
          PEOPLE,
          List.of("red", "green", "white", "yellow", "blue"),
          List.of("tea", "coffee", "milk", "beer", "water"),
          List.of("chess", "poker", "bridge", "go", "darts"),
          List.of("dog", "bird", "cat", "horse", "fish"));

  private FiveHouses() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (List<String> category : CATEGORIES) {
        for (String thing : category) {
          prover.addConstraint(
              BOOLEANS.exactlyOne(HOUSES.stream().map(house -> in(thing, house)).toList()));
        }
        for (int house : HOUSES) {
          prover.addConstraint(
              BOOLEANS.exactlyOne(category.stream().map(thing -> in(thing, house)).toList()));
        }
      }
      List<BooleanFormula> clues = new ArrayList<>(clues());
      prover.check(clues);
      Model model = prover.getModel();
      for (String person : PEOPLE) {
        if (model.evaluate(apart(person, "fish", 0))) {
          System.out.println("the " + person + " keeps the fish");
        }
      }

      // Each clue gets a label to assume, which makes the core readable.
      clues.add(apart("Dane", "coffee", 0));
      List<BooleanFormula> labels = new ArrayList<>();
      for (BooleanFormula clue : clues) {
        BooleanFormula label = BOOLEANS.makeVariable("clue" + (labels.size() + 1));
        prover.addConstraint(label.implies(clue));
        labels.add(label);
      }
      System.out.println("with clue16: " + prover.check(labels));
      System.out.println(
          "conflict: " + prover.coreMinimizer().minimalAssumptions(labels).orElseThrow());
    }
  }

  private static List<BooleanFormula> clues() {
    return List.of(
        apart("Brit", "red", 0),
        apart("Swede", "dog", 0),
        apart("Dane", "tea", 0),
        apart("green", "white", 1),
        apart("green", "coffee", 0),
        apart("chess", "bird", 0),
        apart("yellow", "poker", 0),
        in("milk", 3),
        in("Norwegian", 1),
        beside("bridge", "cat"),
        beside("horse", "poker"),
        apart("go", "beer", 0),
        apart("German", "darts", 0),
        beside("Norwegian", "blue"),
        beside("bridge", "water"));
  }

  private static BooleanFormula in(String thing, int house) {
    return HOUSES.contains(house) ? BOOLEANS.makeVariable(thing + house) : BOOLEANS.makeFalse();
  }

  private static BooleanFormula apart(String left, String right, int distance) {
    return HOUSES.stream()
        .map(house -> in(left, house).and(in(right, house + distance)))
        .collect(BOOLEANS.toDisjunction());
  }

  private static BooleanFormula beside(String one, String other) {
    return apart(one, other, 1).or(apart(one, other, -1));
  }
}
