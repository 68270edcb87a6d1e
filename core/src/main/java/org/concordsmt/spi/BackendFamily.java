package org.concordsmt.spi;

import org.concordsmt.api.InvalidArgumentException;

/**
 * Backends that are chosen as {@code prefix:argument}, found by {@link java.util.ServiceLoader}.
 */
public interface BackendFamily {
  /** Returns the word before the colon, in lower case. */
  String prefix();

  /**
   * Returns the backend for the text after the colon, which arrives with its quotes.
   *
   * @throws InvalidArgumentException if the text names none
   */
  Backend backend(String argument);
}
