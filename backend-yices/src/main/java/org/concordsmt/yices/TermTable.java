package org.concordsmt.yices;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.util.concurrent.Uninterruptibles;
import com.sri.yices.Yices;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One session's share of the table of terms and types, of which Yices has one for the whole
 * process. Nothing leaves that table unless it is collected, and no call may run during a
 * collection.
 */
final class TermTable {
  /** How many terms may come before the first collection, and between two at least. */
  private static final int SLACK = 50_000;

  /** A search reads the types without a lock, so their table gets this room before any starts. */
  private static final int TYPES = 2_000;

  private static final long PATIENCE_MILLIS = 20;
  private static final ReadWriteLock ACCESS = new ReentrantReadWriteLock();
  private static final Set<TermTable> SHARES = ConcurrentHashMap.newKeySet();

  private static volatile int limit;

  private final ImmutableIntArray.Builder terms = ImmutableIntArray.builder();
  private final ImmutableIntArray.Builder types = ImmutableIntArray.builder();

  /** Opens a share, after making room if that is due. */
  TermTable() {
    if (SHARES.isEmpty() || use(Yices::yicesNumTerms) > limit) {
      collect();
    }
    use(() -> SHARES.add(this));
  }

  /** Runs native calls, between which no collection falls. */
  static <T> T use(Supplier<T> calls) {
    ACCESS.readLock().lock();
    try {
      return calls.get();
    } finally {
      ACCESS.readLock().unlock();
    }
  }

  /** Spares a term until this share is closed. */
  int keepTerm(int term) {
    terms.add(term);
    return term;
  }

  /** Spares a type until this share is closed. */
  int keepType(int type) {
    types.add(type);
    return type;
  }

  void close() {
    SHARES.remove(this);
  }

  private static void collect() {
    if (!Uninterruptibles.tryLockUninterruptibly(
        ACCESS.writeLock(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
      // A long search is in the way, and new sessions must not all wait for it.
      limit = use(Yices::yicesNumTerms) + SLACK / 10;
      return;
    }
    try {
      if (SHARES.isEmpty()) {
        // Yices orders terms by their numbers, so a fresh table makes its search repeatable.
        Yices.reset();
        IntStream.range(0, TYPES).forEach(unused -> Yices.newUninterpretedType());
      }
      Yices.yicesGarbageCollect(roots(share -> share.terms), roots(share -> share.types), false);
      limit = 2 * Yices.yicesNumTerms() + SLACK;
    } finally {
      ACCESS.writeLock().unlock();
    }
  }

  private static int[] roots(Function<TermTable, ImmutableIntArray.Builder> kept) {
    return SHARES.stream().flatMapToInt(share -> kept.apply(share).build().stream()).toArray();
  }
}
