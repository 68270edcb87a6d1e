package org.concordsmt.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Reads SMT-LIB. A parser is immutable and thread-safe, and remembers nothing of what it read. Bad
 * input raises a {@link ParseException}.
 */
public interface ScriptParser {
  /**
   * Reads a script, up to its end or its {@code exit}.
   *
   * @throws ParseException if the text is malformed or ill-sorted, passes a limit, or has a command
   *     that is refused
   */
  Script parse(String text);

  /**
   * Reads a file in UTF-8 or UTF-16; bytes that are neither count as Latin-1. A name that ends in
   * {@code .btor} or {@code .btor2} is read as BTOR2.
   *
   * @throws InvalidArgumentException if the file cannot be opened
   * @throws ParseException if the file holds no command, is malformed or ill-sorted, passes a
   *     limit, or has a command that is refused
   */
  Script parse(Path file);

  /**
   * Reads one term over the known declarations.
   *
   * @throws ParseException unless the text is exactly one well-sorted term
   */
  Formula parseTerm(String text);

  /**
   * Reads one sort over the known declarations.
   *
   * @throws ParseException unless the text is exactly one known sort
   */
  Sort<?> parseSort(String text);

  /**
   * Returns a parser that also knows the sorts, symbols and names of a script.
   *
   * @throws InvalidArgumentException if the script pops more levels than are open
   * @throws LimitExceededException if it opens more than a million levels
   */
  ScriptParser withDeclarations(Script script);

  /**
   * Returns a parser that also knows the symbols and sorts that occur in some formulas. A script
   * may declare them again.
   */
  ScriptParser withSymbols(Collection<? extends Formula> formulas);

  /** Returns a parser that replaces {@code (name a b ...)} by what {@code meaning} builds. */
  ScriptParser withOperator(String name, Function<List<Formula>, ? extends Formula> meaning);

  /**
   * Returns a parser that lets {@code reader} read the command {@code name}, a standard one too.
   * The reader takes all the arguments, and returns any command, such as {@link Command#of}.
   */
  ScriptParser withCommand(String name, Function<Arguments, ? extends Command> reader);

  /** Returns a parser that refuses the commands with these names. */
  ScriptParser forbidding(String... commandNames);

  /** The arguments of a user's command, to be taken in order while it is being read. */
  interface Arguments {
    /** Tells whether an argument is left. */
    boolean hasNext();

    /**
     * Takes a symbol.
     *
     * @throws ParseException if no symbol comes next
     */
    String symbol();

    /**
     * Takes a term.
     *
     * @throws ParseException if no well-sorted term comes next
     */
    Formula term();

    /**
     * Takes a sort.
     *
     * @throws ParseException if no known sort comes next
     */
    Sort<?> sort();

    /**
     * Takes anything, as plain syntax.
     *
     * @throws ParseException if no argument is left, or it is malformed
     */
    SExpression expression();
  }
}
