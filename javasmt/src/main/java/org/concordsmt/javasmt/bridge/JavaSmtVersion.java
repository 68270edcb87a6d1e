package org.concordsmt.javasmt.bridge;

import java.util.Arrays;
import java.util.Objects;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;

/** Refuses a JavaSMT that the bridge does not fit, before one of its classes fails to link. */
public final class JavaSmtVersion {
  private JavaSmtVersion() {}

  /** Goes by the classes, since a jar that holds a whole application has another version. */
  public static void require() throws InvalidConfigurationException {
    if (Arrays.stream(AbstractProver.class.getDeclaredMethods())
        .anyMatch(method -> method.getName().equals("isUnsatImpl"))) {
      throw new InvalidConfigurationException(
          "the bridge needs JavaSMT 5.0.1 (org.sosy-lab:java-smt:5.0.1), but the class path has "
              + Objects.requireNonNullElse(
                  AbstractProver.class.getPackage().getImplementationVersion(), "a later version"));
    }
  }
}
