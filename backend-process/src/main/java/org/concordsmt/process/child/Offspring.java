package org.concordsmt.process.child;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * All processes that one child has started. A process whose parent has died is nobody's descendant,
 * but it still has the environment that it inherited. So the child gets a variable of its own,
 * which Linux lets us look for.
 */
final class Offspring {
  private static final Path PROCESSES = Path.of("/proc");

  private final String mark =
      "CONCORD_CHILD_" + Long.toHexString(ThreadLocalRandom.current().nextLong());

  /** Marks the process that is about to start. */
  Offspring(ProcessBuilder builder) {
    builder.environment().put(mark, "");
  }

  /** Kills them, and those that they start meanwhile. */
  void kill() {
    Set<ProcessHandle> killed = new HashSet<>();
    for (boolean more = Files.isDirectory(PROCESSES.resolve("self")); more; ) {
      List<ProcessHandle> found = ProcessHandle.allProcesses().filter(this::isMarked).toList();
      found.forEach(ProcessHandle::destroyForcibly);
      more = killed.addAll(found);
    }
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      return Files.readString(
              PROCESSES.resolve(process.pid() + "/environ"), StandardCharsets.ISO_8859_1)
          .contains(mark);
    } catch (IOException goneOrForeign) {
      return false;
    }
  }
}
