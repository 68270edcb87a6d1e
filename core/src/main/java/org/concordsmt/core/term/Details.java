package org.concordsmt.core.term;

import com.google.common.collect.ImmutableList;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/**
 * What only some nodes need, kept apart so that the common ones stay small.
 *
 * @param children all children if there are more than two, otherwise none
 */
record Details(
    ImmutableList<Term> children,
    ImmutableList<Integer> indices,
    @Nullable Sort<?> sortArgument,
    @Nullable String name) {}
