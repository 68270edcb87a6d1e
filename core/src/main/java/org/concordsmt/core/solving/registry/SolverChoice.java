package org.concordsmt.core.solving.registry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.core.solving.lowering.LoweredCapabilities;
import org.concordsmt.spi.Backend;
import org.jspecify.annotations.Nullable;

/**
 * A solver string, read.
 *
 * @param name the string in its normal form
 * @param members the parts of a combination; for {@code auto}, one for each installed solver
 * @param backend the backend of a single solver
 */
public record SolverChoice(
    Kind kind, String name, List<SolverChoice> members, @Nullable Backend backend) {
  private static final String ISOLATED = "isolated";
  private static final int MAX_PREFIXES = 64;

  /** How the members work together. */
  public enum Kind {
    SINGLE,
    AUTO,
    /** A portfolio without named members. Its one member is {@code auto}. */
    ESCALATION,
    PORTFOLIO,
    CROSSCHECK,
    /** One member, whose answers stand only with evidence. */
    CERTIFIED
  }

  /**
   * Reads a solver string.
   *
   * @throws InvalidArgumentException if it is malformed or names no known solver
   * @throws SolverUnavailableException if a solver is not installed
   */
  public static SolverChoice parse(String text) {
    return parse(text, false, 0);
  }

  private static SolverChoice parse(String wrapped, boolean isolated, int prefixes) {
    String text = SolverStrings.unwrap(wrapped);
    if (text.isEmpty() || prefixes > MAX_PREFIXES) {
      throw SolverStrings.malformed(
          wrapped, text.isEmpty() ? "a solver is missing" : "it is nested too deeply");
    }
    Configuration configuration = Configuration.parse(text);
    if (!configuration.solver().equals(text)) {
      return parse(configuration.solver(), isolated, prefixes + 1).with(configuration.options());
    }
    if (SolverStrings.namesABuild(text)) {
      return single(text, isolated);
    }
    int colon = text.indexOf(':');
    String head = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    String rest = colon < 0 ? "" : text.substring(colon + 1);
    if (colon < 0 && head.equals("auto")) {
      if (Backends.installed().isEmpty()) {
        throw Backends.noneInstalled();
      }
      List<SolverChoice> members =
          Backends.installed().keySet().stream().map(name -> single(name, isolated)).toList();
      return new SolverChoice(Kind.AUTO, isolated ? ISOLATED + ":auto" : "auto", members, null);
    }
    if (colon < 0 && head.equals("portfolio") && !Backends.names().contains(head)) {
      return new SolverChoice(
          Kind.ESCALATION,
          isolated ? ISOLATED + ":" + head : head,
          List.of(parse("auto", isolated, prefixes)),
          null);
    }
    if (colon >= 0 && head.equals(ISOLATED)) {
      return parse(rest, true, prefixes + 1);
    }
    if (colon >= 0 && head.equals("certified")) {
      SolverChoice member = parse(rest, isolated, prefixes + 1);
      return new SolverChoice(Kind.CERTIFIED, head + ":" + member.name(), List.of(member), null);
    }
    if (colon >= 0 && (head.equals("portfolio") || head.equals("crosscheck"))) {
      List<SolverChoice> members =
          SolverStrings.split(rest, '+').stream()
              .map(member -> parse(member, isolated, prefixes + 1))
              .toList();
      String name =
          head
              + ":"
              + members.stream().map(SolverChoice::nameAsMember).collect(Collectors.joining("+"));
      return new SolverChoice(
          head.equals("portfolio") ? Kind.PORTFOLIO : Kind.CROSSCHECK, name, members, null);
    }
    if (head.contains("+")) {
      throw SolverStrings.malformed(
          text, "solvers are joined with '+' only after portfolio: or crosscheck:");
    }
    return single(text, isolated);
  }

  private static SolverChoice single(String text, boolean isolated) {
    Backend backend = Backends.resolve(isolated ? ISOLATED + ":" + text : text);
    return new SolverChoice(Kind.SINGLE, backend.name(), List.of(), backend);
  }

  private SolverChoice with(Map<String, String> options) {
    if (options.isEmpty()) {
      return this;
    }
    if (backend == null) {
      throw SolverStrings.malformed(
          new Configuration(name, options).toString(),
          "options belong to a single solver, so put them after its name");
    }
    Backend configured =
        new ConfiguredBackend(
            ConfiguredBackend.baseOf(backend),
            new Configuration(name, ConfiguredBackend.optionsOf(backend)).plus(options).options());
    return new SolverChoice(Kind.SINGLE, configured.name(), List.of(), configured);
  }

  private String nameAsMember() {
    return kind == Kind.PORTFOLIO
            || kind == Kind.CROSSCHECK
            || kind == Kind.CERTIFIED
            || SolverStrings.split(name, '+').size() > 1
        ? "(" + name + ")"
        : name;
  }

  /** Returns all backends, in the order written. */
  public List<Backend> backends() {
    return backend != null
        ? List.of(backend)
        : members.stream().flatMap(member -> member.backends().stream()).toList();
  }

  /** Tells whether this or any part of it is of a kind. */
  public boolean has(Kind wanted) {
    return kind == wanted || members.stream().anyMatch(member -> member.has(wanted));
  }

  /**
   * Tells whether the user has asked for more than one solver's word, so that no shortcut may stand
   * in for a check.
   */
  public boolean doubtsItsSolvers() {
    return has(Kind.CROSSCHECK) || has(Kind.CERTIFIED);
  }

  /** Tells whether every backend is an installed one, which runs in this JVM under a plain name. */
  public boolean isInstalled() {
    return backend != null
        ? Backends.installed().containsValue(ConfiguredBackend.baseOf(backend))
        : members.stream().allMatch(SolverChoice::isInstalled);
  }

  /** Returns what the solver, or the best member, can be asked. */
  public Capabilities capabilities() {
    List<Capabilities> all =
        backends().stream()
            .map(each -> LoweredCapabilities.of(each.profile(), each.name()))
            .toList();
    return all.size() == 1 ? all.get(0) : new BestCapabilities(all);
  }
}
