/**
 * The bridge to JavaSMT: {@link org.concordsmt.javasmt.JavaSmtBridge} runs JavaSMT programs on
 * Concord. With this module on the class path, Concord also takes the solver strings {@code
 * javasmt:smtinterpol} and {@code javasmt:princess}.
 */
@NullMarked
package org.concordsmt.javasmt;

import org.jspecify.annotations.NullMarked;
