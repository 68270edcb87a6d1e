package org.concordsmt.integration.prover;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test once for each native solver. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("org.concordsmt.integration.prover.Fixtures#solvers")
@interface EverySolver {}
