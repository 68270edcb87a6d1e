package org.concordsmt.api;


/** A formula that stands for a value of a datatype, tuple or nullable sort. */
public interface DatatypeFormula extends Formula {}
