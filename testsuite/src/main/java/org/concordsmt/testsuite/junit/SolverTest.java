package org.concordsmt.testsuite.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.Theory;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test that runs once for each solver.
 *
 * <p>The test and its {@code BeforeEach} and {@code AfterEach} methods may take a {@link
 * SolverContext}, a {@link ProverEnvironment}, {@link Capabilities}, a {@link FormulaManager} and
 * any manager that it gives. One run shares one context and one prover, which are closed after it.
 *
 * <p>A solver that lacks something that the test requires is reported as skipped, with the reason.
 * A test with no solver at all fails.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith(SolverTestProvider.class)
@SuppressWarnings("exports") // JUnit alone reads the provider, and the package is open to it.
public @interface SolverTest {
  /**
   * The solver strings. Without any: those in the JUnit configuration parameter or system property
   * {@code concord.test.solvers}, separated by commas, or else every installed solver that loads.
   */
  String[] solvers() default {};

  /** The theories that the test requires. */
  Theory[] theories() default {};

  /** The single operators that the test requires. */
  Op[] operators() default {};

  /** The features that the test requires. */
  Feature[] features() default {};

  /** The services that the test requires. */
  Service[] services() default {};
}
