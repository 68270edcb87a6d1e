/**
 * Runs scripts on a prover, and answers as an SMT-LIB solver does. {@code Interpreter} looks each
 * command up in the table {@code ScriptCommand}, whose row names the method that runs it on the
 * {@code ScriptState}. A new command needs a row, that method, and its syntax in the reader.
 */
@NullMarked
package org.concordsmt.core.interpreter;

import org.jspecify.annotations.NullMarked;
