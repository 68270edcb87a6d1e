/** Scripts as values, and the ways to get one from text. */
@NullMarked
package org.concordsmt.core.text.smtlib.script;

import org.jspecify.annotations.NullMarked;
