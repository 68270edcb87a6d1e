package org.concordsmt.core.interpreter;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.spi.Backend;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a script's options go to the solver. A script may tune the search, but may not
 * name a file, so an option has to be one that the solver describes, and not as free text.
 */
public final class NativeOptions {
  /** Switches that make a solver print, write files of its own naming, or stop short of solving. */
  private static final Pattern SIDE_EFFECTS =
      Pattern.compile(
          "trace|dump|log(?!ic)|print|display|files|output|stat(?!ic)|verbos|debug|parse|proof|core(?!\\.)|(?<!candidate-)model(?!-find)|only|^tlimit$|help|version");

  /** A tactic has no say over the prover, so only its output is of concern. */
  private static final Pattern OUTPUT =
      Pattern.compile("trace|dump|log(?!ic)|print|display|file|verbos");

  private final SolverContext context;
  private final ProverOptions base;
  private final Map<List<String>, Boolean> decided = new HashMap<>();
  private @Nullable ListMultimap<String, SolverOption> described;

  NativeOptions(SolverContext context, ProverOptions base) {
    this.context = context;
    this.base = base;
  }

  /** Tells whether an option may make a solver print, write files, or stop short of solving. */
  public static boolean hasSideEffects(String name) {
    return SIDE_EFFECTS.matcher(normalized(name)).find();
  }

  /** Tells whether the option is harmless, and the solver takes it with this value. */
  boolean accepts(String name, String value) {
    return decided.computeIfAbsent(
        List.of(name, value),
        unused -> !hasSideEffects(name) && namesNoFile(name, value) && isTaken(name, value));
  }

  /**
   * Tells whether a parameter of a tactic is harmless. Solvers take no number for a file's name.
   */
  boolean isHarmlessParameter(String name, SExpression value) {
    return !OUTPUT.matcher(name.toLowerCase(Locale.ROOT)).find()
        && (value instanceof SExpression.Constant
            || (value instanceof SExpression.Symbol word
                && (word.name().matches("true|false") || namesNoFile(name, word.name()))));
  }

  private boolean namesNoFile(String name, String value) {
    if (described == null) {
      described = describe();
    }
    // A solver may describe an option without the names of the modules that it belongs to.
    String key = normalized(name);
    while (!described.containsKey(key) && key.contains(".")) {
      key = key.substring(key.indexOf('.') + 1);
    }
    List<SolverOption> options = described.get(key);
    return !options.isEmpty() && options.stream().allMatch(option -> namesNoFile(option, value));
  }

  /**
   * A text passes only as a choice in all but type: the option has a default, and lists the word.
   */
  static boolean namesNoFile(SolverOption option, String value) {
    if (option.type() == SolverOption.Type.CHOICE) {
      return option.choices().stream().anyMatch(value::equalsIgnoreCase);
    }
    return option.type() != SolverOption.Type.STRING
        || (!option.defaultValue().orElse("").isBlank()
            && List.of(option.description().split("[^\\w-]+")).contains(value));
  }

  private boolean isTaken(String name, String value) {
    try {
      context.newProverEnvironment(base.withOption(name, value)).close();
      return true;
    } catch (InvalidArgumentException | UnsupportedFeatureException refused) {
      return false;
    }
  }

  /** Asks each member. For an executable, which describes nothing, the installed solvers speak. */
  private ListMultimap<String, SolverOption> describe() {
    Set<String> solvers = new LinkedHashSet<>();
    List<Backend> members = SolverChoice.parse(context.getSolverName()).backends();
    for (Backend member : members) {
      solvers.addAll(
          member.profile().services().contains(Service.OPTIONS)
              ? List.of(member.name())
              : SolverContextFactory.installedSolvers());
    }
    ListMultimap<String, SolverOption> options = ArrayListMultimap.create();
    for (String solver : solvers) {
      try (SolverContext own = SolverContextFactory.createSolverContext(solver);
          ProverEnvironment prover = own.newProverEnvironment()) {
        prover
            .diagnostics()
            .getOptions()
            .forEach((name, option) -> options.put(normalized(name), option));
      } catch (SolverUnavailableException | UnsupportedFeatureException undescribed) {
        // No option passes on this solver's word.
      }
    }
    return options;
  }

  private static String normalized(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
