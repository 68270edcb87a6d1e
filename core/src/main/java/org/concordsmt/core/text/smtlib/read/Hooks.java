package org.concordsmt.core.text.smtlib.read;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.ScriptParser;

/**
 * What a user adds to the reader, or takes away.
 *
 * @param operators what each added operator builds from its operands
 * @param commands how each added command is read
 * @param forbidden the names of the commands to refuse
 */
public record Hooks(
    Map<String, Function<List<Formula>, ? extends Formula>> operators,
    Map<String, Function<ScriptParser.Arguments, ? extends Command>> commands,
    Set<String> forbidden) {
  /** No change to the reader. */
  public static final Hooks NONE = new Hooks(Map.of(), Map.of(), Set.of());
}
