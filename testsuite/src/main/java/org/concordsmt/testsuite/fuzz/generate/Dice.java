package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.hash.Hashing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Random choices. The sequence of {@link Random} is specified, so a seed means the same on every
 * JVM.
 */
final class Dice {
  private final Random random;

  /** Makes the dice of one case, which do not depend on any other case. */
  Dice(long seed, long caseNumber) {
    this.random =
        new Random(
            Hashing.murmur3_128().newHasher().putLong(seed).putLong(caseNumber).hash().asLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }

  BigInteger bits(int count) {
    return new BigInteger(count, random);
  }

  <T> T pick(List<? extends T> items) {
    return items.get(below(items.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** Picks an item, more likely one near the end. */
  <T> T pickLate(List<? extends T> items) {
    return items.get(Math.max(below(items.size()), below(items.size())));
  }

  /** Returns a disjunction of one or two literals. */
  Term clause(List<Term> atoms) {
    return Terms.apply(Op.OR, several(1, oneIn(3) ? 2 : 1, () -> literal(atoms)));
  }

  /** Returns an atom or its negation. */
  Term literal(List<Term> atoms) {
    Term atom = pick(atoms);
    return oneIn(3) ? Terms.not(atom) : atom;
  }

  <T> List<T> several(int least, int most, Supplier<T> source) {
    List<T> items = new ArrayList<>();
    for (int count = between(least, most); count > 0; count--) {
      items.add(source.get());
    }
    return items;
  }
}
