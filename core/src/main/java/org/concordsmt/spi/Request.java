package org.concordsmt.spi;

import org.concordsmt.api.Service;

/**
 * A question for a native service, whose answer has type {@code R}. Requests and answers are plain
 * records of formulas, sorts, strings, numbers, enums, optionals, lists and maps, so that they can
 * travel to a worker process.
 */
public interface Request<R> {
  /** Returns the service that this request belongs to. */
  Service service();
}
