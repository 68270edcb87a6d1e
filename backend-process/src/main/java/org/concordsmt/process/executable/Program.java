package org.concordsmt.process.executable;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Lists;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.child.Child;

/**
 * One command that runs a solver, and what asking it has shown about its ways. It is thread-safe.
 */
final class Program {
  /** Stands in a command for the file that holds the script. */
  static final String FILE = "{}";

  static final Duration BRIEF = Duration.ofSeconds(5);

  /** A program that ends so, and does not crash, has reported an error. */
  static final int ERROR_STATUS = 1;

  private static final int FIRST_SIGNAL_STATUS = 128;
  private static final int LONGEST_OUTPUT = 1 << 26;
  private static final Map<List<Object>, Program> KNOWN = new ConcurrentHashMap<>();

  final String name;
  final List<String> command;
  private final Map<String, Boolean> accepted = new ConcurrentHashMap<>();
  private volatile boolean hasReplied;
  private volatile boolean readsToTheEnd;

  private Program(String name, List<String> command) {
    this.name = name;
    this.command = command;
  }

  static Program of(String name, List<String> command) {
    return KNOWN.computeIfAbsent(
        List.of(name, command), unused -> new Program(name, List.copyOf(command)));
  }

  private boolean takesAFile() {
    return command.stream().anyMatch(word -> word.contains(FILE));
  }

  /** Tells whether it has to get all its commands before it replies to any. */
  boolean needsWholeScript() {
    return readsToTheEnd || takesAFile();
  }

  /** Tells whether it is still open if it replies while its input is. */
  boolean isUntried() {
    return !hasReplied && !needsWholeScript();
  }

  void noteReply() {
    hasReplied = true;
  }

  /** Starts it with its input open. */
  Child start() {
    return start(command, () -> {});
  }

  /** Starts it on a whole script. */
  Child start(byte[] script, String fileName) {
    if (!takesAFile()) {
      Child child = start();
      // A solver may block on its output before it has read everything.
      Background.run(() -> send(child, script, true));
      return child;
    }
    try {
      Path folder = Files.createTempDirectory("concord-script");
      File file = Files.write(folder.resolve(fileName), script).toFile();
      Runnable cleanUp = () -> List.of(file, folder.toFile()).forEach(File::delete);
      Child child =
          start(Lists.transform(command, word -> word.replace(FILE, file.getPath())), cleanUp);
      send(child, new byte[0], true);
      return child;
    } catch (IOException e) {
      throw new SolverUnavailableException(
          "cannot write the script for " + name + ": " + e.getMessage(), e);
    }
  }

  private Child start(List<String> words, Runnable cleanUp) {
    try {
      return Child.start(name, new ProcessBuilder(words), cleanUp);
    } catch (IOException e) {
      cleanUp.run();
      throw new SolverUnavailableException("cannot start " + name + ": " + e.getMessage(), e);
    }
  }

  static void send(Child child, byte[] text, boolean last) {
    try {
      child.input().write(text);
      child.input().flush();
      if (last) {
        child.input().close();
      }
    } catch (IOException gone) {
      // The reader finds out why.
    }
  }

  /** Runs it on a whole script, to its end. */
  Executable.Output run(byte[] script, String fileName, Duration limit) {
    return outputOf(start(script, fileName), limit);
  }

  private static Executable.Output outputOf(Child child, Duration limit) {
    Future<?> timer =
        Background.after(limit, () -> child.kill(UnknownReason.TIMEOUT, "did not end in time"));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      if (ByteStreams.limit(child.replies(), LONGEST_OUTPUT).transferTo(text) == LONGEST_OUTPUT) {
        child.kill(UnknownReason.CRASHED, "printed more than " + LONGEST_OUTPUT + " bytes");
      }
    } catch (IOException closed) {
      // The status tells why.
    }
    int status = child.awaitExit();
    timer.cancel(false);
    boolean crashed =
        child.wasKilled()
            || status >= FIRST_SIGNAL_STATUS
            || (status > ERROR_STATUS && text.size() == 0);
    return new Executable.Output(
        text.toString(StandardCharsets.UTF_8),
        crashed ? Optional.of(child.postMortem()) : Optional.empty(),
        status == ERROR_STATUS ? Optional.of(child.output().text()) : Optional.empty());
  }

  /** Tells whether a script is taken without an error. One that crashes it, or takes long, is. */
  boolean accepts(String script) {
    Boolean known = accepted.get(script);
    if (known == null) {
      Executable.Output output =
          run(script.getBytes(StandardCharsets.UTF_8), Conversation.FILE_NAME, BRIEF);
      known =
          output.complaint().isEmpty()
              && output
                  .text()
                  .lines()
                  .noneMatch(line -> line.matches("\\s*(unsupported|\\(\\s*error).*"));
      accepted.put(script, known);
    }
    return known;
  }

  /**
   * Finds out whether it reads its input to the end, as a reason why it has not replied yet: it
   * then answers the easiest script at once if its input is closed, and not at all if that stays
   * open.
   */
  synchronized boolean turnsOutToReadToTheEnd() {
    if (isUntried()) {
      byte[] script = "(set-logic QF_UF)\n(check-sat)\n".getBytes(StandardCharsets.UTF_8);
      Stopwatch clock = Stopwatch.createStarted();
      boolean answersAtTheEnd = !run(script, Conversation.FILE_NAME, BRIEF).text().isBlank();
      if (answersAtTheEnd && isUntried()) {
        Duration patience = clock.elapsed().multipliedBy(3).plusMillis(500);
        Child open = start();
        send(open, script, false);
        readsToTheEnd = outputOf(open, patience).text().isBlank() && !hasReplied;
      }
      if (readsToTheEnd) {
        System.getLogger("org.concordsmt")
            .log(
                System.Logger.Level.WARNING,
                () ->
                    name
                        + " replies only once its input has ended, so it is started anew for each question. If it has a flag for interactive use, add that");
      }
    }
    return readsToTheEnd;
  }
}
