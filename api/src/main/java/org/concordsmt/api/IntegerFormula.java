package org.concordsmt.api;


/** A formula that stands for a mathematical integer. */
public interface IntegerFormula extends NumeralFormula {}
