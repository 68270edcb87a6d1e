package org.concordsmt.process.executable;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.process.child.CommandLine;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** An executable that reads SMT-LIB from its standard input, or from a file. */
public final class ExecutableBackend implements Executable {
  /** The profiles of the commands that a test has examined. */
  private static final Map<List<String>, SolverProfile> DESCRIBED = new ConcurrentHashMap<>();

  private static final SolverProfile TRUSTED =
      SolverProfile.EMPTY.trustedIn(
          Theory.ARITHMETIC, Theory.BITVECTORS, Theory.ARRAYS, Theory.FUNCTIONS);

  private static final Map<List<String>, String> VERSIONS = new ConcurrentHashMap<>();

  private final String name;
  private final List<String> command;

  /** Empty where nobody has said what it takes. */
  private final List<Logic> logics;

  private final SolverProfile profile;

  private ExecutableBackend(String name, List<String> command, List<Logic> logics) {
    if (command.isEmpty() || command.get(0).isEmpty()) {
      throw new InvalidArgumentException(name + " needs a command, such as: z3 -in");
    }
    this.name = name;
    this.command = List.copyOf(command);
    this.logics = logics;
    SolverProfile sum = TRUSTED.withFeatures(Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS);
    for (Logic logic : logics.isEmpty() ? List.of(Logic.ALL) : logics) {
      sum = logic.addTo(sum);
    }
    // An executable that refuses a logic is asked again with ALL.
    this.profile = (logics.isEmpty() ? sum.withLogics(".*") : sum).withQuirks(ExecutableQuirks.ALL);
  }

  static ExecutableBackend unnamed(String commandLine) {
    return new ExecutableBackend(
        "process:" + commandLine, CommandLine.split(commandLine), List.of());
  }

  /** Returns an executable that takes the given logics, of which there is at least one. */
  public static ExecutableBackend named(String name, List<String> command, List<String> logics) {
    if (logics.isEmpty()) {
      throw new InvalidArgumentException(name + " needs at least one logic, such as QF_BV or ALL");
    }
    return new ExecutableBackend(
        name.toLowerCase(Locale.ROOT),
        command,
        logics.stream()
            .map(
                logic ->
                    Logic.parse(logic)
                        .orElseThrow(
                            () ->
                                new InvalidArgumentException(
                                    "'"
                                        + logic
                                        + "' is not the name of an SMT-LIB logic, as QF_BV and ALL are")))
            .toList());
  }

  /** Returns the program and its arguments. */
  public List<String> command() {
    return command;
  }

  /** Returns the logics that it was registered with; none for {@code process:COMMAND}. */
  public List<String> logics() {
    return logics.stream().map(Logic::name).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public SolverProfile profile() {
    return logics.isEmpty() ? DESCRIBED.getOrDefault(command, profile) : profile;
  }

  @Override
  public void describe(Set<SortKind> sorts, Set<Op> operators, Set<Feature> features) {
    if (logics.isEmpty()) {
      Set<Theory> decided =
          EnumSet.of(
              Theory.CORE,
              Theory.BITVECTORS,
              Theory.ARRAYS,
              Theory.FUNCTIONS,
              Theory.FLOATING_POINT,
              Theory.DATATYPES,
              Theory.PSEUDO_BOOLEANS);
      DESCRIBED.put(
          command,
          TRUSTED
              .withSorts(sorts.toArray(new SortKind[0]))
              .withOperators(operators)
              .withFeatures(features.toArray(new Feature[0]))
              .incompleteIn(Sets.complementOf(decided).toArray(new Theory[0]))
              .withLogics(".*")
              .withQuirks(ExecutableQuirks.ALL));
    }
  }

  @Override
  public Output run(byte[] script, String fileName, Duration limit) {
    return program().run(script, fileName, limit);
  }

  Program program() {
    return Program.of(name, command);
  }

  @Override
  public String version() {
    String version = VERSIONS.get(command);
    if (version == null) {
      try (Conversation conversation = new Conversation(program())) {
        version = conversation.info(":version").orElse("unknown");
      }
      VERSIONS.put(command, version);
    }
    return version;
  }

  @Override
  public Session open(SessionSettings settings) {
    return new ExecutableSession(this, settings, logicFor(settings));
  }

  private String logicFor(SessionSettings settings) {
    if (logics.isEmpty() || logics().contains(settings.logic())) {
      return settings.logic();
    }
    return logics.stream()
        .filter(logic -> logic.covers(settings))
        .findFirst()
        .map(Logic::name)
        .orElseThrow(
            () ->
                new UnsupportedFeatureException(
                    name
                        + " does not support the logic "
                        + settings.logic()
                        + ": it is registered for "
                        + String.join(", ", logics())));
  }
}
