package org.concordsmt.cluster;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.input.ScriptFiles;

/** Finds the scripts among Hadoop paths, as {@code concord diff} does among local ones. */
final class Inputs {
  /** A script under the name that its rows show, which is its path as reached from the argument. */
  record Input(String name, Path path) implements Serializable {}

  private Inputs() {}

  static List<Input> find(Storage storage, List<String> arguments) {
    Map<Path, Input> found = new LinkedHashMap<>();
    for (String argument : arguments) {
      try {
        Path path = storage.qualified(argument);
        if (storage.fileSystem(path).getFileStatus(path).isDirectory()) {
          below(storage, new Input(argument.replaceFirst("/+$", ""), path))
              .forEach(input -> found.putIfAbsent(input.path(), input));
        } else {
          storage.fileSystem(path).open(path).close();
          found.putIfAbsent(path, new Input(argument, path));
        }
      } catch (IOException e) {
        throw new InvalidArgumentException(
            "cannot read " + argument + ": " + ScriptFiles.reason(e), e);
      }
    }
    if (found.isEmpty()) {
      throw new InvalidArgumentException(
          "there is no .smt2, .btor2, .btor, .vmt or .sy file in " + arguments);
    }
    return List.copyOf(found.values());
  }

  /**
   * Returns a line of the settings: work is numbered by position, so resuming needs this very list.
   */
  static String describe(List<Input> inputs) {
    Hasher names = Hashing.sha256().newHasher();
    inputs.forEach(input -> names.putUnencodedChars(input.name()).putChar('\0'));
    return "scripts: " + inputs.size() + ", whose names hash to " + names.hash() + "\n";
  }

  private static List<Input> below(Storage storage, Input root) throws IOException {
    List<Input> scripts = new ArrayList<>();
    Deque<Input> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      Input folder = folders.pop();
      for (FileStatus entry : storage.list(folder.path())) {
        String name = entry.getPath().getName();
        Input input = new Input(folder.name() + "/" + name, entry.getPath());
        if (entry.isDirectory()) {
          folders.push(input);
        } else if (ScriptFiles.isScript(name)
            || (ScriptFiles.mayBeScript(name)
                && ScriptFiles.holdsVersion2(
                    () -> storage.fileSystem(input.path()).open(input.path())))) {
          scripts.add(input);
        }
      }
    }
    scripts.sort(Comparator.comparing(Input::name));
    return scripts;
  }
}
