package org.concordsmt.core.service;

import com.google.common.collect.AbstractIterator;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Streams whose every element takes a search. */
final class Searches {
  private Searches() {}

  /**
   * Calls {@code next} for each element until it gives none, and then closes the scratch prover.
   */
  static <T> Stream<T> stream(
      ServiceProver prover,
      Optional<Duration> limit,
      ServiceProver scratch,
      Supplier<Optional<T>> next) {
    Iterator<T> elements =
        new AbstractIterator<>() {
          @Override
          protected @Nullable T computeNext() {
            Optional<T> element = Optional.empty();
            try {
              element = prover.run(limit, next);
            } finally {
              if (element.isEmpty()) {
                scratch.close();
              }
            }
            return element.isPresent() ? element.get() : endOfData();
          }
        };
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(elements, Spliterator.ORDERED), false)
        .onClose(scratch::close);
  }
}
