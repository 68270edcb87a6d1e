package org.concordsmt.api;


/** A formula that stands for a finite sequence. */
public interface SequenceFormula<E extends Formula> extends Formula {}
