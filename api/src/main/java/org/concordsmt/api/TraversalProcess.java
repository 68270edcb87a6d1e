package org.concordsmt.api;

/** How {@link FormulaInspector#visitRecursively} goes on after a node. */
public enum TraversalProcess {
  /** With the node's children. */
  CONTINUE,
  /** Without the node's children, unless another path leads to them. */
  SKIP,
  /** Not at all. */
  ABORT
}
