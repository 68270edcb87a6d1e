/** JUnit 5 support: tests that run once per solver, and the conformance suite for a backend. */
@NullMarked
package org.concordsmt.testsuite.junit;

import org.jspecify.annotations.NullMarked;
