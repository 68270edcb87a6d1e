package org.concordsmt.z3;

import org.concordsmt.api.NativeAccess;

/**
 * What {@link NativeAccess} lends of Z3, for the static methods of {@code com.microsoft.z3.Native}.
 * Terms are handles of type {@code Long}. They need no reference counts, and all that is made in
 * the context is freed with it.
 *
 * @param context a {@code Z3_context}
 * @param solver a {@code Z3_solver} that holds the prover's assertions
 */
public record Z3Handles(long context, long solver) {}
