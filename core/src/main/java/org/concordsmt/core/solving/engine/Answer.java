package org.concordsmt.core.solving.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.model.DetachedModel;
import org.jspecify.annotations.Nullable;

/** The outcome of a check, and its model once that has been read. */
public final class Answer {
  /** Gets the model of a {@code sat}, and throws {@link UnknownResultException} at the deadline. */
  public interface ModelAccess {
    /** Returns the whole model. */
    DetachedModel whole(Deadline deadline);

    /** Returns a part of that model, which has the values of these symbols at least. */
    default DetachedModel part(List<Term> symbols, Deadline deadline) {
      return whole(deadline);
    }

    /** Returns the solver's last guess after an {@code unknown}, if it has one. */
    default Optional<DetachedModel> candidate(Deadline deadline) {
      return Optional.empty();
    }
  }

  private final CheckResult result;
  private final @Nullable SingleEngine solver;
  private final @Nullable ModelAccess access;
  private final boolean withheld;
  private @Nullable DetachedModel model;
  private @Nullable Certificate certificate;

  private Answer(
      CheckResult result,
      @Nullable SingleEngine solver,
      @Nullable ModelAccess access,
      boolean withheld) {
    this.result = result;
    this.solver = solver;
    this.access = access;
    this.withheld = withheld;
  }

  /** Returns an answer that is not {@code sat}, and not that of one solver. */
  public static Answer of(CheckResult result) {
    return new Answer(result, null, null, false);
  }

  /** Returns any answer, with the solver that gave it if one did. */
  public static Answer of(CheckResult result, @Nullable SingleEngine solver, ModelAccess access) {
    return new Answer(result, solver, access, false);
  }

  /** Returns the {@code unknown} that stands for this verdict, which was not believed. */
  public Answer withheld(String why) {
    CheckResult unknown =
        CheckResult.unknown(UnknownReason.INCOMPLETE, why).withSolver(result.solver());
    OptionalLong used = result.resourcesUsed();
    Answer open =
        new Answer(
            used.isPresent() ? unknown.withResourcesUsed(used.getAsLong()) : unknown,
            solver,
            null,
            true);
    open.model = model;
    return open;
  }

  /** Returns the same answer under another solver's name. */
  public Answer attributedTo(String name) {
    Answer copy = new Answer(result.withSolver(name), solver, access, withheld);
    copy.model = model;
    copy.certificate = certificate;
    return copy;
  }

  /** Returns the same {@code unsat} with its certificate. */
  public Answer certifiedBy(Certificate evidence) {
    Answer copy = attributedTo(result.solver());
    copy.certificate = evidence;
    return copy;
  }

  /** Returns the certificate, if the answer came with one. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /** Returns the verdict. */
  public CheckResult result() {
    return result;
  }

  /** Returns who gave the answer, if one solver did. */
  public @Nullable SingleEngine solver() {
    return solver;
  }

  /** Tells whether the solver gave a verdict, which was not believed. */
  public boolean isWithheld() {
    return withheld;
  }

  /** Tells whether the whole model has been read, so that {@link #model} costs nothing. */
  public boolean hasModel() {
    return model != null;
  }

  /** Returns the model of a {@code sat}, which is read once. */
  public DetachedModel model(Deadline deadline) {
    if (model == null) {
      model = Objects.requireNonNull(access).whole(deadline);
    }
    return model;
  }

  /** Returns the last guess behind an {@code unknown}, which may be a model that was refuted. */
  public Optional<DetachedModel> candidate(Deadline deadline) {
    return access == null ? Optional.ofNullable(model) : access.candidate(deadline);
  }

  /** Returns a part of the model of a {@code sat}, which has the values of these symbols. */
  public DetachedModel modelOf(List<Term> symbols, Deadline deadline) {
    return model != null ? model : Objects.requireNonNull(access).part(symbols, deadline);
  }
}
