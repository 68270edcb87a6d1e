package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.spi.Backend;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.ScriptQuery;
import org.concordsmt.testsuite.shrink.Commands;

/**
 * An endless, numbered series of scripts. Each depends on the seed, its own number and what the
 * solvers take, and on no result.
 */
public final class Cases {
  private static final int MOST_DRAWS = 400;

  private interface Source {
    /** Returns empty where the dice lead nowhere; {@code again} is set from the second draw on. */
    Optional<FuzzCase> draw(Dice dice, long number, boolean again);
  }

  private final long seed;
  private final String origin;
  private final Source source;

  /** A case must suit one of these, if there are any. */
  private final List<Backend> solvers;

  private Cases(long seed, String origin, Source source, List<Backend> solvers) {
    this.seed = seed;
    this.origin = origin;
    this.source = source;
    this.solvers = solvers;
  }

  /**
   * Returns scripts that are generated from the operator table.
   *
   * @param logic an SMT-LIB logic, a theory such as "bags", or "ALL" for a new choice in each case
   * @throws InvalidArgumentException if the logic is none of these
   */
  public static Cases generated(long seed, String logic) {
    Mix mix = new Mix(seed, Fragment.named(logic));
    return new Cases(
        seed,
        "logic " + logic,
        (dice, number, again) ->
            mix.draw(dice, number, again)
                .filter(drawn -> drawn.callsServices() || ScriptTexts.isScript(drawn.commands())),
        List.of());
  }

  /**
   * Returns long conversations, with questions about each answer and calls of services.
   *
   * @param logic as for {@link #generated}; "ALL" leaves out separation logic, which needs an
   *     option
   * @throws InvalidArgumentException if the logic is unknown
   */
  public static Cases conversations(long seed, String logic) {
    List<Fragment> logics = Fragment.forConversations(logic);
    return new Cases(
        seed,
        "logic " + logic,
        (dice, number, again) ->
            Optional.of(FuzzCase.open(ConversationGenerator.generate(dice, logics))),
        List.of());
  }

  /**
   * Returns mutants of some scripts, and fusions of those that have one check and a status.
   *
   * @param warnings is told of each script that is left out, and why
   * @throws InvalidArgumentException if none is left
   */
  public static Cases mutated(long seed, List<ScriptSource> scripts, Consumer<String> warnings) {
    List<List<Command>> seeds = new ArrayList<>();
    List<FuzzCase> fusible = new ArrayList<>();
    for (ScriptSource script : scripts) {
      try {
        List<Command> all = ScriptTexts.read(script);
        List<Command> commands = Commands.essential(all);
        if (Commands.formulas(commands).isEmpty()
            || commands.stream().noneMatch(Command.CheckSat.class::isInstance)) {
          warnings.accept("leaving out " + script + ": it checks no formula");
        } else {
          seeds.add(commands);
          withStatus(all).ifPresent(fusible::add);
        }
      } catch (SolverException e) {
        warnings.accept("leaving out " + script + ": " + e.getMessage());
      }
    }
    if (seeds.isEmpty()) {
      throw new InvalidArgumentException("there is no script to mutate");
    }
    return new Cases(
        seed,
        "mutated from " + seeds.size() + " script(s)",
        (dice, number, again) ->
            Optional.of(
                    number % 3 == 2 && !again && !fusible.isEmpty()
                        ? fused(dice, fusible)
                        : FuzzCase.open(Mutator.mutate(dice, dice.pick(seeds))))
                .filter(drawn -> ScriptTexts.isScript(drawn.commands())),
        List.of());
  }

  private static Optional<FuzzCase> withStatus(List<Command> script) {
    List<ScriptQuery> queries = ScriptQuery.of(script);
    // A fusion would lose the declaration of the heap.
    boolean plain = script.stream().noneMatch(command -> command.name().equals("declare-heap"));
    return script.stream()
        .takeWhile(command -> !(command instanceof Command.CheckSat))
        .flatMap(
            command ->
                command instanceof Command.SetInfo info && info.keyword().equals(":status")
                    ? info.value().stream()
                    : Stream.empty())
        .map(Printer::expression)
        .reduce((earlier, later) -> later)
        .filter(status -> status.matches("(un)?sat") && queries.size() == 1 && plain)
        .map(
            status ->
                new FuzzCase(
                    FuzzCase.check(queries.get(0).formulas()),
                    Optional.of(status.equals("sat") ? Verdict.SAT : Verdict.UNSAT),
                    Map.of(),
                    false));
  }

  private static FuzzCase fused(Dice dice, List<FuzzCase> seeds) {
    FuzzCase first = dice.pick(seeds);
    return Fusion.fuse(
        dice,
        first,
        dice.pick(seeds.stream().filter(seed -> seed.status().equals(first.status())).toList()));
  }

  /**
   * Returns these cases, with another draw in place of each that none of some solvers takes.
   *
   * @throws InvalidArgumentException if they take nothing
   */
  public Cases takenBy(List<String> solverStrings) {
    Cases taken =
        new Cases(
            seed,
            origin,
            source,
            solverStrings.stream()
                .flatMap(solver -> SolverChoice.parse(solver).backends().stream())
                .toList());
    taken.get(0);
    return taken;
  }

  /** Returns the case with a number. */
  public FuzzCase get(long number) {
    Dice dice = new Dice(seed, number);
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      Optional<FuzzCase> drawn = source.draw(dice, number, draws > 0).filter(this::isTaken);
      if (drawn.isPresent()) {
        return drawn.get();
      }
    }
    throw new InvalidArgumentException(
        "none of "
            + Lists.transform(solvers, Backend::name)
            + " takes any of "
            + MOST_DRAWS
            + " draws for "
            + describe(number));
  }

  private boolean isTaken(FuzzCase drawn) {
    return solvers.isEmpty()
        || solvers.stream().anyMatch(solver -> takes(solver, drawn.formulas()));
  }

  private static boolean takes(Backend solver, List<Term> formulas) {
    try {
      formulas.stream()
          .filter(term -> term.sort().equals(Sort.BOOLEAN))
          .forEach(Lowering.underTest(solver.profile(), solver.name())::lower);
      return true;
    } catch (UnsupportedFeatureException | LimitExceededException refused) {
      return false;
    }
  }

  /** Returns dice for something else about a case, such as the options of one solver. */
  public Dice dice(long number, String purpose) {
    return new Dice(seed + 31L * purpose.hashCode(), ~number);
  }

  /** Returns the commands of a case. */
  public List<Command> commands(long number) {
    return get(number).commands();
  }

  /** Returns the name of a case in reports. */
  public String name(long number) {
    return "fuzz-" + seed + "-" + number;
  }

  /** Says what it takes to get a case again. */
  public String describe(long number) {
    return "seed " + seed + ", case " + number + ", " + origin;
  }
}
