import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds two additions that break programs, although tools count them as compatible. A new constant
 * breaks a switch over its enum, and a first overload makes a method reference ambiguous.
 *
 * <p>The arguments are lists with ';' between their items: the public packages, the old jars, the
 * new jars, and the libraries that both need.
 */
final class SourceBreaks {
  private SourceBreaks() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ClassLoader before = loader(arguments[1] + ";" + arguments[3]);
    ClassLoader after = loader(arguments[2] + ";" + arguments[3]);
    List<String> breaks = new ArrayList<>();
    for (String name : classes(arguments[0].split(";"), arguments[1].split(";"))) {
      Class<?> old = Class.forName(name, false, before);
      if (isVisible(old)) {
        compare(old, Class.forName(name, false, after), breaks);
      }
    }
    breaks.forEach(System.out::println);
    System.exit(breaks.isEmpty() ? 0 : 1);
  }

  private static void compare(Class<?> old, Class<?> now, List<String> breaks) {
    List<String> constants = constants(old);
    constants(now).stream()
        .filter(constant -> !constants.contains(constant))
        .forEach(constant -> breaks.add("new constant: " + now.getName() + "." + constant));
    Map<String, Set<String>> present = overloads(now);
    overloads(old)
        .forEach(
            (method, signatures) -> {
              if (signatures.size() == 1 && present.getOrDefault(method, Set.of()).size() > 1) {
                breaks.add("first overload: " + now.getName() + "::" + method);
              }
            });
  }

  private static List<String> constants(Class<?> type) {
    return Stream.of(type.getFields()).filter(Field::isEnumConstant).map(Field::getName).toList();
  }

  /** Returns the lists of parameters for each name that a method reference can have. */
  private static Map<String, Set<String>> overloads(Class<?> type) {
    Map<String, Set<String>> overloads = new TreeMap<>();
    Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
        .filter(method -> !method.isSynthetic())
        .forEach(
            method ->
                overloads
                    .computeIfAbsent(
                        method.getName().equals(type.getName()) ? "new" : method.getName(),
                        name -> new TreeSet<>())
                    .add(List.of(method.getParameterTypes()).toString()));
    return overloads;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Set<String> classes(String[] packages, String[] jars) throws IOException {
    Set<String> names = new TreeSet<>();
    for (String jar : jars) {
      try (FileSystem contents = FileSystems.newFileSystem(Path.of(jar))) {
        for (String name : packages) {
          Path folder = contents.getPath(name.replace('.', '/'));
          try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            files
                .map(file -> file.getFileName().toString())
                .filter(file -> file.endsWith(".class"))
                .forEach(file -> names.add(name + "." + file.replace(".class", "")));
          }
        }
      }
    }
    return names;
  }

  private static ClassLoader loader(String jars) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (String jar : jars.split(";")) {
      urls.add(new File(jar).toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
