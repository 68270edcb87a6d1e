package org.concordsmt.api;


/** A formula that stands for a finite multiset. */
public interface BagFormula<E extends Formula> extends Formula {}
