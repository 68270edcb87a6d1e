package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Theory;
import org.concordsmt.core.interpreter.NativeOptions;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.executable.Abilities;

/** Draws native options for one solver, from those that it lists itself. */
public final class OptionDraws {
  private static final int MOST_OPTIONS = 4;
  private static final Pattern WARNING = Pattern.compile("(?i)unsound|not sound|incomplete");

  /** A number that stands for a choice is described as in {@code 0 - none, 1 - all}. */
  private static final Pattern NUMBERED_CHOICE =
      Pattern.compile("(?:^|[\\s(])(\\d) ?[-:=] ?\\p{Alpha}");

  /** An option with such a word in its name is of use only to cases with that theory. */
  private static final ImmutableMap<Theory, Pattern> TOPICS =
      ImmutableMap.<Theory, Pattern>builder()
          .put(
              Theory.ARITHMETIC,
              words(
                  "arith|nl|nlsat|algebraic|simplex|dio|miplib|cut|lia|pivot|unate|replay|soi|fc"))
          .put(Theory.BITVECTORS, words("bv|bitblast|bitwise"))
          .put(Theory.FLOATING_POINT, words("fp"))
          .put(Theory.ARRAYS, words("arrays?|store"))
          .put(Theory.STRINGS, words("str|strings|re"))
          .put(Theory.DATATYPES, words("dt|cdt"))
          .put(Theory.SETS, words("sets|rels"))
          .put(Theory.FINITE_FIELDS, words("ff"))
          .put(Theory.SEPARATION_LOGIC, words("sep"))
          .put(Theory.HIGHER_ORDER, words("ho"))
          .put(Theory.PSEUDO_BOOLEANS, words("pb|cardinality"))
          .put(
              Theory.QUANTIFIERS,
              words(
                  "q|qi|pi|quant|quantifiers?|inst|mbqi|cegqi|cbqi|fmf|triggers?|ematching|conjecture|nnf|macros?|ieval|miniscope"))
          .buildOrThrow();

  /**
   * An option, the values that are not its default, and the theories that it concerns, if only
   * some.
   */
  private record Choice(String name, List<String> values, Set<Theory> topics) {}

  private final Configuration solver;
  private final List<Choice> choices = new ArrayList<>();

  /**
   * Asks a solver for its options. An executable has those that its user has listed, and a
   * combination has none.
   */
  public OptionDraws(DifferentialRunner runner, String solverString) {
    this.solver = Configuration.parse(solverString);
    Executable.of(solverString)
        .map(Abilities::of)
        .ifPresent(
            listed ->
                listed
                    .options()
                    .forEach(
                        (name, values) -> {
                          if (!values.isEmpty() && !solver.options().containsKey(name)) {
                            choices.add(new Choice(name, values, Set.of()));
                          }
                        }));
    Backend backend = SolverChoice.parse(solverString).backend();
    if (backend == null || !backend.profile().services().contains(Service.OPTIONS)) {
      return;
    }
    try (SolverContext context =
            SolverContextFactory.createSolverContext(runner.effective(solverString));
        ProverEnvironment prover = context.newProverEnvironment()) {
      Map<String, SolverOption> listed = prover.diagnostics().getOptions();
      listed.values().stream()
          .filter(option -> isFair(option, backend.profile()))
          // Where an option is listed with its module too, that is the name which the solver's
          // parser takes.
          .filter(
              option ->
                  listed.keySet().stream().noneMatch(name -> name.endsWith("." + option.name())))
          .map(option -> new Choice(option.name(), values(option), topics(option.name())))
          .filter(choice -> !choice.values().isEmpty())
          .forEach(choices::add);
    }
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(^|[-_.])(" + alternatives + ")($|[-_.])");
  }

  private boolean isFair(SolverOption option, SolverProfile profile) {
    return !profile.isUnfuzzed(option.name())
        && !NativeOptions.hasSideEffects(option.name())
        && !WARNING.matcher(option.description()).find()
        && solver.options().keySet().stream()
            .noneMatch(own -> ("." + option.name()).endsWith("." + own));
  }

  private static List<String> values(SolverOption option) {
    Stream<String> values =
        switch (option.type()) {
          case BOOLEAN -> Stream.of("true", "false");
          case CHOICE -> option.choices().stream();
          case INTEGER ->
              NUMBERED_CHOICE
                  .matcher(option.description())
                  .results()
                  .map(choice -> choice.group(1));
          case REAL, STRING, EXPRESSION -> Stream.empty();
        };
    return values
        .filter(value -> !value.equalsIgnoreCase(option.defaultValue().orElse("")))
        .distinct()
        .toList();
  }

  private static Set<Theory> topics(String name) {
    return Set.copyOf(Maps.filterValues(TOPICS, words -> words.matcher(name).find()).keySet());
  }

  /** Returns the names of the options that may be drawn. */
  List<String> names() {
    return Lists.transform(choices, Choice::name);
  }

  /**
   * Returns the solver string for a case: half of the time as it is, and else with a few options.
   */
  public String draw(Dice dice, Set<Theory> used) {
    Set<Theory> theories = new HashSet<>(used);
    if (used.contains(Theory.SEQUENCES)) {
      theories.add(Theory.STRINGS);
    }
    if (used.contains(Theory.FLOATING_POINT)) {
      theories.add(Theory.BITVECTORS);
    }
    List<Choice> fitting =
        choices.stream().filter(choice -> theories.containsAll(choice.topics())).toList();
    List<Choice> special = fitting.stream().filter(choice -> !choice.topics().isEmpty()).toList();
    Map<String, String> drawn = new TreeMap<>();
    for (int count = fitting.isEmpty() || dice.oneIn(2) ? 0 : dice.between(1, MOST_OPTIONS);
        count > 0;
        count--) {
      Choice choice = dice.pick(special.isEmpty() || dice.oneIn(2) ? fitting : special);
      drawn.put(choice.name(), dice.pick(choice.values()));
    }
    return solver.plus(drawn).toString();
  }
}
