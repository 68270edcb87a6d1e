package org.concordsmt.api;


/** A formula that stands for a regular language. */
public interface RegexFormula extends Formula {}
