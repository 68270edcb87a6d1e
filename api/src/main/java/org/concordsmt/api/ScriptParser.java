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
  /** Reads a script, up to its end or its {@code exit}. */
  Script parse(String text);

  /**
   * Reads a file in UTF-8 or UTF-16; bytes that are neither count as Latin-1. A name that ends in
   * {@code .btor} or {@code .btor2} is read as BTOR2.
   *
   * @throws InvalidArgumentException if the file cannot be opened
   */
  Script parse(Path file);

  /** Reads one term over the known declarations. */
  Formula parseTerm(String text);

  /** Reads one sort over the known declarations. */
  Sort<?> parseSort(String text);

  /** Returns a parser that also knows the sorts, symbols and names of a script. */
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

    /** Takes a symbol. */
    String symbol();

    /** Takes a term. */
    Formula term();

    /** Takes a sort. */
    Sort<?> sort();

    /** Takes anything, as plain syntax. */
    SExpression expression();
  }
}
