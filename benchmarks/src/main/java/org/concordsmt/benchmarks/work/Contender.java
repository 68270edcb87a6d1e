package org.concordsmt.benchmarks.work;

/** A library in one configuration. */
public enum Contender {
  CONCORD("Concord"),
  CONCORD_WITHOUT_REUSE("Concord, reuse off"),
  JAVASMT("JavaSMT"),
  KSMT("KSMT");

  private final String title;

  Contender(String title) {
    this.title = title;
  }

  /** Returns the name in reports. */
  public String title() {
    return title;
  }

  /** Tells whether this is one of the libraries that Concord is compared with. */
  public boolean isPeer() {
    return this == JAVASMT || this == KSMT;
  }

  Library<?, ?> open(String solver) {
    return switch (this) {
      case CONCORD -> new ConcordLibrary(solver, true);
      case CONCORD_WITHOUT_REUSE -> new ConcordLibrary(solver, false);
      case JAVASMT -> new JavaSmtLibrary(solver);
      case KSMT -> new KsmtLibrary(solver);
    };
  }
}
