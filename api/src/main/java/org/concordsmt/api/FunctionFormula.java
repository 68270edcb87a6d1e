package org.concordsmt.api;


/** A formula that stands for a function: declared, defined, or a lambda. */
public interface FunctionFormula<R extends Formula> extends Formula {}
