/**
 * What programs are written against: formulas and their managers, solvers, provers and models.
 *
 * <p>No method takes or returns {@code null}. Every exception is unchecked, and extends {@link
 * SolverException} unless it is for a {@code null} or its method names another. A name clashes if
 * two different symbols, or two different sorts, have it in one query. Interfaces here are
 * implemented by Concord alone, except for the two visitors and {@link UserPropagator}.
 *
 * <h2>Everyday types</h2>
 *
 * <dl>
 *   <dt>Ask one question
 *   <dd>{@link Questions}
 *   <dt>Open a solver, and check formulas
 *   <dd>{@link SolverContextFactory} opens a {@link SolverContext}, which opens a {@link
 *       ProverEnvironment} with {@link ProverOptions}. A check takes {@link CheckOptions} and gives
 *       a {@link CheckResult}
 *   <dt>Build formulas
 *   <dd>{@link FormulaManager#create()} needs no solver, and leads to a manager for each theory,
 *       such as {@link BooleanFormulaManager}, {@link IntegerFormulaManager} and {@link
 *       BitvectorFormulaManager}. Each {@link Formula} has a {@link Sort} and an {@link Op}. {@link
 *       Datatype} defines records and enumerations
 *   <dt>Read a solution
 *   <dd>{@link Model} gives a {@link Value} for each term, such as an {@link IntegerValue}, a
 *       {@link Rational} or a {@link BitvectorValue}
 *   <dt>Look into formulas, and rewrite them
 *   <dd>{@link FormulaInspector}, {@link FormulaRewriter}, {@link FormulaVisitor}, {@link
 *       BooleanFormulaVisitor}, {@link NameScope}, {@link Cnf}
 *   <dt>Read, print and run SMT-LIB
 *   <dd>{@link ScriptManager}, {@link ScriptParser}, {@link Script}, {@link Command}, {@link
 *       ScriptRunner}
 *   <dt>Learn what a solver can do, and what it did
 *   <dd>{@link Capabilities}, {@link Diagnostics}
 * </dl>
 *
 * <h2>Services on every solver</h2>
 *
 * <p>Each is reached from the prover.
 *
 * <dl>
 *   <dt>List all solutions, or explain why there is none
 *   <dd>{@link Enumerator}, {@link CoreMinimizer}
 *   <dt>Find the best solution
 *   <dd>{@link Optimizer}, {@link Objective}, {@link SoftConstraint}, {@link Optimum}
 *   <dt>Derive formulas from others
 *   <dd>{@link Interpolator}, {@link QuantifierEliminator}, {@link SolverSimplifier}
 *   <dt>Check a system with states
 *   <dd>{@link ModelChecker} for a {@link TransitionSystem}, and {@link HornSolver} for a {@link
 *       HornProblem}. Only Z3 finds the invariants of the latter
 *   <dt>Add a theory of your own
 *   <dd>{@link Propagation}, {@link UserPropagator}
 * </dl>
 *
 * <h2>Types for particular solvers</h2>
 *
 * <p>Other solvers refuse these, so a program that uses them cannot choose its solver freely.
 *
 * <dl>
 *   <dt>Z3
 *   <dd>{@link Tactic}, {@link Tactics}
 *   <dt>cvc5
 *   <dd>{@link Synthesizer} with {@link SynthesisProblem} and {@link Grammar}; {@link Abducer};
 *       {@link Insight}; {@link RelationFormulaManager}, {@link BagFormulaManager} and {@link
 *       SeparationLogicFormulaManager}
 *   <dt>Z3 and cvc5
 *   <dd>{@link ProofExtractor}, {@link Proof}
 *   <dt>The objects of one solver's binding
 *   <dd>{@link NativeAccess}
 * </dl>
 */
@NullMarked
package org.concordsmt.api;

import org.jspecify.annotations.NullMarked;
