package org.concordsmt.testsuite.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.concordsmt.api.ParseException;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Turns the paths that a user names into a list of files. */
public final class ScriptFiles {
  private static final List<String> ENDINGS = List.of(".smt2", ".btor2", ".btor", ".vmt", ".sy");

  private ScriptFiles() {}

  /** Tells whether a file in a folder is taken for a script, whatever its letter case. */
  public static boolean isScript(String name) {
    return ENDINGS.stream().anyMatch(Compression.plainName(name)::endsWith);
  }

  /** Tells whether a file has the ending that scripts of both versions of SMT-LIB have. */
  public static boolean mayBeScript(String name) {
    return Compression.plainName(name).endsWith(".smt");
  }

  /**
   * Tells whether bytes start as SMT-LIB 2 does, and not with the {@code benchmark} of version 1.
   * What cannot be read counts too, so that running it reports why.
   */
  public static boolean holdsVersion2(Callable<InputStream> bytes) {
    try (InputStream raw = bytes.call();
        InputStream in = Compression.decompress(raw)) {
      Lexer lexer = new Lexer(new TextDecoder(in), "");
      return lexer.take(Token.OPEN) && lexer.peek().isSymbol() && !lexer.takeWord("benchmark");
    } catch (ParseException noScript) {
      return false;
    } catch (Exception unreadable) {
      return true;
    }
  }

  /** Returns the scripts among files and folders; see {@link #find(List, Predicate)}. */
  public static List<Path> find(List<Path> paths) {
    Set<Path> named = Set.copyOf(paths);
    return find(paths, name -> isScript(name) || mayBeScript(name)).stream()
        .filter(
            file ->
                named.contains(file)
                    || !mayBeScript(file.toString())
                    || holdsVersion2(() -> Files.newInputStream(file)))
        .toList();
  }

  /**
   * Returns each named file, and for each folder the files below it with a wanted name, sorted.
   * Links are followed. A file that is reached twice by one path is listed once. What cannot be
   * listed is returned as if it were a file, so that reading it reports why.
   */
  public static List<Path> find(List<Path> paths, Predicate<String> wanted) {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? below(path, wanted) : List.of(path)) {
        found.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(found.values());
  }

  /** Says why a file cannot be read or written, without repeating its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }

  private static List<Path> below(Path folder, Predicate<String> wanted) {
    List<Path> files = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther() && wanted.test(String.valueOf(file.getFileName()))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      files.add(folder);
    }
    Collections.sort(files);
    return files;
  }
}
