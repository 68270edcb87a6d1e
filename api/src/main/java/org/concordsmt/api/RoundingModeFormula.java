package org.concordsmt.api;


/** A formula that stands for a rounding mode. */
public interface RoundingModeFormula extends Formula {}
