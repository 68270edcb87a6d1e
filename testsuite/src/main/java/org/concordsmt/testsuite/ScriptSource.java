package org.concordsmt.testsuite;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.testsuite.input.Compression;

/**
 * A script that can be read more than once. It may be compressed. The ending of its name tells the
 * format, as in {@code a.btor2.gz}; any other name stands for SMT-LIB.
 */
public final class ScriptSource {
  /** Gives the stored bytes of a script. */
  @FunctionalInterface
  public interface Opener {
    /** Returns a new stream, which the caller closes. */
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;

  private ScriptSource(String name, Opener opener) {
    this.name = Objects.requireNonNull(name);
    this.opener = Objects.requireNonNull(opener);
  }

  /** Returns the script that a stream holds. */
  public static ScriptSource of(String name, Opener opener) {
    return new ScriptSource(name, opener);
  }

  /** Returns the script in a file, named by its path. */
  public static ScriptSource ofFile(Path file) {
    return of(file.toString(), () -> Files.newInputStream(file));
  }

  /** Returns a script that is held in memory. */
  public static ScriptSource ofText(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return of(name, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns the name that rows and messages show. */
  public String name() {
    return name;
  }

  /**
   * Returns the bytes of the script, decompressed. Reading past the limit on decompressed size
   * throws {@link LimitExceededException}.
   */
  public InputStream open() throws IOException {
    return Compression.decompress(opener.open());
  }

  @Override
  public String toString() {
    return name;
  }
}
