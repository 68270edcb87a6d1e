package org.concordsmt.core.solving.lowering;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.spi.Quirk;

/**
 * What lowered formulas need of a session, and what is known against its answer.
 *
 * @param quirks those that the formulas meet, and that lowering has not remedied
 * @param trusted whether the formulas stay within the theories in which the solver is believed
 */
public record Traits(Usage usage, ImmutableSet<Quirk> quirks, boolean trusted) {
  /** The traits of no formula. */
  public static final Traits NONE = new Traits(Usage.NONE, ImmutableSet.of(), true);

  /** Returns the traits of these and the other formulas together. */
  public Traits union(Traits other) {
    Usage both = usage.union(other.usage);
    return both.equals(usage)
            && (other.quirks.isEmpty() || quirks.containsAll(other.quirks))
            && (other.trusted || !trusted)
        ? this
        : new Traits(
            both, Sets.union(quirks, other.quirks).immutableCopy(), trusted && other.trusted);
  }

  /** Tells whether one of the quirks has this remedy. */
  public boolean needs(Quirk.Remedy remedy) {
    return !quirks.isEmpty() && !quirksWith(remedy).isEmpty();
  }

  /**
   * Returns the quirks that have this remedy, and show among the theories and other quirks in use.
   */
  public List<Quirk> quirksWith(Quirk.Remedy remedy) {
    return quirks.stream()
        .filter(
            quirk ->
                quirk.remedy() == remedy
                    && quirk.showsAmong(usage.theories())
                    && quirk.showsWith(quirks))
        .toList();
  }

  /** Returns the native options of all quirks that have this remedy. */
  public Map<String, String> optionsFor(Quirk.Remedy remedy) {
    if (quirks.isEmpty()) {
      return Map.of();
    }
    Map<String, String> options = new LinkedHashMap<>();
    quirksWith(remedy).forEach(quirk -> options.putAll(quirk.options()));
    return options;
  }
}
