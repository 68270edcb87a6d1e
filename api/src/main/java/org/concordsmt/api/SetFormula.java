package org.concordsmt.api;


/** A formula that stands for a finite set. */
public interface SetFormula<E extends Formula> extends Formula {}
