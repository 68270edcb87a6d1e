package org.concordsmt.testsuite;

import com.google.common.collect.Lists;
import com.google.common.io.CharStreams;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.btor2.Btor2Reader;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.core.text.smtlib.script.ListSource;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.jspecify.annotations.Nullable;

/** A script that is read once, up to its first error, and then replayed to each solver. */
final class LoadedScript {
  private static final int EXCERPT_BYTES = 16 << 10;

  /** A script counts under the first of these that it uses, and otherwise under the core. */
  private static final List<Theory> BY_RARITY =
      List.of(
          Theory.SEPARATION_LOGIC,
          Theory.FINITE_FIELDS,
          Theory.BAGS,
          Theory.RELATIONS,
          Theory.SETS,
          Theory.SEQUENCES,
          Theory.STRINGS,
          Theory.FLOATING_POINT,
          Theory.TRANSCENDENTALS,
          Theory.CARDINALITY,
          Theory.RECURSIVE_FUNCTIONS,
          Theory.HIGHER_ORDER,
          Theory.DATATYPES,
          Theory.PSEUDO_BOOLEANS,
          Theory.INTEGER_BITS,
          Theory.QUANTIFIERS,
          Theory.ARRAYS,
          Theory.BITVECTORS,
          Theory.ARITHMETIC,
          Theory.FUNCTIONS);

  /** Why not all of the script was read. */
  record Stop(Outcome outcome, String message) {}

  private record Step(Command command, String place) {}

  private final String name;
  private final List<Step> steps = new ArrayList<>();
  private final List<Term> formulas = new ArrayList<>();
  private Optional<Stop> stop = Optional.empty();
  private Optional<Theory> theory = Optional.empty();
  private Optional<TransitionSystem> system = Optional.empty();
  private String excerpt = "";
  private Duration readingTime = Duration.ZERO;

  private LoadedScript(String name) {
    this.name = name;
  }

  static LoadedScript read(ScriptSource source, Duration limit) {
    LoadedScript script = new LoadedScript(source.name());
    long start = System.nanoTime();
    Supplier<Duration> elapsed = () -> Duration.ofNanos(System.nanoTime() - start);
    // The source is opened once, since it may be a pipe.
    try (InputStream in = new BufferedInputStream(source.open())) {
      script.excerpt = excerpt(in);
      script.readCommands(script.open(in), () -> elapsed.get().compareTo(limit) > 0);
    } catch (IOException e) {
      script.stopWith(Outcome.ERROR, "cannot read it: " + ScriptFiles.reason(e));
    } catch (SolverException e) {
      script.stopWith(e);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      script.steps.clear();
      script.stopWith(Outcome.ERROR, "Concord failed while reading: " + e);
    }
    script.classify();
    script.readingTime = elapsed.get();
    return script;
  }

  /** Returns the commands, which for a system with state are none. */
  private CommandSource open(InputStream in) {
    Format format = Format.of(name);
    if (!Format.isSystem(name)) {
      return format.open(in, name);
    }
    TransitionSystem read = format.readSystem(in, name);
    system = Optional.of(read).filter(found -> format != Format.BTOR2 || !found.state().isEmpty());
    return new ListSource(() -> system.isPresent() ? List.of() : Btor2Reader.script(read), name);
  }

  private static String excerpt(InputStream in) throws IOException {
    in.mark(EXCERPT_BYTES + 1);
    byte[] start = in.readNBytes(EXCERPT_BYTES);
    boolean more = in.read() >= 0;
    in.reset();
    return CharStreams.toString(new TextDecoder(new ByteArrayInputStream(start)))
        + (more ? "\n; cut short" : "");
  }

  private void readCommands(CommandSource source, BooleanSupplier late) {
    for (Optional<Command> next = nextCommand(source);
        next.isPresent();
        next = nextCommand(source)) {
      steps.add(new Step(next.get(), source.place()));
      if (next.get().name().equals("exit")) {
        return;
      }
      if (late.getAsBoolean()) {
        steps.clear();
        stopWith(Outcome.TIMEOUT, "the time limit passed while reading");
        return;
      }
    }
    if (steps.isEmpty() && stop.isEmpty() && system.isEmpty()) {
      stopWith(Outcome.ERROR, "the script is empty: it holds no command");
    }
  }

  /** A bad {@code get-value} is an error, but the checks after it still mean what they should. */
  private Optional<Command> nextCommand(CommandSource source) {
    while (true) {
      try {
        return source.next();
      } catch (ParseException e) {
        if (!source.commandName().equals("get-value")) {
          throw e;
        }
        stopWith(e);
      }
    }
  }

  private void stopWith(SolverException failure) {
    boolean refused = failure.getCause() instanceof UnsupportedFeatureException;
    stopWith(refused ? Outcome.UNSUPPORTED : Outcome.ERROR, String.valueOf(failure.getMessage()));
  }

  private void stopWith(Outcome outcome, String message) {
    stop = Optional.of(new Stop(outcome, message));
  }

  private void classify() {
    system.ifPresent(
        found -> formulas.addAll(Term.listOf(List.of(found.initial(), found.transition()))));
    for (Step step : steps) {
      if (step.command() instanceof Command.Assert assertion) {
        formulas.add((Term) assertion.formula());
      } else if (step.command() instanceof Command.CheckSat check) {
        check.assumptions().forEach(assumption -> formulas.add((Term) assumption));
      }
    }
    if (!formulas.isEmpty() || stop.isEmpty()) {
      Set<Theory> used = Usage.of(formulas).theories();
      theory =
          Optional.of(BY_RARITY.stream().filter(used::contains).findFirst().orElse(Theory.CORE));
    }
  }

  /** Starts a row with what is the same for every solver. */
  Row.Builder row(String solver) {
    Row.Builder row = Row.builder(name, solver).script(excerpt);
    theory.ifPresent(row::theory);
    return row;
  }

  String name() {
    return name;
  }

  Optional<TransitionSystem> system() {
    return system;
  }

  /** Returns all that the script asserts or assumes. */
  List<Term> formulas() {
    return formulas;
  }

  List<Command> commands() {
    return Lists.transform(steps, Step::command);
  }

  Optional<Stop> stop() {
    return stop;
  }

  Duration readingTime() {
    return readingTime;
  }

  /** Returns the commands, which end early once {@code halted} says so. */
  CommandSource replay(BooleanSupplier halted) {
    Iterator<Step> rest = steps.iterator();
    return new CommandSource() {
      private @Nullable Step current;

      @Override
      public Optional<Command> next() {
        current = rest.hasNext() && !halted.getAsBoolean() ? rest.next() : null;
        return Optional.ofNullable(current).map(Step::command);
      }

      @Override
      public String commandName() {
        return current == null ? "" : current.command().name();
      }

      @Override
      public String place() {
        return current == null ? name : current.place();
      }

      @Override
      public List<String> spellings() {
        return List.of();
      }
    };
  }
}
