package org.concordsmt.spi;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.jspecify.annotations.Nullable;

/**
 * A known defect of a solver, with the one remedy that keeps it from users. A backend lists its
 * quirks in its {@link SolverProfile}, and Concord applies them unless workarounds are off.
 *
 * <pre>{@code
 * Quirk.of("mysolver-shift", Op.BV_SHL).seenIn("1.2").lowered()
 * }</pre>
 *
 * <p>A query meets a quirk if the trigger holds for a node of its present assertions or
 * assumptions, after lowering. A formula that was popped meets none. Quirks are equal only to
 * themselves.
 */
public final class Quirk {
  /** What Concord does about a query that meets a quirk. More constants may be added. */
  public enum Remedy {
    /** The node is replaced by an equivalent one, and refused if there is none. */
    REWRITE,
    /** The session gets the quirk's options, unless the user has set them. */
    SET_OPTIONS,
    /** A {@code sat} stands unless the evaluator finds that its model breaks an assertion. */
    VALIDATE_SAT,
    /** A {@code sat} stands only if the evaluator finds its model valid. */
    REQUIRE_VALID_MODEL,
    /** An {@code unsat} stands only if the solver repeats it under the quirk's options. */
    CONFIRM_UNSAT,
    /** No two sessions of the solver that meet the quirk run at the same time. */
    RUN_ALONE,
    /** The session runs in a worker process, if {@code isolated:} is installed. */
    RUN_IN_WORKER,
    /** The formula is refused. */
    REFUSE
  }

  /** A quirk that still lacks its remedy. It is immutable. */
  public static final class Defect {
    private final String name;
    private final EnumSet<Op> operators;
    private Predicate<Formula> trigger = node -> true;
    private List<String> versions = List.of();
    private List<String> mended = List.of();
    private Map<String, String> condition = Map.of();
    private Set<Theory> company = Set.of();
    private Set<String> tactics = Set.of();
    private boolean paired;

    private Defect(String name, EnumSet<Op> operators) {
      this.name = name;
      this.operators = operators;
    }

    private Defect with(Consumer<Defect> change) {
      Defect copy = new Defect(name, operators);
      copy.trigger = trigger;
      copy.versions = versions;
      copy.mended = mended;
      copy.condition = condition;
      copy.company = company;
      copy.tactics = tactics;
      copy.paired = paired;
      change.accept(copy);
      return copy;
    }

    /** Narrows the defect to the nodes that also pass a test, which must be quick and pure. */
    public Defect where(Predicate<Formula> test) {
      return with(copy -> copy.trigger = trigger.and(test));
    }

    /**
     * Narrows the defect to provers whose user has set a native option to a value. The name also
     * stands for one with a module before it, and letter case, '-' and '_' make no difference.
     */
    public Defect under(String option, String value) {
      ImmutableMap.Builder<String, String> all = ImmutableMap.builder();
      return with(
          copy -> copy.condition = all.putAll(condition).put(option, value).buildKeepingLast());
    }

    /**
     * Narrows the defect to queries that also use one of these theories, in any of their formulas.
     * A rewriting or a refusal takes no heed of that, since it comes before the query is known.
     */
    public Defect beside(Theory first, Theory... others) {
      return with(copy -> copy.company = EnumSet.of(first, others));
    }

    /**
     * Narrows the defect to queries that also meet another quirk of the same name. Two such quirks
     * describe a defect that takes two nodes, in any formulas. A rewriting or a refusal takes no
     * heed of that.
     */
    public Defect paired() {
      return with(copy -> copy.paired = true);
    }

    /** Names the versions in which the defect was seen, as {@link Backend#version()} gives them. */
    public Defect seenIn(String... solverVersions) {
      return with(copy -> copy.versions = List.of(solverVersions));
    }

    /**
     * Names the versions that are known to be free of the defect. Any other gets the remedy, even a
     * later one.
     */
    public Defect fixedIn(String... solverVersions) {
      return with(copy -> copy.mended = List.of(solverVersions));
    }

    /**
     * Says that only these tactics have the defect. An {@code unsat} of a user's tactic that names
     * one is checked again without the tactic, and its goals are compared with the assertions.
     */
    public Quirk confirmedWithout(String tactic, String... others) {
      return with(copy -> copy.tactics = Set.copyOf(Lists.asList(tactic, others)))
          .unsatConfirmedUnder(Map.of());
    }

    /** Has the node rewritten by Concord's own rule for its operator, or refused if it has none. */
    public Quirk lowered() {
      return new Quirk(this, Remedy.REWRITE, null, Map.of());
    }

    /**
     * Has the node replaced by an equivalent formula of the same sort. The replacement is lowered
     * in turn, so it may use any operator, but must not lead back to the trigger.
     */
    public Quirk rewrittenBy(UnaryOperator<Formula> rewriting) {
      return new Quirk(this, Remedy.REWRITE, rewriting, Map.of());
    }

    /** Has the session opened with these native options. */
    public Quirk avoidedBy(Map<String, String> options) {
      return new Quirk(this, Remedy.SET_OPTIONS, null, options);
    }

