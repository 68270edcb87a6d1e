/** What every step of a check shares: the query, its deadline, and the counters. */
@NullMarked
package org.concordsmt.core.solving.check;

import org.jspecify.annotations.NullMarked;
