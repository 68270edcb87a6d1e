/** The {@code concord} command: a class per command, and the options that they share. */
@NullMarked
package org.concordsmt.cli;

import org.jspecify.annotations.NullMarked;
