package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Command;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.PrintedNames;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a solver replies about one model. Elements of declared sorts become literals, and the
 * helper functions of a model are written out. Bad text raises a {@link ParseException}.
 */
public final class ReplyReader {
  private static final String SOURCE = "<reply>";
  private static final String ELEMENT_MARK = "!val!";
  private static final int DEEPEST_HELPER = 100;

  private final Symbols symbols;
  private final PrintedNames names;
  private final Map<String, Term> known = new HashMap<>();

  /** The text of each definition in the model, from its parameters on, until it is needed. */
  private final Map<String, String> unread = new LinkedHashMap<>();

  private final Map<String, Term> definitions = new HashMap<>();

  /**
   * By name, the texts that say what an operator or selector gives where SMT-LIB leaves it open.
   */
  private final ListMultimap<String, String> refinements = ArrayListMultimap.create();

  private final Set<Term> elements = new LinkedHashSet<>();
  private int helperDepth;

  /**
   * Prepares to read replies.
   *
   * @param terms any terms; the symbols and sorts in them are known
   * @param names what the solver was told to call them
   */
  public ReplyReader(Collection<Term> terms, PrintedNames names) {
    this(terms, names, List.of());
  }

  /** Prepares to read replies to a script, whose declarations and names of sorts are known too. */
  public ReplyReader(Collection<Term> terms, PrintedNames names, List<Command> script) {
    this.names = names;
    this.symbols = new Symbols(names, this::privateSymbol);
    symbols.learn(terms, script);
    Walks.freeSymbols(terms).forEach(symbol -> known.put(names.ofSymbol(symbol), symbol));
  }

  /** Reads the reply to {@code get-value} for terms of these sorts, and returns their values. */
  public List<Term> values(String reply, List<? extends Sort<?>> sorts) {
    TermReader terms = reader(reply);
    List<Term> values = new ArrayList<>();
    terms.lexer.open("a list of values");
    for (Sort<?> sort : sorts) {
      terms.lexer.open("a term with its value");
      ExpressionReader.skip(terms.lexer);
      values.add(value(terms, sort));
      terms.lexer.close("the value");
    }
    terms.lexer.close("the list of values");
    return ended(terms.lexer, values);
  }

  /**
   * Reads the reply to {@code get-model}, and returns the value of each known symbol in it; that of
   * a function is a lambda. Later replies may refer to its helper functions.
   */
  public Map<Term, Term> model(String reply) {
    TermReader terms = reader(reply);
    Lexer lexer = terms.lexer;
    lexer.open("a model");
    lexer.takeWord("model");
    while (!lexer.take(Token.CLOSE)) {
      lexer.open("a definition");
      if (lexer.takeWord("define-fun") || lexer.takeWord("refine-fun")) {
        String name = lexer.symbol("a name");
        String text = lexer.transcribe(() -> skipRest(lexer));
        unread.put(name, text);
        if (!known.containsKey(name)) {
          refinements.put(name, text);
        }
      } else if (lexer.takeWord("declare-fun")) {
        String name = lexer.symbol("a name");
        ExpressionReader.skip(lexer);
        Optional.ofNullable(Constants.element(name, terms.sorts.read()))
            .ifPresent(
                element -> {
                  definitions.put(name, element);
                  elements.add(element);
                });
      }
      skipRest(lexer);
      lexer.next();
    }
    Map<Term, Term> values = new LinkedHashMap<>();
    for (String name : List.copyOf(unread.keySet())) {
      Term symbol = known.get(name);
      Term value = symbol == null ? null : definition(name);
      if (symbol != null && value != null) {
        values.put(symbol, value);
      }
    }
    // A solver may write one symbol's value in terms of another.
    values.replaceAll((symbol, value) -> value.symbolMask() == 0 ? value : closed(value, values));
    return ended(lexer, values);
  }

  /** Returns the elements of a declared sort that the model has declared, which may be none. */
  public List<Term> elements(Sort<?> sort) {
    return elements.stream().filter(element -> element.sort().equals(sort)).toList();
  }

  /**
   * Returns what the model defines under the name of an operator or a selector, as lambdas: one for
   * each of its signatures.
   */
  public List<Term> refinements(String name) {
    return refinements.get(name).stream().map(text -> function(name, text)).toList();
  }

  /** Writes the values of symbols into a term, and those of the symbols in them. */
  public static Term closed(Term value, Map<Term, Term> values) {
    Substitution substitution = new Substitution(new LinkedHashMap<>(values));
    Term result = value;
    for (int round = 0; round < DEEPEST_HELPER; round++) {
      result = substitution.apply(result);
    }
    return result;
  }

  private static void skipRest(Lexer lexer) {
    while (lexer.peek() != Token.CLOSE) {
      ExpressionReader.skip(lexer);
    }
  }

  private Term value(TermReader terms, Sort<?> sort) {
    boolean bareElement =
        sort.kind() == SortKind.UNINTERPRETED
            && terms.lexer.peek().isSymbol()
            && (terms.lexer.text().startsWith("@") || terms.lexer.text().contains(ELEMENT_MARK));
    Term element = bareElement ? Constants.element(terms.lexer.text(), sort) : null;
    if (element != null) {
      terms.lexer.next();
      return element;
    }
    return terms.read(sort, "the value");
  }

  private @Nullable Term definition(String name) {
    String text = unread.remove(name);
    if (text == null) {
      return definitions.get(name);
    }
    if (helperDepth == DEEPEST_HELPER) {
      throw new LimitExceededException(
          "the helper functions of the model nest above the limit of " + DEEPEST_HELPER);
    }
    helperDepth++;
    try {
      Term value = function(name, text);
      definitions.put(name, value);
      return value;
    } finally {
      helperDepth--;
    }
  }

  private Term function(String name, String text) {
    Lexer lexer = new Lexer(new StringReader(text), "the definition of " + Lexer.excerpt(name));
    TermReader terms = new TermReader(lexer, symbols, Hooks.NONE);
    List<Term> parameters = terms.readVariables();
    Term body = value(terms, terms.sorts.read());
    return parameters.isEmpty() ? body : terms.locals.bind(Op.LAMBDA, parameters, body, List.of());
  }

  /** Returns a helper of the model, or an element whose name tells its sort. */
  private @Nullable Term privateSymbol(String name) {
    Term defined = definition(name);
    int end = name.startsWith("@") ? name.lastIndexOf('_') : name.lastIndexOf(ELEMENT_MARK);
    if (defined != null || end <= 0) {
      return defined;
    }
    String sortName = name.substring(name.startsWith("@") ? 1 : 0, end);
    List<Sort<?>> sorts =
        symbols.instances().stream()
            .filter(
                sort ->
                    sort.kind() == SortKind.UNINTERPRETED
                        // CVC4 puts a word of its own before the name.
                        && List.of(names.ofSort(sort.name()), "uc_" + names.ofSort(sort.name()))
                            .contains(sortName))
            .toList();
    return sorts.size() == 1 ? Constants.element(name, sorts.get(0)) : null;
  }

  private TermReader reader(String text) {
    return new TermReader(new Lexer(new StringReader(text), SOURCE), symbols, Hooks.NONE);
  }

  private static <T> T ended(Lexer lexer, T result) {
    lexer.expect(Token.END, "the end of the reply");
    return result;
  }
}
