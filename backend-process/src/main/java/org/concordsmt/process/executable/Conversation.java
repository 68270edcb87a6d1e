package org.concordsmt.process.executable;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.child.Child;

/** One run of an executable: commands go in, and replies come out. After a failure it has ended. */
final class Conversation implements AutoCloseable {
  private static final Duration BRIEF = Duration.ofSeconds(5);
  private static final int LONGEST_REPLY = 1 << 24;
  private static final int LONGEST_ERROR = 2000;

  /** So little fits into any pipe, so writing it cannot block. */
  private static final int PIPE_BYTES = 512;

  private final Child child;
  private final Lexer lexer;

  private Conversation(Child child) {
    this.child = child;
    this.lexer =
        new Lexer(new InputStreamReader(child.replies(), StandardCharsets.UTF_8), "its reply");
  }

  static Conversation start(String solver, List<String> command) {
    try {
      return new Conversation(Child.start(solver, new ProcessBuilder(command), () -> {}));
    } catch (IOException e) {
      throw new SolverUnavailableException("cannot start " + solver + ": " + e.getMessage(), e);
    }
  }

  boolean isOpen() {
    return !child.wasKilled();
  }

  /**
   * Sends commands, of which only the last has a reply, and returns that reply.
   *
   * @throws Rejection if any of them is rejected; a verdict after that would be for another problem
   * @throws UnknownResultException if the process dies, or says something that is no s-expression
   */
  Reply ask(List<String> commands) throws Rejection {
    byte[] text = (String.join("\n", commands) + "\n").getBytes(StandardCharsets.UTF_8);
    if (text.length <= PIPE_BYTES) {
      write(text);
    } else {
      // A solver may block on its output before it has read everything.
      Background.run(() -> write(text));
    }
    try {
      Reply reply = read();
      while (reply.is("success")) {
        reply = read();
      }
      return reply;
    } catch (Rejection rejection) {
      close();
      throw rejection;
    } catch (ParseException unreadable) {
      throw nonsense(String.valueOf(unreadable.getMessage()));
    }
  }

  private void write(byte[] text) {
    try {
      child.input().write(text);
      child.input().flush();
    } catch (IOException gone) {
      // The reader finds out why.
    }
  }

  private Reply read() throws Rejection {
    List<String> words = new ArrayList<>();
    int depth = 0;
    do {
      Token token = lexer.next();
      if (token == Token.END) {
        throw new UnknownResultException(child.postMortem());
      }
      depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
      String word = spell(token);
      if (words.isEmpty() && word.equals("unsupported")) {
        throw new Rejection(word);
      }
      if (words.size() == 2
          && words.get(1).equals("error")
          && (token == Token.STRING || token == Token.CLOSE)) {
        // Solvers do not escape the quotes in their messages, so nothing after this can be read.
        throw new Rejection(
            token == Token.STRING
                ? Ascii.truncate(lexer.text().strip(), LONGEST_ERROR, "...")
                : "error");
      }
      words.add(word);
      if (depth < 0 || words.size() > LONGEST_REPLY) {
        throw nonsense(depth < 0 ? "a stray ')'" : "more than " + LONGEST_REPLY + " words");
      }
    } while (depth > 0);
    return new Reply(words);
  }

  private String spell(Token token) {
    return switch (token) {
      case OPEN -> Reply.OPEN;
      case CLOSE -> Reply.CLOSE;
      case QUOTED_SYMBOL -> "|" + lexer.text() + "|";
      case STRING -> StringLiterals.quote(lexer.text());
      default -> lexer.text();
    };
  }

  /**
   * Asks for an attribute that the solver need not have, and ends the run if there is no answer.
   */
  Optional<String> info(String keyword) {
    try {
      Reply reply = askBriefly(List.of("(get-info " + keyword + ")"));
      if (reply.startsWith(keyword) && reply.items().size() == 2) {
        return Optional.of(reply.items().get(1).text().replace("\"", ""));
      }
      close();
    } catch (Rejection | UnknownResultException silent) {
      close();
    }
    return Optional.empty();
  }

  /** As {@link #ask}, for a question that takes no search: a solver that hangs is ended. */
  Reply askBriefly(List<String> commands) throws Rejection {
    Future<?> limit =
        Background.after(BRIEF, () -> child.kill(UnknownReason.CRASHED, "does not answer"));
    try {
      return ask(commands);
    } finally {
      limit.cancel(false);
    }
  }

  /** Ends the run because a reply makes no sense, and returns the exception that says so. */
  UnknownResultException nonsense(Object what) {
    child.kill(UnknownReason.CRASHED, "gave a reply that makes no sense: " + what);
    return new UnknownResultException(child.postMortem());
  }

  @Override
  public void close() {
    child.dismiss();
  }
}
