package org.concordsmt.api;

import java.nio.file.Path;
import java.util.List;

/** Reads, builds and prints scripts, and prints formulas for people. It needs no solver. */
public interface ScriptManager {
  /** Returns the parser that knows no declarations and has no hooks. */
  ScriptParser parser();

  /**
   * Reads an SMT-LIB script.
   *
   * @throws ParseException with the line and column of bad input
   */
  default Script parse(String text) {
    return parser().parse(text);
  }

  /** Returns the script of these commands. Declarations may be left out. */
  Script makeScript(List<? extends Command> commands);

  /**
   * Prints a script as standard SMT-LIB, and declares whatever it uses without declaring.
   *
   * @throws InvalidArgumentException if two different symbols or sorts in one scope have the same
   *     name, a keyword or constant is malformed, or the script pops more levels than are open
   * @throws UnsupportedFeatureException if a defined function uses a variable that a binder around
   *     it binds, or one group has both datatypes and codatatypes
   * @throws LimitExceededException if a term printed without sharing has more than 5,000,000 nodes,
   *     or the script opens more than a million levels
   */
  String print(Script script, PrintOptions options);

  /**
   * Prints a term in full, without declarations. Only a name with a bar or a backslash is escaped.
   *
   * @throws LimitExceededException if it is printed without sharing, and has more than 5,000,000
   *     nodes as a tree
   */
  String print(Formula formula, PrintOptions options);

  /** Prints a formula for people, such as {@code x + 1 < y & !p}. Nothing reads this back. */
  String toInfix(Formula formula);

  /** Prints a formula as a Graphviz graph, with one node for each distinct subterm. */
  String toDot(Formula formula);

  /**
   * Tells whether a script can declare this name as it is, between bars if need be. Reserved words
   * and the operators of all theories are not valid. Concord itself takes any string as a name.
   */
  boolean isValidName(String name);

  /** Returns a valid name that needs no bars. Different names give different results. */
  String escape(String name);

  /** Undoes {@link #escape}. Anything that is no escape sequence stays as it is. */
  String unescape(String name);

  /**
   * Reads a transition system: BTOR2 if the name ends in {@code .btor} or {@code .btor2}, and
   * otherwise VMT.
   *
   * @throws ParseException if the file is malformed, or has a property that is no invariant
   * @throws InvalidArgumentException if it cannot be read
   */
  default TransitionSystem readTransitionSystem(Path file) {
    throw new UnsupportedFeatureException("this manager reads no transition systems");
  }

  /**
   * Reads a transition system from the text of BTOR2 or VMT. Otherwise as {@link
   * #readTransitionSystem}.
   *
   * @throws ParseException if the text is malformed, or has a property that is no invariant
   */
  default TransitionSystem parseTransitionSystem(String text) {
    throw new UnsupportedFeatureException("this manager reads no transition systems");
  }

  /**
   * Prints the violation of a property in the witness format of BTOR2.
   *
   * @throws InvalidArgumentException unless the result is a violation of this system
   * @throws UnsupportedFeatureException if a value is no truth value, bit-vector or array of those
   */
  default String toBtor2Witness(TransitionSystem system, ModelChecker.Result violation) {
    throw new UnsupportedFeatureException("this manager writes no witnesses");
  }
}
