package org.concordsmt.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Tactic;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.jspecify.annotations.Nullable;

/** Reads the next commands of a file on another thread, while the solver works on the last ones. */
final class ReadAhead implements CommandSource, AutoCloseable {
  /** Commands cross in batches, since waking a thread takes longer than reading one. */
  private static final int BATCH = 128;

  private static final int BATCHES_AHEAD = 32;

  private final BlockingQueue<List<Reading>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
  private final Thread reader;
  private Iterator<Reading> batch = Collections.emptyIterator();
  private Reading last = new Reading(null, null, "", "", List.of(), Optional.empty());
  private boolean ended;

  /** What one call of the source gave: a command, a failure, or neither at the end. */
  private record Reading(
      @Nullable Command command,
      @Nullable Throwable failure,
      String name,
      String place,
      List<String> spellings,
      Optional<Tactic> tactic) {
    boolean isLast() {
      return command == null && !(failure instanceof ParseException);
    }
  }

  ReadAhead(CommandSource source) {
    reader = new Thread(() -> readAll(source), "concord-reader");
    reader.setDaemon(true);
    reader.start();
  }

  private void readAll(CommandSource source) {
    try {
      for (boolean more = true; more; ) {
        List<Reading> next = new ArrayList<>();
        while (more && next.size() < BATCH) {
          Reading reading = read(source);
          next.add(reading);
          more = !reading.isLast();
          if (reading.command() instanceof Command.CheckSat && batches.isEmpty()) {
            break;
          }
        }
        batches.put(next);
      }
    } catch (InterruptedException closed) {
      // The run has ended before the file.
    }
  }

  private static Reading read(CommandSource source) {
    try {
      Command command = source.next().orElse(null);
      return new Reading(
          command,
          null,
          source.commandName(),
          source.place(),
          List.copyOf(source.spellings()),
          source.tactic());
    } catch (RuntimeException | Error e) {
      return new Reading(null, e, source.commandName(), "", List.of(), Optional.empty());
    }
  }

  @Override
  public Optional<Command> next() {
    if (ended) {
      return Optional.empty();
    }
    if (!batch.hasNext()) {
      batch = Uninterruptibles.takeUninterruptibly(batches).iterator();
    }
    last = batch.next();
    ended = last.isLast();
    if (last.failure() != null) {
      Throwables.throwIfUnchecked(last.failure());
    }
    return Optional.ofNullable(last.command());
  }

  @Override
  public String commandName() {
    return last.name();
  }

  @Override
  public String place() {
    return last.place();
  }

  @Override
  public List<String> spellings() {
    return last.spellings();
  }

  @Override
  public Optional<Tactic> tactic() {
    return last.tactic();
  }

  @Override
  public void close() {
    reader.interrupt();
  }
}
