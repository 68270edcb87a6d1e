package org.concordsmt.testsuite;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.jspecify.annotations.Nullable;

/** The result of one script or case on one solver: one line of a JSON report. It is immutable. */
public final class Row {
  private final String file;
  private final String solver;
  private final Outcome outcome;
  private final List<Verdict> answers;
  private final ModelStatus model;
  private final Finding finding;
  private final long millis;
  private final String message;
  private final String theory;
  private final String script;
  private final String brokenAssertion;
  private final boolean unreadable;
  private final OptionalLong cpuMillis;
  private final OptionalLong peakBytes;
  private final String shrunkFile;
  private final String shrunkScript;
  private final List<String> lowered;
  private final String settings;
  private final Optional<ProofStatus> proof;

  private Row(Builder builder) {
    file = builder.file;
    solver = builder.solver;
    outcome = builder.outcome;
    answers = builder.answers;
    model = builder.model;
    finding = builder.finding;
    millis = builder.millis;
    message = builder.message;
    theory = builder.theory;
    script = builder.script;
    brokenAssertion = builder.brokenAssertion;
    unreadable = builder.unreadable;
    cpuMillis = builder.cpuMillis;
    peakBytes = builder.peakBytes;
    shrunkFile = builder.shrunkFile;
    shrunkScript = builder.shrunkScript;
    lowered = builder.lowered;
    settings = builder.settings;
    proof = builder.proof;
  }

  /** Starts a row that is {@code ok}, without answers, model or finding. */
  public static Builder builder(String file, String solver) {
    return new Builder(file, solver);
  }

  /** Starts a row that equals this one. */
  public Builder toBuilder() {
    return toBuilder(solver);
  }

  /** Starts a row that equals this one but for its solver. */
  public Builder toBuilder(String otherSolver) {
    Builder copy =
        builder(file, otherSolver)
            .cpuMillis(cpuMillis)
            .peakBytes(peakBytes)
            .shrunk(shrunkFile, shrunkScript)
            .lowered(lowered)
            .settings(settings)
            .outcome(outcome)
            .answers(answers)
            .model(model)
            .finding(finding)
            .millis(millis)
            .message(message)
            .theory(theory)
            .script(script)
            .brokenAssertion(brokenAssertion)
            .unreadable(unreadable);
    proof.ifPresent(copy::proof);
    return copy;
  }

  /** Returns the script's path as it was reached from the argument, or the case's name. */
  public String file() {
    return file;
  }

  /** Returns the solver string as the user gave it. */
  public String solver() {
    return solver;
  }

  /** Returns how the run ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the verdict of each check that was reached, in order. */
  public List<Verdict> answers() {
    return answers;
  }

  /** Returns the status of the worst model. */
  public ModelStatus model() {
    return model;
  }

  /** Returns whether this row shows a fault of the solver. */
  public Finding finding() {
    return finding;
  }

  /** Returns the wall time in milliseconds. */
  public long millis() {
    return millis;
  }

  /**
   * Returns the processor time of the solver's process in milliseconds. It is measured only where
   * the solver runs in a worker, in the steps of the system's clock.
   */
  public OptionalLong cpuMillis() {
    return cpuMillis;
  }

  /**
   * Returns the most memory that the solver's process held, a worker's own JVM included. It is
   * measured only for workers on Linux.
   */
  public OptionalLong peakBytes() {
    return peakBytes;
  }

  /** Returns the path of the shrunk script of a finding, or the empty string. */
  public String shrunkFile() {
    return shrunkFile;
  }

  /** Returns the shrunk script of a finding, or the empty string. */
  public String shrunkScript() {
    return shrunkScript;
  }

  /**
   * Returns the operators and sorts that Concord rewrote because the solver lacks them, as SMT-LIB
   * spells them. The row says nothing about the solver's own handling of those.
   */
  public List<String> lowered() {
    return lowered;
  }

  /** Returns the settings that a run must repeat to go on from this row, or the empty string. */
  public String settings() {
    return settings;
  }

  /**
   * Returns whether the {@code unsat} answers are certified, if the run was asked to certify them.
   */
  public Optional<ProofStatus> proof() {
    return proof;
  }

  /** Returns what went wrong, or the empty string. */
  public String message() {
    return message;
  }

  /** Returns the line of the matrix that this row counts in, such as "bitvectors"; may be empty. */
  public String theory() {
    return theory;
  }

  /** Returns the script for people to read. It is cut short if long, and empty if not kept. */
  public String script() {
    return script;
  }

  /** Returns the assertion that an invalid model breaks, or the empty string. */
  public String brokenAssertion() {
    return brokenAssertion;
  }

