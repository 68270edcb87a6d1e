package org.concordsmt.cvc5;

import org.concordsmt.spi.NativeLibraries;

/** Loads cvc5's library and prepares its Java binding, once. */
final class Binding {
  private static boolean libraryLoaded;
  private static boolean ready;

  private Binding() {}

  static synchronized void load() {
    if (!libraryLoaded && !"cvc5".equals(System.getProperty(NativeLibraries.OWN_BUILD))) {
      NativeLibraries.load(
          "cvc5",
          Binding.class,
          System::load,
          "native/" + NativeLibraries.platform() + "/" + System.mapLibraryName("cvc5jni"));
      System.setProperty("cvc5.skipLibraryLoad", "true");
      libraryLoaded = true;
    }
    if (!ready) {
      Arena.install();
      ready = true;
    }
  }
}
