package org.concordsmt.benchmarks.work;

/** An input on which a careless pass takes quadratic time. {@link ShapeServer} builds them. */
public enum GrowthShape {
  CHAIN("An assertion on each link of a chain above a defined function", "z3", 1_000),
  ENUMERATION_CHAIN("The same chain over an enumeration", "bitwuzla", 400),
  SHARED_TERM("100 small assertions over one shared term of n nodes", "z3", 120_000),
  DATATYPES("A check over mutually recursive datatypes", "z3", 20),
  DEFINITIONS("A check over definitions, each of which calls the one before", "z3", 200),
  DIVISIONS_BY_ZERO("A check and a model with divisions by zero", "z3", 200),
  TESTERS("A check with n testers on an enumeration of n constants", "bitwuzla", 300);

  private final String title;
  private final String solver;
  private final int size;

  GrowthShape(String title, String solver, int size) {
    this.title = title;
    this.solver = solver;
    this.size = size;
  }

  /** Returns the description in reports. */
  public String title() {
    return title;
  }

  /** Returns the solver on which the shape gives Concord the most work. */
  public String solver() {
    return solver;
  }

  /** Returns the smaller of the two sizes that are measured. */
  public int size() {
    return size;
  }
}
