package org.concordsmt.testsuite.fuzz.triage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.input.ScriptFiles;

/** Keeps the shortest script of each group of findings in a folder, which it makes when it must. */
public final class FindingFolder {
  private final Path folder;
  private final Map<String, Group> groups = new TreeMap<>();

  /** Findings that are likely one bug: the shortest of them, and how many there were. */
  public record Group(BugReport shortest, int count, Path file) {}

  /** Refuses at once a path that could not hold the findings. */
  public FindingFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InvalidArgumentException(
          "cannot save findings in " + folder + ": " + existing + " is no writable folder");
    }
    this.folder = folder;
  }

  /** Counts a finding, and saves it unless its group has a script that is as short. */
  public synchronized void add(BugReport report) {
    Group before = groups.get(report.group());
    Path file = folder.resolve(report.fileName());
    boolean better =
        before == null
            || Comparator.comparingInt((BugReport found) -> found.text().length())
                    .thenComparing(BugReport::caseName)
                    .compare(report, before.shortest())
                < 0;
    groups.put(
        report.group(),
        new Group(
            better || before == null ? report : before.shortest(),
            before == null ? 1 : before.count() + 1,
            file));
    if (better) {
      try {
        Files.createDirectories(folder);
        Files.write(file, report.text().getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new InvalidArgumentException(
            "cannot write " + file + ": " + ScriptFiles.reason(e), e);
      }
    }
  }

  /** Returns the groups so far, ordered by their key. */
  public synchronized List<Group> groups() {
    return List.copyOf(groups.values());
  }
}
