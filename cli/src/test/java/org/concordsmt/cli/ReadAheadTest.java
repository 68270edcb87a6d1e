package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.read.Hooks;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
  private static CommandSource open(String script) {
    return new CommandReader(new StringReader(script), "in", Hooks.NONE);
  }

  private static List<String> transcript(CommandSource source) {
    List<String> seen = new ArrayList<>();
    while (true) {
      try {
        Optional<Command> next = source.next();
        if (next.isEmpty()) {
          return seen;
        }
        seen.add(next.get() + source.place() + source.spellings() + source.tactic());
      } catch (ParseException e) {
        seen.add(source.commandName() + e.getMessage());
      }
    }
  }

  @Test
  void commandsAndErrorsComeAsFromTheSourceItself() {
    String script =
        "(declare-const p Bool)"
            + "(assert p) (assert q)\n(check-sat-using smt) (get-value ((not  p)))".repeat(1500);
    try (ReadAhead ahead = new ReadAhead(open(script))) {
      assertThat(transcript(ahead)).hasSize(6001).isEqualTo(transcript(open(script)));
      assertThat(ahead.next()).isEmpty();
    }
  }
}