    /** Has every {@code sat} validated; see {@link Remedy#VALIDATE_SAT}. */
    public Quirk satValidated() {
      return new Quirk(this, Remedy.VALIDATE_SAT, null, Map.of());
    }

    /** Turns a {@code sat} into {@code unknown} unless its model is found valid. */
    public Quirk validModelRequired() {
      return new Quirk(this, Remedy.REQUIRE_VALID_MODEL, null, Map.of());
    }

    /**
     * Has every {@code unsat} checked again under these native options, whose answer then counts.
     * Without options it becomes {@code unknown}, on which {@code auto} asks the next solver.
     */
    public Quirk unsatConfirmedUnder(Map<String, String> options) {
      return new Quirk(this, Remedy.CONFIRM_UNSAT, null, options);
    }

    /** Has such sessions take turns; see {@link Remedy#RUN_ALONE}. */
    public Quirk runAlone() {
      return new Quirk(this, Remedy.RUN_ALONE, null, Map.of());
    }

    /** Has a crash or a runaway end a worker only; see {@link Remedy#RUN_IN_WORKER}. */
    public Quirk runInWorker() {
      return new Quirk(this, Remedy.RUN_IN_WORKER, null, Map.of());
    }

    /** Has the formula refused, which is the last resort. */
    public Quirk refused() {
      return new Quirk(this, Remedy.REFUSE, null, Map.of());
    }
  }

  private final Defect defect;
  private final Remedy remedy;
  private final @Nullable UnaryOperator<Formula> rewriting;
  private final Map<String, String> options;

  private Quirk(
      Defect defect,
      Remedy remedy,
      @Nullable UnaryOperator<Formula> rewriting,
      Map<String, String> options) {
    this.defect = defect;
    this.remedy = remedy;
    this.rewriting = rewriting;
    this.options = ImmutableMap.copyOf(options);
  }

  /**
   * Starts a quirk.
   *
   * @param name that of its reproducer in the known-bugs file
   * @param trigger tells whether one node shows the defect. It is asked about every node, from any
   *     thread, so it must be a quick function of the node alone
   */
  public static Defect of(String name, Predicate<Formula> trigger) {
    return new Defect(name, EnumSet.allOf(Op.class)).where(trigger);
  }

  /** Starts a quirk that shows in these operators, and costs other nodes next to nothing. */
  public static Defect of(String name, Op first, Op... others) {
    return new Defect(name, EnumSet.of(first, others));
  }

  /** Returns the name of the quirk and of its reproducer. */
  public String name() {
    return defect.name;
  }

  /** Returns the versions in which the defect was seen. Others get the remedy too. */
  public List<String> versions() {
    return defect.versions;
  }

  boolean isFixedIn(String version) {
    return defect.mended.contains(version);
  }

  /** Tells whether one node shows the defect. */
  public boolean isTriggeredBy(Formula node) {
    return defect.operators.contains(node.op()) && defect.trigger.test(node);
  }

  /** Returns the native options without which the defect does not show; mostly none. */
  public Map<String, String> condition() {
    return defect.condition;
  }

  /** Tells whether a query that meets the trigger, and uses these theories, has the defect. */
  public boolean showsAmong(Set<Theory> theories) {
    return defect.company.isEmpty() || !Collections.disjoint(defect.company, theories);
  }

  /** Tells whether a query that meets the trigger, and these quirks in all, has the defect. */
  public boolean showsWith(Set<Quirk> met) {
    return !defect.paired
        || met.stream().anyMatch(other -> !equals(other) && other.name().equals(name()));
  }

  /** Returns the tactics without which the defect does not show; mostly none. */
  public Set<String> tactics() {
    return defect.tactics;
  }

  boolean holdsUnder(Map<String, String> chosen) {
    return areAmong(defect.condition, chosen);
  }

  /** Tells whether the user has already set the options that avoid the defect. */
  boolean isAvoidedUnder(Map<String, String> chosen) {
    return remedy == Remedy.SET_OPTIONS && areAmong(options, chosen);
  }

  private static boolean areAmong(Map<String, String> wanted, Map<String, String> chosen) {
    List<String> settings = chosen.entrySet().stream().map(Quirk::spelled).toList();
    return wanted.entrySet().stream()
        .map(Quirk::spelled)
        .allMatch(needed -> settings.stream().anyMatch(setting -> setting.endsWith(needed)));
  }

  private static String spelled(Map.Entry<String, String> option) {
    return ("." + option.getKey() + "=" + option.getValue())
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }

  /** Returns the kind of remedy. */
  public Remedy remedy() {
    return remedy;
  }

  /** Returns the backend's own rewriting; empty where Concord's rule serves, or none is due. */
  public Optional<UnaryOperator<Formula>> rewriting() {
    return Optional.ofNullable(rewriting);
  }

  /** Returns the native options of the remedy, which may be none. */
  public Map<String, String> options() {
    return options;
  }

  @Override
  public String toString() {
    return defect.name;
  }
}
