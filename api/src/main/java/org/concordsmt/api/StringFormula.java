package org.concordsmt.api;


/** A formula that stands for a string of code points. */
public interface StringFormula extends Formula {}
