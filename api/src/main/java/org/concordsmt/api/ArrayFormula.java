package org.concordsmt.api;


/** A formula that stands for a total map from indices to elements. */
public interface ArrayFormula<I extends Formula, E extends Formula> extends Formula {}
