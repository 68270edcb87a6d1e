package org.concordsmt.api;


/** A formula that stands for a truth value. */
public interface BooleanFormula extends Formula {}
