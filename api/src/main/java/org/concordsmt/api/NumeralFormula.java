package org.concordsmt.api;


/** A formula that stands for an integer or a real. */
public interface NumeralFormula extends Formula {}
