package org.concordsmt.api;


/** A formula that stands for an element of a prime field. */
public interface FiniteFieldFormula extends Formula {}
