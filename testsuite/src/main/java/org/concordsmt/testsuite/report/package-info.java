/** Stores rows, compares them with earlier ones, and presents them as text, XML, HTML and SVG. */
@NullMarked
package org.concordsmt.testsuite.report;

import org.jspecify.annotations.NullMarked;
