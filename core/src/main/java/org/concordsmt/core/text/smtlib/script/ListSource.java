package org.concordsmt.core.text.smtlib.script;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.Command;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.jspecify.annotations.Nullable;

/** Gives commands that are read all at once, or that were never text. */
public final class ListSource implements CommandSource {
  private final Supplier<List<Command>> loader;
  private final String source;
  private @Nullable Iterator<Command> commands;
  private String commandName = "";

  /** Gives the commands of {@code loader}, which is asked once, for the first of them. */
  public ListSource(Supplier<List<Command>> loader, String source) {
    this.loader = loader;
    this.source = source;
  }

  @Override
  public Optional<Command> next() {
    if (commands == null) {
      // If loading fails, nothing follows the error.
      commands = Collections.emptyIterator();
      commands = loader.get().iterator();
    }
    Optional<Command> next = commands.hasNext() ? Optional.of(commands.next()) : Optional.empty();
    commandName = next.map(Command::name).orElse("");
    return next;
  }

  @Override
  public String commandName() {
    return commandName;
  }

  @Override
  public String place() {
    return source;
  }

  @Override
  public List<String> spellings() {
    return List.of();
  }
}
