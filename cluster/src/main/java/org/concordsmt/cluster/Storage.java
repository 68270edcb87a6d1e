package org.concordsmt.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.util.SerializableConfiguration;
import org.concordsmt.testsuite.ScriptSource;
import scala.Tuple2;

/** Reaches Hadoop paths in the same way from the driver and from executors. */
final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String DRAFT = ".draft";

  private final SerializableConfiguration settings;

  /** Needs no running Spark, so that a wrong path is refused before one starts. */
  Storage(SparkConf spark) {
    Configuration hadoop = new Configuration();
    for (Tuple2<String, String> setting : spark.getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
    settings = new SerializableConfiguration(hadoop);
  }

  /** Returns a path that means the same file in any working folder. */
  Path qualified(String text) throws IOException {
    try {
      Path path = new Path(text);
      return fileSystem(path).makeQualified(path);
    } catch (IllegalArgumentException e) {
      throw new IOException("not a path: " + e.getMessage(), e);
    }
  }

  /**
   * Returns the file system of a path, without the checksum files that Hadoop adds to local ones.
   */
  FileSystem fileSystem(Path path) throws IOException {
    FileSystem system = path.getFileSystem(settings.value());
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  boolean exists(Path path) throws IOException {
    return fileSystem(path).exists(path);
  }

  /** Returns the entries of a folder, sorted; none if it does not exist. */
  List<FileStatus> list(Path folder) throws IOException {
    return exists(folder)
        ? Arrays.stream(fileSystem(folder).listStatus(folder)).sorted().toList()
        : List.of();
  }

  ScriptSource source(String name, Path file) {
    return ScriptSource.of(name, () -> fileSystem(file).open(file));
  }

  String read(Path file) throws IOException {
    try (InputStream in = fileSystem(file).open(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /**
   * Writes a file unless it exists. It is drafted under another name and then renamed, so a reader
   * never sees a part of it, and of two attempts at one task only one leaves a trace.
   */
  void publish(Path file, String text) throws IOException {
    FileSystem system = fileSystem(file);
    Path draft = new Path(file.getParent(), "." + UUID.randomUUID() + DRAFT);
    try {
      try (OutputStream out = system.create(draft, /* overwrite= */ false)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
      if (!system.exists(file) && !system.rename(draft, file) && !system.exists(file)) {
        throw new IOException("cannot rename " + draft + " to " + file);
      }
    } finally {
      system.delete(draft, /* recursive= */ false);
    }
  }

  /** Tells whether a file is what a killed {@link #publish} left. */
  static boolean isDraft(Path file) {
    return file.getName().startsWith(".") && file.getName().endsWith(DRAFT);
  }
}
