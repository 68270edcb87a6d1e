/**
 * What a solver implements to become a backend: a {@link org.concordsmt.spi.Backend} that states
 * what the solver can do, and opens {@link org.concordsmt.spi.Session}s.
 *
 * <p>The assertion stack, deadlines, threads, cores, models and lowering are Concord's work.
 * Methods that are added to these interfaces will have defaults.
 */
@NullMarked
package org.concordsmt.spi;

import org.jspecify.annotations.NullMarked;
