package org.concordsmt.process.executable;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.child.Child;
import org.jspecify.annotations.Nullable;

/**
 * One run of an executable: commands go in, and replies come out. After a failure it has ended. A
 * program that needs a whole script is started for each question, on all commands so far.
 */
final class Conversation implements AutoCloseable {
  static final String FILE_NAME = "query.smt2";

  private static final String GET_MODEL = "(get-model)";

  /**
   * After so long without its first reply, a program is suspected of waiting for the end of its
   * input.
   */
  private static final Duration SUSPICION = Duration.ofMillis(500);

  private static final int LONGEST_REPLY = 1 << 24;
  private static final int LONGEST_ERROR = 2000;

  /** So little fits into any pipe, so writing it cannot block. */
  private static final int PIPE_BYTES = 512;

  private final Program program;

  /**
   * The commands so far, unless the program is known to take them one by one, and their replies.
   */
  private final List<String> history = new ArrayList<>();

  private int replies;

  /** Whether the running script asks for the model after its check, which saves a second run. */
  private boolean modelFollows;

  private @Nullable Run run;
  private boolean closed;

  private record Run(Child child, Lexer lexer) {}

  Conversation(Program program) {
    this.program = program;
  }

  synchronized boolean isOpen() {
    return !closed && (run == null || !run.child().wasKilled());
  }

  private synchronized void use(Child child) {
    if (run != null) {
      run.child().dismiss();
    }
    run =
        new Run(
            child,
            new Lexer(new InputStreamReader(child.replies(), StandardCharsets.UTF_8), "its reply"));
    if (closed) {
      child.dismiss();
    }
  }

  private synchronized Run running() {
    if (run == null) {
      use(program.start());
    }
    return Objects.requireNonNull(run);
  }

  /**
   * Sends commands, of which only the last has a reply, and returns that reply.
   *
   * @throws Rejection if any of them is rejected; a verdict after that would be for another problem
   * @throws UnknownResultException if the process dies, or says something that is no s-expression
   */
  Reply ask(List<String> commands) throws Rejection {
    Future<?> suspicion = null;
    int earlierReplies = 0;
    if (program.isUntried() || program.needsWholeScript()) {
      history.addAll(commands);
    }
    if (!program.needsWholeScript()) {
      Child child = running().child();
      send(child, commands);
      suspicion =
          program.isUntried()
              ? Background.after(SUSPICION, () -> Background.run(() -> endInputIfAwaited(child)))
              : null;
    } else if (modelFollows && commands.equals(List.of(GET_MODEL))) {
      modelFollows = false;
    } else {
      modelFollows = Iterables.getLast(commands).startsWith("(check-sat");
      use(
          program.start(
              bytes(modelFollows ? Iterables.concat(history, List.of(GET_MODEL)) : history),
              FILE_NAME));
      earlierReplies = replies;
    }
    try {
      Reply reply = read();
      while (reply.is("success") || earlierReplies-- > 0) {
        reply = read();
      }
      replies++;
      program.noteReply();
      return reply;
    } catch (Rejection rejection) {
      close();
      throw rejection;
    } catch (ParseException unreadable) {
      throw nonsense(String.valueOf(unreadable.getMessage()));
    } finally {
      if (suspicion != null) {
        suspicion.cancel(false);
      }
    }
  }

  private static byte[] bytes(Iterable<String> commands) {
    return (String.join("\n", commands) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static void send(Child child, List<String> commands) {
    byte[] text = bytes(commands);
    if (text.length <= PIPE_BYTES) {
      Program.send(child, text, false);
    } else {
      // A solver may block on its output before it has read everything.
      Background.run(() -> Program.send(child, text, false));
    }
  }

  private void endInputIfAwaited(Child child) {
    if (child.isUsable() && program.turnsOutToReadToTheEnd()) {
      Program.send(child, new byte[0], true);
    }
  }

  /** Tells whether the program has ended by itself, as after an error that it wrote elsewhere. */
  boolean endedWithAnError() {
    return running().child().exitedWith(Program.ERROR_STATUS);
  }

  private Reply read() throws Rejection {
    Child child = running().child();
    Lexer lexer = running().lexer();
    List<String> words = new ArrayList<>();
    int depth = 0;
    do {
      Token token = lexer.next();
      if (token == Token.END) {
        throw new UnknownResultException(child.postMortem());
      }
      depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
      String word = token.spelled(lexer.text());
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
        Background.after(
            Program.BRIEF, () -> running().child().kill(UnknownReason.CRASHED, "does not answer"));
    try {
      return ask(commands);
    } finally {
      limit.cancel(false);
    }
  }

  /** Ends the run because a reply makes no sense, and returns the exception that says so. */
  UnknownResultException nonsense(Object what) {
    Child child = running().child();
    child.kill(UnknownReason.CRASHED, "gave a reply that makes no sense: " + what);
    return new UnknownResultException(child.postMortem());
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (run != null) {
      run.child().dismiss();
    }
  }
}
