package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Models are exact, complete and detached, and keep the user's names. */
final class ModelCases {
  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "store",
          "bvadd",
          "forall",
          "let",
          "a b",
          "7up",
          "k!0",
          "div0",
          "é",
          "",
          "a|b",
          "a\\b",
          "@x",
          ".y",
          "true",
          "\uD834\uDD1E",
          "nul\0a",
          "nul\0b");

  private ModelCases() {}

  static List<Case> all() {
    List<Case> cases =
        new ArrayList<>(
            List.of(
                Case.of("models/complete", ModelCases::complete),
                Case.of("models/detached", ModelCases::detached),
                Case.of("models/names", ModelCases::names)));
    ImmutableMap.<String, Sort<?>>builder()
        .put("boolean", Sort.BOOLEAN)
        .put("integer", Sort.INTEGER)
        .put("real", Sort.REAL)
        .put("bitvector", Sort.bitvector(70))
        .put("float", Sort.FLOAT64)
        .put("rounding-mode", Sort.ROUNDING_MODE)
        .put("string", Sort.STRING)
        .put("finite-field", SampleSorts.FIELD)
        .put("array", Sort.array(SampleSorts.NIBBLE, SampleSorts.NIBBLE))
        .put("sequence", Sort.sequence(Sort.INTEGER))
        .put("set", Sort.set(Sort.INTEGER))
        .put("bag", Sort.bag(Sort.INTEGER))
        .put("datatype", SampleSorts.LIST)
        .put("enumeration", SampleSorts.COLOUR)
        .put("record", SampleSorts.RECORD)
        .put("tuple", SampleSorts.PAIR)
        .put("nullable", Sort.nullable(Sort.INTEGER))
        .buildOrThrow()
        .forEach((name, sort) -> cases.add(values(name, sort)));
    return cases;
  }

  /** Every boundary value goes into the solver as a literal, and must come back in the model. */
  private static Case values(String name, Sort<?> sort) {
    List<Term> literals = new ArrayList<>(Operands.boundaries(sort));
    if (sort.equals(Sort.INTEGER)) {
      literals.add(Terms.integer(BigInteger.TEN.pow(40).negate()));
    }
    List<Term> equations =
        IntStream.range(0, literals.size())
            .mapToObj(i -> Terms.equal(Terms.variable(sort, "x" + i), literals.get(i)))
            .toList();
    BooleanFormula all = Sort.BOOLEAN.cast(Terms.apply(Op.AND, equations));
    return new Case(
        "models/" + name,
        capabilities -> capabilities.accepts(all),
        trial -> {
          ProverEnvironment prover = trial.prover(all);
          trial.expect(Verdict.SAT, prover);
          Model model = prover.getModel();
          equations.forEach(
              equation ->
                  trial.requireEqual(
                      Evaluator.ground(equation.child(1)),
                      model.find(equation.child(0)),
                      "the value of " + equation.child(0)));
        });
  }

  private static void complete(Trial trial) {
    BooleanFormula free = ProverCases.variable("free");
    BooleanFormula absent = ProverCases.variable("absent");
    ProverEnvironment prover = trial.prover(free.or(free.not()));
    trial.expect(Verdict.SAT, prover);
    Model model = prover.getModel();
    trial.require(
        model.evaluate(free) != model.evaluate(free.not()),
        "a variable that does not matter has no one value");
    trial.require(
        model.find(absent).isEmpty() && model.evaluate(absent.or(absent.not())),
        "a variable that was never asserted is not completed");
  }

  private static void detached(Trial trial) {
    BooleanFormula p = ProverCases.variable("p");
    ProverEnvironment prover = trial.prover();
    prover.push();
    prover.addConstraint(p);
    trial.expect(Verdict.SAT, prover);
    Model first = prover.getModel();
    prover.pop();
    trial.expect(Verdict.SAT, prover, p.not());
    Model second = prover.getModel();
    prover.close();
    trial.require(first.evaluate(p) && !second.evaluate(p), "a model changed after its check");
  }

  private static void names(Trial trial) {
    Map<Formula, Value> expected = new LinkedHashMap<>();
    ProverEnvironment prover = trial.prover();
    for (String name : NAMES) {
      BooleanFormula variable = ProverCases.variable(name);
      boolean value = expected.size() % 2 == 0;
      expected.put(variable, BooleanValue.of(value));
      prover.addConstraint(value ? variable : variable.not());
    }
    trial.expect(Verdict.SAT, prover);
    trial.requireEqual(expected, prover.getModel().assignments(), "the model");
  }
}
