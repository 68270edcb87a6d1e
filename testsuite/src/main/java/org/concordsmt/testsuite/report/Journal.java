package org.concordsmt.testsuite.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.concordsmt.testsuite.Row;

/** A JSON Lines file that is written while a run goes on, and from which a killed run resumes. */
public final class Journal implements Closeable {
  private final Writer out;

  private Journal(Writer out) {
    this.out = out;
  }

  /** Starts a file anew. */
  public static Journal create(Path file) throws IOException {
    return new Journal(Files.newBufferedWriter(file));
  }

  /**
   * Replaces a file by one that holds these rows, in a step that a kill cannot cut, and goes on.
   */
  public static Journal continuing(Path file, List<Row> rows) throws IOException {
    Path target = file.toRealPath();
    Path draft = target.resolveSibling(target.getFileName() + ".resuming");
    try (Journal journal = create(draft)) {
      journal.append(rows);
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    return new Journal(Files.newBufferedWriter(target, StandardOpenOption.APPEND));
  }

  /** Writes rows, and flushes them. */
  public void append(List<Row> rows) throws IOException {
    for (Row row : rows) {
      out.write(JsonLines.line(row));
    }
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
