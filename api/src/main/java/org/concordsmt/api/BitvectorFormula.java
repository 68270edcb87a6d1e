package org.concordsmt.api;


/** A formula that stands for a fixed-width bit-vector. */
public interface BitvectorFormula extends Formula {}
