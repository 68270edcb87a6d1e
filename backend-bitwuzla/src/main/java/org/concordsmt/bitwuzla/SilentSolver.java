package org.concordsmt.bitwuzla;

import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;

/** Creates solvers that write no warnings to the host's standard error. */
final class SilentSolver {
  /** No file has the empty name, so the stream stays closed and drops what it is given. */
  private static final String SETUP = "(set-option :diagnostic-output-channel \"\")(set-logic ALL)";

  private SilentSolver() {}

  /**
   * Returns a solver that {@code handles} owns. The binding lets only Bitwuzla's parser choose the
   * stream for diagnostics, so the solver is a parser's. One whose options ask for messages keeps
   * its voice.
   */
  static long create(long manager, long options, Handles handles) {
    if (level(options, "verbosity") > 0 || level(options, "log-level") > 0) {
      return handles.own(
          BitwuzlaNativeJNI.new_Bitwuzla__SWIG_0(manager, null, options, null),
          BitwuzlaNativeJNI::delete_Bitwuzla);
    }
    long parser =
        handles.own(
            BitwuzlaNativeJNI.new_Parser__SWIG_1(manager, null, options, null),
            BitwuzlaNativeJNI::delete_Parser);
    BitwuzlaNativeJNI.Parser_parse__SWIG_0(parser, null, SETUP, true, false);
    return handles.own(
        BitwuzlaNativeJNI.Parser_bitwuzla(parser, null), BitwuzlaNativeJNI::delete_Bitwuzla);
  }

  private static long level(long options, String name) {
    return BitwuzlaNativeJNI.Options_get(
            options, null, BitwuzlaNativeJNI.Options_option(options, null, name))
        .longValue();
  }
}
