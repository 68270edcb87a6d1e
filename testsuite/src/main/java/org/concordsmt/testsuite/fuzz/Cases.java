package org.concordsmt.testsuite.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.shrink.Commands;

/** An endless, numbered series of scripts. Each depends on the seed and its own number alone. */
public final class Cases {
  private final long seed;
  private final String origin;
  private final Function<Dice, List<Command>> source;

  private Cases(long seed, String origin, Function<Dice, List<Command>> source) {
    this.seed = seed;
    this.origin = origin;
    this.source = source;
  }

  /**
   * Returns scripts that are generated from the operator table.
   *
   * @param logic an SMT-LIB logic, a theory such as "bags", or "ALL" for a new choice in each case
   * @throws InvalidArgumentException if the logic is none of these
   */
  public static Cases generated(long seed, String logic) {
    List<Fragment> logics = Fragment.named(logic);
    return new Cases(
        seed, "logic " + logic, dice -> ScriptGenerator.generate(dice, dice.pick(logics)));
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
    return new Cases(seed, "logic " + logic, dice -> ConversationGenerator.generate(dice, logics));
  }

  /**
   * Returns mutants of some scripts.
   *
   * @param warnings is told of each script that is left out, and why
   * @throws InvalidArgumentException if none is left
   */
  public static Cases mutated(long seed, List<ScriptSource> scripts, Consumer<String> warnings) {
    List<List<Command>> seeds = new ArrayList<>();
    for (ScriptSource script : scripts) {
      try {
        List<Command> commands = Commands.essential(ScriptTexts.read(script));
        if (Commands.formulas(commands).isEmpty()
            || commands.stream().noneMatch(Command.CheckSat.class::isInstance)) {
          warnings.accept("leaving out " + script + ": it checks no formula");
        } else {
          seeds.add(commands);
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
        dice -> Mutator.mutate(dice, dice.pick(seeds)));
  }

  /** Returns the commands of a case. */
  public List<Command> commands(long number) {
    return source.apply(new Dice(seed, number));
  }

  /** Returns the name of a case in reports. */
  public String name(long number) {
    return "fuzz-" + seed + "-" + number;
  }

  /** Says what it takes to get a case again. */
  String describe(long number) {
    return "seed " + seed + ", case " + number + ", " + origin;
  }
}
