package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One of a solver's own options, for {@link ProverOptions#withOption}. What the solver's binding
 * does not tell is empty. Values are written as the option takes them.
 *
 * @param currentValue the value in the prover, which Concord or the logic may have chosen
 * @param choices the values of a {@link Type#CHOICE}
 */
public record SolverOption(
    String name,
    Type type,
    Optional<String> defaultValue,
    Optional<String> currentValue,
    Optional<BigDecimal> minimum,
    Optional<BigDecimal> maximum,
    List<String> choices,
    String description) {
  /** Copies the list. */
  public SolverOption {
    choices = ImmutableList.copyOf(choices);
  }

  /** What an option takes. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    REAL,
    /** One of a few words. */
    CHOICE,
    /** Any other text. */
    STRING,
    /** Text that the solver reads itself, and that never names a file. */
    EXPRESSION
  }
}
