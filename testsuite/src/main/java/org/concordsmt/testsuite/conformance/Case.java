package org.concordsmt.testsuite.conformance;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Service;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;

/**
 * One question to a solver, with the right answer. Where the solver declares what the case needs,
 * the body must pass; where it does not, the body must meet an {@link UnsupportedFeatureException}.
 *
 * @param name its line of the matrix, a slash, and the rest
 * @param needs whether a solver declares all that the body uses
 */
public record Case(String name, Predicate<Capabilities> needs, Consumer<Trial> body) {
  /** Returns a case that every solver must pass. */
  static Case of(String name, Consumer<Trial> body) {
    return new Case(name, capabilities -> true, body);
  }

  /** Returns a case of a service. */
  static Case of(Service service, String name, Consumer<Trial> body) {
    return new Case(
        label(service) + "/" + name,
        capabilities -> capabilities.support(service) != Support.REFUSED,
        body);
  }

  /** Returns this case for solvers that also have a theory. */
  Case needing(Theory theory) {
    return needing(capabilities -> capabilities.support(theory) != Support.REFUSED);
  }

  /** Returns this case for solvers that also meet a condition. */
  Case needing(Predicate<Capabilities> condition) {
    return new Case(name, needs.and(condition), body);
  }

  /** Returns the line of the matrix in which this case counts. */
  public String line() {
    return name.substring(0, name.indexOf('/'));
  }

  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
