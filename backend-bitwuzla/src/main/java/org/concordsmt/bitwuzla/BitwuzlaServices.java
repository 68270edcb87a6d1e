package org.concordsmt.bitwuzla;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Option;

/** Bitwuzla's own simplifier and its list of options. Its binding gives no statistics. */
final class BitwuzlaServices {
  /** What {@link #answer} takes. */
  static final Service[] SERVICES = {Service.SIMPLIFICATION, Service.OPTIONS};

  private BitwuzlaServices() {}

  /** Answers a request, given the options that the session's solver was created with. */
  static Optional<?> answer(
      BitwuzlaSession session, long options, Request<?> request, Handles scratch) {
    if (request instanceof Requests.Simplify simplify) {
      long term = session.translator.translate(simplify.formula());
      long simpler =
          scratch.term(BitwuzlaNativeJNI.Bitwuzla_simplify(session.solver, null, term, null));
      try {
        return Optional.of(new BitwuzlaImporter(session.translator, scratch).read(simpler));
      } catch (UnsupportedFeatureException privateOperator) {
        return Optional.empty();
      }
    } else if (request instanceof Requests.Options) {
      long defaults = scratch.defaultOptions();
      return Optional.of(
          IntStream.range(0, Option.NUM_OPTS.swigValue())
              .mapToObj(option -> describe(option, defaults, options, scratch))
              .flatMap(List::stream)
              .toList());
    }
    throw new UnsupportedFeatureException("bitwuzla does not have " + request.service());
  }

  /** Describes an option under its long name, and under its short one if it has one. */
  private static List<SolverOption> describe(
      int option, long defaults, long current, Handles scratch) {
    SolverOption.Type type =
        BitwuzlaNativeJNI.Options_is_bool(current, null, option)
            ? SolverOption.Type.BOOLEAN
            : BitwuzlaNativeJNI.Options_is_numeric(current, null, option)
                ? SolverOption.Type.INTEGER
                : BitwuzlaNativeJNI.Options_is_mode(current, null, option)
                    ? SolverOption.Type.CHOICE
                    : SolverOption.Type.STRING;
    List<String> choices = List.of();
    if (type == SolverOption.Type.CHOICE) {
      long modes =
          scratch.own(
              BitwuzlaNativeJNI.Options_modes(current, null, option),
              BitwuzlaNativeJNI::delete_Vector_String);
      choices =
          IntStream.range(0, BitwuzlaNativeJNI.Vector_String_doSize(modes, null))
              .mapToObj(i -> BitwuzlaNativeJNI.Vector_String_doGet(modes, null, i))
              .sorted()
              .toList();
    }
    List<SolverOption> described = new ArrayList<>();
    for (String name :
        Arrays.asList(
            BitwuzlaNativeJNI.Options_lng(current, null, option),
            BitwuzlaNativeJNI.Options_shrt(current, null, option))) {
      if (!Strings.isNullOrEmpty(name)) {
        described.add(
            new SolverOption(
                name,
                type,
                Optional.of(value(defaults, option, type)),
                Optional.of(value(current, option, type)),
                Optional.empty(),
                Optional.empty(),
                choices,
                BitwuzlaNativeJNI.Options_description(current, null, option)));
      }
    }
    return described;
  }

  private static String value(long options, int option, SolverOption.Type type) {
    return switch (type) {
      case BOOLEAN ->
          Boolean.toString(BitwuzlaNativeJNI.Options_get(options, null, option).signum() != 0);
      case CHOICE -> BitwuzlaNativeJNI.Options_get_mode(options, null, option);
      case STRING -> BitwuzlaNativeJNI.Options_get_str(options, null, option);
      default -> BitwuzlaNativeJNI.Options_get(options, null, option).toString();
    };
  }
}
