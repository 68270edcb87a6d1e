package org.concordsmt.core.model;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.ModelSource;

/** Makes models. */
public final class Models {
  private Models() {}

  /** Copies out of a solver all that its assertions depend on. */
  public static DetachedModel read(ModelSource source, List<Term> assertions) {
    throw new UnsupportedFeatureException("models cannot be read");
  }

  /** Returns the model with these values. */
  public static DetachedModel of(Map<Term, Value> values, List<Term> assertions) {
    throw new UnsupportedFeatureException("models cannot be read");
  }

  /** Returns the values that each symbol of the assertions has in the first part that knows it. */
  public static DetachedModel merge(List<DetachedModel> parts, List<Term> assertions) {
    throw new UnsupportedFeatureException("models cannot be read");
  }
}
