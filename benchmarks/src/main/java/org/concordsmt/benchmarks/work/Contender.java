package org.concordsmt.benchmarks.work;

import org.concordsmt.api.ProverOptions;

/** A library in one configuration, or a control. */
public enum Contender {
  CONCORD("Concord"),
  CONCORD_WITHOUT_REUSE("Concord, reuse off"),
  JAVASMT("JavaSMT"),
  KSMT("KSMT"),
  /** A control for build. */
  PLAIN_OBJECTS("Plain objects"),
  /** A control for the workloads with one prover. */
  OWN_PARSER("Own parser");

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
      case CONCORD -> new ConcordLibrary(solver, ProverOptions.defaults());
      case CONCORD_WITHOUT_REUSE ->
          new ConcordLibrary(solver, ProverOptions.defaults().withReuse(false));
      case JAVASMT -> new JavaSmtLibrary(solver);
      case KSMT -> new KsmtLibrary(solver);
      case PLAIN_OBJECTS -> new PlainLibrary();
      case OWN_PARSER -> throw new IllegalStateException("a parser takes a Replay");
    };
  }
}
