package org.concordsmt.core.solving.registry;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.lowering.LoweredCapabilities;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;

/** The installed backends. Finding them loads no native code. */
public final class Backends {
  private static final List<String> BROKEN = new CopyOnWriteArrayList<>();
  private static final Map<String, Backend> FOUND = load(Backend.class, Backend::name);

  private static final Map<String, Backend> REGISTERED = new ConcurrentHashMap<>();

  /** What was found, without the extras whose name a program has given to a solver of its own. */
  private static final Map<String, Backend> INSTALLED =
      Maps.filterKeys(FOUND, name -> !REGISTERED.containsKey(name));

  /** Families are looked for only when a solver string has a prefix. */
  private static final class Families {
    static final Map<String, BackendFamily> INSTALLED =
        load(BackendFamily.class, BackendFamily::prefix);
  }

  private Backends() {}

  private static <T> Map<String, T> load(Class<T> type, Function<T, String> name) {
    Map<String, T> found = new TreeMap<>();
    Iterator<T> providers = ServiceLoader.load(type, Backends.class.getClassLoader()).iterator();
    // One broken jar must not take the other solvers with it, nor may it fail for ever.
    for (int failures = 0; failures < 100; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        T provider = providers.next();
        found.putIfAbsent(name.apply(provider).toLowerCase(Locale.ROOT), provider);
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        BROKEN.add(e + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
      }
    }
    return ImmutableMap.copyOf(found);
  }

  /**
   * Makes a backend known under its name, in place of any that was registered so before. {@code
   * auto} never picks it. It hides an {@linkplain #isExtra extra} of that name.
   *
   * @throws InvalidArgumentException if the name is no plain word, or is that of an installed
   *     solver
   */
  public static void register(Backend backend) {
    String name = backend.name().toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z0-9][a-z0-9_.-]*")) {
      throw new InvalidArgumentException(
          "a solver's name has only letters, digits, '_', '.' and '-', unlike '" + name + "'");
    }
    if (name.equals("auto") || (FOUND.containsKey(name) && !isExtra(name))) {
      throw new InvalidArgumentException("the solver name '" + name + "' is taken");
    }
    REGISTERED.put(name, backend);
  }

  /** Tells whether a solver is one that users add themselves, and that tests only take by name. */
  public static boolean isExtra(String name) {
    return Splitter.on(' ')
        .splitToList(
            Resources.table(Backends.class, "artifacts.properties").getOrDefault(".extras", ""))
        .contains(name);
  }

  /** Forgets a registered backend. Contexts that are open on it go on. */
  public static void unregister(String name) {
    REGISTERED.remove(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the names of the installed and the registered backends, sorted. */
  public static List<String> names() {
    return Sets.union(INSTALLED.keySet(), REGISTERED.keySet()).stream().sorted().toList();
  }

  /** Returns the backends that were found as services, sorted by name. */
  public static Map<String, Backend> installed() {
    return INSTALLED;
  }

  /**
   * Returns the backend for a name, for {@code name@build} or for {@code prefix:argument}.
   *
   * @throws SolverUnavailableException if it is known but not installed
   * @throws InvalidArgumentException if it is not known
   */
  public static Backend resolve(String leaf) {
    if (SolverStrings.namesABuild(leaf)) {
      // Two builds of one solver cannot share a JVM.
      return resolve("isolated:" + leaf);
    }
    int colon = leaf.indexOf(':');
    String name = (colon < 0 ? leaf : leaf.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    if (colon < 0) {
      Backend backend = INSTALLED.getOrDefault(name, REGISTERED.get(name));
      if (backend == null) {
        throw missing(name);
      }
      return backend;
    }
    BackendFamily family = Families.INSTALLED.get(name);
    if (family == null) {
      throw missing(name + ":");
    }
    return family.backend(leaf.substring(colon + 1).strip());
  }

  /** Tells whether a backend is an installed one, in this JVM or in workers. */
  public static boolean isInstalled(Backend backend) {
    String name = ConfiguredBackend.baseOf(backend).name();
    return INSTALLED.containsKey(
        name.startsWith("isolated:") ? name.substring(name.indexOf(':') + 1) : name);
  }

  /** Returns the backend that runs an installed one in workers, or else the given one. */
  public static Backend inWorkers(Backend backend) {
    BackendFamily isolation = Families.INSTALLED.get("isolated");
    String name = ConfiguredBackend.baseOf(backend).name();
    return isolation != null && INSTALLED.containsKey(name) ? isolation.backend(name) : backend;
  }

  /** Tells whether the module is there that runs solvers in workers. */
  public static boolean hasWorkers() {
    return Families.INSTALLED.containsKey("isolated");
  }

  private static SolverException missing(String name) {
    String artifact = Resources.table(Backends.class, "artifacts.properties").get(name);
    if (artifact != null && !name.startsWith(".")) {
      return new SolverUnavailableException(
          "'"
              + name
              + "' is not installed: add the dependency org.concordsmt:"
              + artifact
              + brokenProviders());
    }
    List<String> choices = new ArrayList<>(names());
    choices.addAll(List.of("auto", "portfolio", "portfolio:A+B", "crosscheck:A+B"));
    Families.INSTALLED.keySet().forEach(prefix -> choices.add(prefix + ":..."));
    return new InvalidArgumentException(
        "unknown solver '"
            + name
            + "'; choose from "
            + String.join(", ", choices)
            + brokenProviders());
  }

  static SolverUnavailableException noneInstalled() {
    return new SolverUnavailableException(
        "no solver is installed: add the dependency org.concordsmt:concord-all, or one concord-backend"
            + brokenProviders());
  }

  private static String brokenProviders() {
    return BROKEN.isEmpty() ? "" : "; a backend failed to load: " + BROKEN.get(0);
  }

  /** Returns a refusal that also names the installed solvers that would take the formulas. */
  public static UnsupportedFeatureException withAlternatives(
      UnsupportedFeatureException refusal, Predicate<Capabilities> suitable) {
    List<String> others = new ArrayList<>();
    for (Backend backend : INSTALLED.values()) {
      if (suitable.test(LoweredCapabilities.of(backend.profile(), backend.name()))) {
        others.add(backend.name());
      }
    }
    String advice =
        others.isEmpty()
            ? "no installed solver does"
            : "it is supported by " + String.join(", ", others);
    return new UnsupportedFeatureException(refusal.getMessage() + "; " + advice, refusal);
  }
}
