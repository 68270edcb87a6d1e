package org.concordsmt.core.text.smtlib.script;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.read.Hooks;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;

/**
 * The implementation of {@link ScriptParser}.
 *
 * @param terms those whose symbols and sorts are known
 * @param declarations the commands whose names are known
 */
record Parser(Hooks hooks, List<Term> terms, List<Command> declarations) implements ScriptParser {
  static final Parser PLAIN = new Parser(Hooks.NONE, List.of(), List.of());

  /** Reads up to the end or to {@code exit}. */
  static Script collect(CommandSource source) {
    List<Command> commands = new ArrayList<>();
    while (!source.commandName().equals("exit")) {
      Optional<Command> next = source.next();
      if (next.isEmpty()) {
        break;
      }
      commands.add(next.get());
    }
    return new CommandList(commands);
  }

  static Script nonEmpty(Script script, String source) {
    if (script.commands().isEmpty()) {
      throw new ParseException(source, 1, 1, "the input is empty: it holds no command");
    }
    return script;
  }

  @Override
  public Script parse(String text) {
    return collect(reader(text));
  }

  @Override
  public Script parse(Path file) {
    String source = file.toString();
    return readFile(
        file,
        input ->
            Format.of(source) == Format.BTOR2
                ? Format.BTOR2.read(input, source)
                : nonEmpty(collect(reader(new TextDecoder(input), source)), source));
  }

  static <T> T readFile(Path file, Function<InputStream, T> reader) {
    try (InputStream input = Files.newInputStream(file)) {
      return reader.apply(input);
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot read "
              + file
              + ": "
              + (e instanceof NoSuchFileException ? "there is no such file" : e),
          e);
    }
  }

  @Override
  public Formula parseTerm(String text) {
    return reader(text).wholeTerm();
  }

  @Override
  public Sort<?> parseSort(String text) {
    return reader(text).wholeSort();
  }

  private CommandReader reader(String text) {
    return reader(new StringReader(text), "<text>");
  }

  private CommandReader reader(Reader input, String source) {
    CommandReader reader = new CommandReader(input, source, hooks);
    reader.learn(terms, declarations);
    return reader;
  }

  @Override
  public ScriptParser withDeclarations(Script script) {
    // A script that was built may use symbols and sorts that it does not declare.
    List<Term> used =
        Term.listOf(Iterables.concat(script.assertions(), script.declarations().values()));
    return new Parser(hooks, joined(terms, used), joined(declarations, script.commands()));
  }

  @Override
  public ScriptParser withSymbols(Collection<? extends Formula> formulas) {
    return new Parser(hooks, joined(terms, Term.listOf(formulas)), declarations);
  }

  @Override
  public ScriptParser withOperator(
      String name, Function<List<Formula>, ? extends Formula> meaning) {
    return with(
        new Hooks(extended(hooks.operators(), name, meaning), hooks.commands(), hooks.forbidden()));
  }

  @Override
  public ScriptParser withCommand(String name, Function<Arguments, ? extends Command> reader) {
    return with(
        new Hooks(hooks.operators(), extended(hooks.commands(), name, reader), hooks.forbidden()));
  }

  @Override
  public ScriptParser forbidding(String... commandNames) {
    return with(
        new Hooks(
            hooks.operators(),
            hooks.commands(),
            ImmutableSet.<String>builder().addAll(hooks.forbidden()).add(commandNames).build()));
  }

  private Parser with(Hooks changed) {
    return new Parser(changed, terms, declarations);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return ImmutableList.<T>builder().addAll(first).addAll(second).build();
  }

  private static <V> Map<String, V> extended(Map<String, V> map, String key, V value) {
    return ImmutableMap.<String, V>builder().putAll(map).put(key, value).buildKeepingLast();
  }
}
