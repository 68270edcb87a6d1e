package org.concordsmt.api;


/** A formula that stands for a real number. */
public interface RealFormula extends NumeralFormula {}
