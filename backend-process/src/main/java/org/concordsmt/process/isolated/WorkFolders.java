package org.concordsmt.process.isolated;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The temporary folders of workers. Whichever of parent and worker outlives the other removes the
 * folder. If both are killed at once, a later parent does.
 */
final class WorkFolders {
  private static final String PREFIX = "concord-worker-";
  private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+");

  /** A parent in another container may share the folder and look dead, so young folders stay. */
  private static final Duration ORPHAN_AGE = Duration.ofHours(1);

  private static final AtomicBoolean SWEPT = new AtomicBoolean();

  private WorkFolders() {}

  static Path create() throws IOException {
    Path folder =
        Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-").toAbsolutePath();
    if (!SWEPT.getAndSet(true)) {
      removeOrphansBeside(folder);
    }
    return folder;
  }

  static void removeOrphansBeside(Path own) {
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(own.resolveSibling("."), PREFIX + "*")) {
      for (Path sibling : siblings) {
        Matcher name = NAME.matcher(String.valueOf(sibling.getFileName()));
        if (name.matches()
            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
            && Files.getOwner(sibling, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
            && Files.getLastModifiedTime(sibling)
                .toInstant()
                .plus(ORPHAN_AGE)
                .isBefore(Instant.now())) {
          remove(sibling);
        }
      }
    } catch (IOException takenByAnotherParent) {
      // The next parent tries again.
    }
  }

  static void remove(Path folder) {
    // A worker that is still unpacking a library may add a file during the first attempt.
    for (int attempt = 0;
        attempt < 3 && Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
        attempt++) {
      try {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      } catch (IOException inUse) {
        // What stays is removed as an orphan.
      }
    }
  }
}
