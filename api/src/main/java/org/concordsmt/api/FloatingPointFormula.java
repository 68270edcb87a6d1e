package org.concordsmt.api;


/** A formula that stands for an IEEE 754 number. */
public interface FloatingPointFormula extends Formula {}
