package org.concordsmt.process.isolated;

import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.concordsmt.process.child.CommandLine;
import org.concordsmt.process.executable.ExecutableBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.NativeLibraries;
import org.jspecify.annotations.Nullable;

/**
 * How a worker is started. Workers with equal launches can stand in for each other.
 *
 * @param registration for a registered executable, its logics as one word and then its command
 * @param options the JVM's options, its class path and main class among them
 * @param libraries folders in which the system looks for native libraries first
 * @param memoryCap the most resident memory that it may use, in bytes
 */
record Launch(
    String solver,
    List<String> registration,
    List<String> options,
    List<String> libraries,
    long memoryCap) {
  static final String CLASS_PATH = "concord.worker.classpath";
  static final String MEMORY = "concord.worker.memory";
  static final String JVM_OPTIONS = "concord.worker.jvmOptions";
  private static final String MAIN = WorkerMain.class.getName();

  /** Returns the launch that the system properties ask for now. */
  static Launch of(Backend backend, @Nullable Binding binding) {
    long cap = ResidentMemory.parseCap(System.getProperty(MEMORY, "4g"));
    List<String> options =
        new ArrayList<>(
            List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                // The work is native, so the JVM should start fast and stay small.
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xms16m",
                "-Xmx" + cap / 2048 + "k",
                // A crash prints its summary, and leaves no file behind.
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + ProcessBuilder.Redirect.DISCARD.file(),
                "-XX:+ExitOnOutOfMemoryError"));
    for (String key : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      if (key.startsWith("concord.") || key.equals("java.library.path")) {
        options.add("-D" + key + "=" + System.getProperty(key, ""));
      }
    }
    options.addAll(CommandLine.split(System.getProperty(JVM_OPTIONS, "")));
    options.addAll(binding == null ? codeOptions() : codeOptions(backend, binding));
    List<String> registration = new ArrayList<>();
    if (backend instanceof ExecutableBackend executable && !executable.logics().isEmpty()) {
      registration.add(String.join(",", executable.logics()));
      registration.addAll(executable.command());
    }
    return new Launch(
        backend.name(),
        List.copyOf(registration),
        List.copyOf(options),
        binding == null ? List.of() : binding.libraries(),
        cap);
  }

  /** Only on the class path can one binding hide another, so modules go there too. */
  private static List<String> codeOptions(Backend backend, Binding binding) {
    List<String> entries = new ArrayList<>(binding.jars());
    entries.add(System.getProperty(CLASS_PATH, classPath()));
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      module
          .reference()
          .location()
          .filter(place -> "file".equals(place.getScheme()))
          .ifPresent(place -> entries.add(new File(place).getPath()));
    }
    return List.of(
        "-D" + NativeLibraries.OWN_BUILD + "=" + backend.name(),
        "-Djava.library.path=" + String.join(File.pathSeparator, binding.libraries()),
        "-cp",
        String.join(File.pathSeparator, entries),
        MAIN);
  }

  /** Returns the jar or folder of this class. */
  static Optional<String> ownCode() {
    return Optional.ofNullable(Launch.class.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .flatMap(Launch::file);
  }

  private static List<String> codeOptions() {
    String given = System.getProperty(CLASS_PATH);
    if (given != null) {
      return List.of("-cp", given, MAIN);
    }
    String modulePath = System.getProperty("jdk.module.path");
    List<String> options = new ArrayList<>(List.of("-cp", classPath()));
    if (modulePath != null) {
      String modules =
          ModuleLayer.boot().modules().stream()
              .map(Module::getName)
              .sorted()
              .collect(Collectors.joining(","));
      options.addAll(List.of("--module-path", modulePath, "--add-modules", modules));
    }
    Module own = Launch.class.getModule();
    options.addAll(
        own.isNamed() && modulePath != null
            ? List.of("-m", own.getName() + "/" + MAIN)
            : List.of(MAIN));
    return options;
  }

  /**
   * Lists the places that our class loader reads, which a container may have added to the JVM's.
   */
  private static String classPath() {
    Set<String> entries = new LinkedHashSet<>();
    ClassLoader own = Launch.class.getClassLoader();
    if (!ClassLoader.getSystemClassLoader().equals(own)) {
      ownCode().ifPresent(entries::add);
    }
    for (ClassLoader loader = own; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader urls) {
        Arrays.stream(urls.getURLs()).forEach(url -> file(url).ifPresent(entries::add));
      }
    }
    entries.add(System.getProperty("java.class.path", ""));
    entries.remove("");
    return String.join(File.pathSeparator, entries);
  }

  private static Optional<String> file(URL url) {
    if (!url.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(new File(url.toURI()).getPath());
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      return Optional.of(url.getPath());
    }
  }

  private static String librarySearchPath() {
    String platform = NativeLibraries.platform();
    return platform.startsWith("windows")
        ? "PATH"
        : platform.startsWith("macos") ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH";
  }

  /** Prepares the process. Its options go into a file, since a class path may be of any length. */
  ProcessBuilder prepare(Path folder, long marker) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String option : options) {
      lines.add(
          '"'
              + option
                  .replace("\\", "\\\\")
                  .replace("\"", "\\\"")
                  .replace("\n", "\\n")
                  .replace("\r", "\\r")
              + '"');
    }
    Path file = folder.resolve("options");
    Files.write(
        file,
        String.join("\n", lines)
            .getBytes(Charset.forName(System.getProperty("native.encoding", "UTF-8"))));
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.io.tmpdir=" + folder,
            "@" + file,
            solver,
            Long.toString(marker),
            folder.toString());
    builder.command().addAll(registration);
    if (!libraries.isEmpty()) {
      builder
          .environment()
          .merge(
              librarySearchPath(),
              String.join(File.pathSeparator, libraries),
              (old, first) -> first + File.pathSeparator + old);
    }
    // They may hold agents, debug ports or a second garbage collector, all meant for the parent.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }
}
