/** Makes cases: scripts that are generated, mutated or fused. */
@NullMarked
package org.concordsmt.testsuite.fuzz.generate;

import org.jspecify.annotations.NullMarked;
