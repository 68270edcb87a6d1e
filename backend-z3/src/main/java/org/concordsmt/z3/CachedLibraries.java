package org.concordsmt.z3;

import com.microsoft.z3.Z3Exception;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import org.concordsmt.spi.NativeLibraries;

/**
 * Has Z3's binding take its libraries from Concord's cache. As it is initialised, the binding calls
 * a loader that unpacks 35 MB anew, and offers no switch for that. So where Concord is its first
 * user, it defines the binding's class itself, with this class named in place of that loader.
 * Wherever that is not possible, as on the module path, the binding's own loader serves.
 */
public final class CachedLibraries {
  private static final String OWN_LOADER = "tools/aqua/turnkey/support/TurnKey";

  private CachedLibraries() {}

  /** Call it before anything else touches the binding. */
  static void install() {
    if (!NativeLibraries.platform().startsWith("linux-")
        || Z3Exception.class.getModule().isNamed()) {
      return;
    }
    try (InputStream in = Z3Exception.class.getResourceAsStream("Native.class")) {
      String original =
          in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      String redirected =
          original.replace(
              constant(OWN_LOADER), constant(CachedLibraries.class.getName().replace('.', '/')));
      if (!redirected.equals(original)
          && Objects.equals(
              Z3Exception.class.getClassLoader(), CachedLibraries.class.getClassLoader())) {
        MethodHandles.privateLookupIn(Z3Exception.class, MethodHandles.lookup())
            .defineClass(redirected.getBytes(StandardCharsets.ISO_8859_1));
      }
    } catch (IOException
        | IllegalAccessException
        | LinkageError
        | SecurityException loadedOrLocked) {
      // The start is only slower.
    }
  }

  /** Returns a short ASCII name as a class file holds it: a tag, the length and the letters. */
  private static String constant(String name) {
    return "\1\0" + (char) name.length() + name;
  }

  /** Loads the libraries; the binding calls this with the arguments of its own loader. */
  public static void load(String prefix, Function<String, InputStream> unusedResources) {
    String folder =
        "/"
            + prefix
            + "/"
            + NativeLibraries.platform().replace("x86_64", "amd64").replace('-', '/')
            + "/";
    NativeLibraries.load(
        Z3Backend.NAME,
        Z3Exception.class,
        System::load,
        folder + System.mapLibraryName("z3"),
        folder + System.mapLibraryName("z3java"));
  }
}
