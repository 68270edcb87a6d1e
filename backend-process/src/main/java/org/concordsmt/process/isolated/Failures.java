package org.concordsmt.process.isolated;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.process.wire.Codec;

/** Carries an exception from a worker to its parent. */
final class Failures {
  private static final int TRACE_LENGTH = 4000;
  private static final String UNKNOWN_PREFIX = "no definite answer: ";

  private Failures() {}

  static byte[] encode(Throwable failure) {
    return Protocol.frame(Protocol.FAILURE, new Codec().encode(describe(failure)));
  }

  private static Object describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return CheckResult.unknown(UnknownReason.MEMORY, "the worker's Java heap is full");
    }
    if (failure instanceof UnknownResultException unknown) {
      return CheckResult.unknown(
          unknown.reason(), String.valueOf(unknown.getMessage()).replace(UNKNOWN_PREFIX, ""));
    }
    if (failure instanceof LinkageError) {
      return List.of(
          SolverUnavailableException.class.getSimpleName(),
          "the solver's Java binding does not fit, or lacks a library: "
              + Throwables.getRootCause(failure));
    }
    if (failure instanceof SolverException) {
      return List.of(failure.getClass().getSimpleName(), String.valueOf(failure.getMessage()));
    }
    return List.of(
        "",
        "the worker failed with "
            + Ascii.truncate(Throwables.getStackTraceAsString(failure), TRACE_LENGTH, "..."));
  }

  static SolverException decode(byte[] frame) {
    Object description = new Codec().decode(Protocol.body(frame));
    if (description instanceof CheckResult result) {
      return new UnknownResultException(result);
    }
    List<String> parts = Codec.listOf(String.class, description);
    String message = parts.get(1);
    return switch (parts.get(0)) {
      case "InvalidArgumentException" -> new InvalidArgumentException(message);
      case "LimitExceededException" -> new LimitExceededException(message);
      case "SolverStateException" -> new SolverStateException(message);
      case "SolverUnavailableException" -> new SolverUnavailableException(message);
      case "SortMismatchException" -> new SortMismatchException(message);
      case "UnsupportedFeatureException" -> new UnsupportedFeatureException(message);
      default -> new SolverException(message);
    };
  }
}
