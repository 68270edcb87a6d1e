package org.concordsmt.api;


/** A formula that stands for an element of a declared sort. */
public interface UninterpretedFormula extends Formula {}
