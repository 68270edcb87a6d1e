package org.concordsmt.process.executable;

import java.util.regex.Pattern;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnsupportedFeatureException;

/** The executable replied {@code unsupported} or {@code (error ...)}. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  /** SMT-LIB has no codes for errors, so a lacking feature is known only by the usual words. */
  private static final Pattern REFUSAL =
      Pattern.compile(
          "unsupported|not (yet |currently )?(supported|implemented|allowed|available|declared|enabled)|does ?n.t (support|include)|does not (support|include)|unimplemented"
              + "|unknown (constant|sort|function|logic|operator|symbol)|undefined (term|sort|symbol)|\\blogic\\b|try --",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern NOT_INCREMENTAL =
      Pattern.compile("incremental|multiple queries", Pattern.CASE_INSENSITIVE);

  Rejection(String words) {
    super(words);
  }

  private String words() {
    return String.valueOf(getMessage());
  }

  boolean isRefusal() {
    return REFUSAL.matcher(words()).find();
  }

  boolean isAboutIncrementality() {
    return NOT_INCREMENTAL.matcher(words()).find();
  }

  SolverException toException(String solver) {
    return isRefusal()
        ? new UnsupportedFeatureException(
            solver + " does not support this query; it says: " + words())
        : new SolverException(solver + " reports an error: " + words());
  }
}