  /** Tells whether the outcome is an {@code error} of the script itself rather than the solver. */
  public boolean unreadable() {
    return unreadable;
  }

  private List<Object> fields() {
    return List.of(
        file,
        solver,
        outcome,
        answers,
        model,
        finding,
        millis,
        message,
        theory,
        script,
        brokenAssertion,
        unreadable,
        cpuMillis,
        peakBytes,
        shrunkFile,
        shrunkScript,
        lowered,
        settings,
        proof);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, solver, millis);
  }

  @Override
  public String toString() {
    String result = file + " on " + solver + ": " + outcome + " " + answers + ", model " + model;
    return result + ", finding " + finding + (message.isEmpty() ? "" : ": " + message);
  }

  /** Collects the fields of a row; each method sets the field of the same name. */
  public static final class Builder {
    private final String file;
    private final String solver;
    private Outcome outcome = Outcome.OK;
    private List<Verdict> answers = List.of();
    private ModelStatus model = ModelStatus.NONE;
    private Finding finding = Finding.NONE;
    private long millis;
    private String message = "";
    private String theory = "";
    private String script = "";
    private String brokenAssertion = "";
    private boolean unreadable;
    private OptionalLong cpuMillis = OptionalLong.empty();
    private OptionalLong peakBytes = OptionalLong.empty();
    private String shrunkFile = "";
    private String shrunkScript = "";
    private List<String> lowered = List.of();
    private String settings = "";
    private Optional<ProofStatus> proof = Optional.empty();

    private Builder(String file, String solver) {
      this.file = Objects.requireNonNull(file);
      this.solver = Objects.requireNonNull(solver);
    }

    /** Sets {@link Row#outcome()}. */
    public Builder outcome(Outcome outcome) {
      this.outcome = Objects.requireNonNull(outcome);
      return this;
    }

    /** Sets {@link Row#answers()}. */
    public Builder answers(List<Verdict> answers) {
      this.answers = List.copyOf(answers);
      return this;
    }

    /** Sets {@link Row#model()}. */
    public Builder model(ModelStatus model) {
      this.model = Objects.requireNonNull(model);
      return this;
    }

    /** Sets {@link Row#finding()}. */
    public Builder finding(Finding finding) {
      this.finding = Objects.requireNonNull(finding);
      return this;
    }

    /** Sets {@link Row#millis()}. */
    public Builder millis(long millis) {
      this.millis = millis;
      return this;
    }

    /** Sets {@link Row#message()}. */
    public Builder message(String message) {
      this.message = Objects.requireNonNull(message);
      return this;
    }

    /** Sets {@link Row#theory()} to any label. */
    public Builder theory(String theory) {
      this.theory = Objects.requireNonNull(theory);
      return this;
    }

    /** Sets {@link Row#theory()} to the label of a theory, such as "floating-point". */
    public Builder theory(Theory theory) {
      return theory(theory.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** Sets {@link Row#script()}. */
    public Builder script(String script) {
      this.script = Objects.requireNonNull(script);
      return this;
    }

    /** Sets {@link Row#brokenAssertion()}. */
    public Builder brokenAssertion(String brokenAssertion) {
      this.brokenAssertion = Objects.requireNonNull(brokenAssertion);
      return this;
    }

    /** Sets {@link Row#unreadable()}. */
    public Builder unreadable(boolean unreadable) {
      this.unreadable = unreadable;
      return this;
    }

    /** Sets {@link Row#cpuMillis()}. */
    public Builder cpuMillis(OptionalLong cpuMillis) {
      this.cpuMillis = Objects.requireNonNull(cpuMillis);
      return this;
    }

    /** Sets {@link Row#peakBytes()}. */
    public Builder peakBytes(OptionalLong peakBytes) {
      this.peakBytes = Objects.requireNonNull(peakBytes);
      return this;
    }

    /** Sets {@link Row#shrunkFile()} and {@link Row#shrunkScript()}. */
    public Builder shrunk(String file, String script) {
      this.shrunkFile = Objects.requireNonNull(file);
      this.shrunkScript = Objects.requireNonNull(script);
      return this;
    }

    /** Sets {@link Row#lowered()}. */
    public Builder lowered(List<String> lowered) {
      this.lowered = List.copyOf(lowered);
      return this;
    }

    /** Sets {@link Row#settings()}. */
    public Builder settings(String settings) {
      this.settings = Objects.requireNonNull(settings);
      return this;
    }

    /** Sets {@link Row#proof()}. */
    public Builder proof(ProofStatus proof) {
      this.proof = Optional.of(proof);
      return this;
    }

    /** Returns the row. */
    public Row build() {
      return new Row(this);
    }
  }
}
