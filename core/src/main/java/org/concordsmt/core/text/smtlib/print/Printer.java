package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.syntax.Names;

/** Prints single things as SMT-LIB. {@link ScriptPrinter} prints scripts command by command. */
public final class Printer {
  private static final int MOST_DESCRIBED_NODES = 500;
  private static final int MOST_DESCRIBED_CHARACTERS = 4000;
  private static final int OUTLINE_DEPTH = 6;
  private static final int OUTLINE_CHARACTERS = 400;
  private static final Naming PLAIN = new Naming();

  private Printer() {}

  /** Returns a term in full, with sharing and without declarations. */
  public static String term(Term term) {
    return term(term, PrintOptions.defaults());
  }

  /** Returns a term in full, without declarations. */
  public static String term(Term term, PrintOptions options) {
    return term.op() == Op.LITERAL
        ? Literals.print(term.literal(), options.radix(), PLAIN)
        : termPrinter(options).print(term);
  }

  /** Returns a value as a term. */
  public static String value(Value value) {
    return term(ValueTerms.toTerm(value));
  }

  /** Returns a sort. */
  public static String sort(Sort<?> sort) {
    return PLAIN.sort(sort);
  }

  /** Returns a name that declares nothing, as the script wrote it if bars can hold it. */
  public static String label(String name) {
    return Names.asWritten(name);
  }

  /** Returns an s-expression. */
  public static String expression(SExpression expression) {
    return Expressions.print(expression, Printer::term, PLAIN);
  }

  /** Returns a term, or if it is huge its outline, in time that does not depend on its size. */
  public static String describe(Term term) {
    int[] nodes = {0};
    Walks.preOrder(
        List.of(term), node -> ++nodes[0] <= MOST_DESCRIBED_NODES && !Spelling.isLeaf(node));
    StringBuilder text = new StringBuilder();
    if (nodes[0] <= MOST_DESCRIBED_NODES) {
      text.append(term(term));
    } else {
      outline(term, OUTLINE_DEPTH, Spelling.plain(), text);
    }
    return text.length() <= MOST_DESCRIBED_CHARACTERS
        ? text.toString()
        : text.substring(0, MOST_DESCRIBED_CHARACTERS) + "...";
  }

  private static void outline(Term term, int depth, Spelling spelling, StringBuilder text) {
    if (Spelling.isLeaf(term)) {
      text.append(spelling.head(term));
      return;
    }
    int next = Spelling.isCall(term) ? 1 : 0;
    text.append('(').append(spelling.head(next == 1 ? term.child(0) : term));
    for (; next < term.arity() && depth > 0 && text.length() < OUTLINE_CHARACTERS; next++) {
      outline(term.child(next), depth - 1, spelling, text.append(' '));
    }
    text.append(next < term.arity() ? " ...)" : ")");
  }

  /** Returns the declarations and assertions of a script. */
  public static String script(List<Term> assertions) {
    return commands(
        Lists.transform(assertions, term -> new Command.Assert(Sort.BOOLEAN.cast(term))),
        PrintOptions.defaults());
  }

  /** Returns a script, with the declarations that it lacks. */
  public static String commands(List<? extends Command> commands, PrintOptions options) {
    ScriptPrinter printer = new ScriptPrinter(options);
    StringBuilder text = new StringBuilder();
    for (Command command : commands) {
      printer.print(command).forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }

  /** Returns the response to {@code get-model}. */
  public static String model(Map<? extends Formula, ? extends Value> assignments) {
    return new ModelPrinter()
        .print(
            List.copyOf(assignments.keySet()),
            symbol -> Objects.requireNonNull(assignments.get(symbol)));
  }

  /** Returns a {@code define-fun}; the variables of a lambda become its parameters. */
  public static String definition(String name, Term body) {
    List<String> parts = signatureAndBody(body, PrintOptions.defaults());
    return Expressions.list("define-fun", label(name), parts.get(0), parts.get(1));
  }

  /** Returns the two parts of a {@code define-fun} after its name. */
  public static List<String> signatureAndBody(Term body, PrintOptions options) {
    return body.op() == Op.LAMBDA
        ? termPrinter(options).printDefinition(body)
        : List.of("() " + sort(body.sort()), term(body, options));
  }

  private static TermPrinter termPrinter(PrintOptions options) {
    return new TermPrinter(PLAIN, options, Map.of(), new LooseVariables());
  }
}
