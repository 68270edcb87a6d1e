/**
 * Solvers in other processes. The solver strings {@code isolated:X} and {@code process:COMMAND}
 * need only this module's presence; {@link org.concordsmt.process.ExecutableSolvers} names a
 * command.
 */
@NullMarked
package org.concordsmt.process;

import org.jspecify.annotations.NullMarked;
