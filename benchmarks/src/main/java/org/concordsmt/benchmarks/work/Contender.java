package org.concordsmt.benchmarks.work;

import org.concordsmt.api.ProverOptions;

/** A library in one configuration, or a control. */
public enum Contender {
  CONCORD("Concord"),
  CONCORD_WITHOUT_REUSE("Concord, reuse off"),
  JAVASMT("JavaSMT"),
  KSMT("KSMT"),
  /** The solver's own Java classes, with no layer above them. */
  BARE_BINDING("Bare binding"),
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

  /** Tells whether {@link #BARE_BINDING} is written for a solver. */
  public static boolean hasBareBinding(String solver) {
    return solver.equals("z3") || solver.equals("bitwuzla");
  }

  Library<?, ?> open(String solver) {
    return switch (this) {
      case CONCORD -> new ConcordLibrary(solver, ProverOptions.defaults());
      case CONCORD_WITHOUT_REUSE ->
          new ConcordLibrary(solver, ProverOptions.defaults().withReuse(false));
      case JAVASMT -> new JavaSmtLibrary(solver);
      case KSMT -> new KsmtLibrary(solver);
      case BARE_BINDING ->
          switch (solver) {
            case "z3" -> new Z3Binding();
            case "bitwuzla" -> new BitwuzlaBinding();
            default -> throw new IllegalArgumentException("no bare binding of " + solver);
          };
      case PLAIN_OBJECTS -> new PlainLibrary();
      case OWN_PARSER -> throw new IllegalStateException("a parser replays a trace");
    };
  }
}
