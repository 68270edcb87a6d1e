/** JavaSMT's solvers as backends of Concord, chosen as {@code javasmt:NAME}. */
@NullMarked
package org.concordsmt.javasmt.backend;

import org.jspecify.annotations.NullMarked;
