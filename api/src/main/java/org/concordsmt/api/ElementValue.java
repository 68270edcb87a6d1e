package org.concordsmt.api;


/** An element of a declared sort. Its index tells it from the others of the same model only. */
public record ElementValue(Sort<?> sort, int index) implements Value {}
