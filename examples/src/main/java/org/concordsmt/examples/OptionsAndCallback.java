package org.concordsmt.examples;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** Sets Concord's options and one of the solver's own, and stops a search from a callback. */
public final class OptionsAndCallback {
  /** Each solver has names of its own, and refuses those that it does not know. */
  private static final Map<String, Map.Entry<String, String>> OWN_OPTION =
      Map.of(
          "z3", Map.entry("smt.relevancy", "0"),
          "cvc5", Map.entry("bv-solver", "bitblast-internal"),
          "bitwuzla", Map.entry("rewrite-level", "1"));

  private OptionsAndCallback() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    // The callback is asked about every 10 ms. A real one would look at a Cancel button.
    AtomicInteger patience = new AtomicInteger(20);
    ProverOptions options =
        ProverOptions.defaults()
            .withSeed(7)
            .withTimeLimit(Duration.ofMinutes(1))
            .withTermination(() -> patience.decrementAndGet() < 0);
    Map.Entry<String, String> own = OWN_OPTION.get(args[0]);
    if (own != null) {
      options = options.withOption(own.getKey(), own.getValue());
    }

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment(options)) {
      System.out.println(
          "hard: " + prover.check(List.of(Factoring.isComposite(Factoring.HARD))).reason());

      patience.set(Integer.MAX_VALUE);
      System.out.println(
          "easy: " + prover.check(List.of(Factoring.isComposite(BigInteger.valueOf(391)))));
    }
  }
}
