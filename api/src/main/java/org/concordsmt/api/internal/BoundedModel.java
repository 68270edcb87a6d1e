package org.concordsmt.api.internal;

import java.util.Optional;
import org.concordsmt.api.Model;
import org.concordsmt.api.Value;

/**
 * The model of an unfinished optimisation, which also carries its bound. {@link
 * org.concordsmt.api.Optimum} is a record, and a further component would break the patterns that
 * match it.
 */
public interface BoundedModel extends Model {
  /** Returns the value that no model is better than, if one is proved. */
  Optional<Value> bound();
}
