package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SExpression.Group;
import org.concordsmt.api.SExpression.OfFormula;
import org.concordsmt.api.SExpression.OfSort;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of the commands that have no record of their own. */
final class ArgumentReader implements ScriptParser.Arguments {
  /** The commands whose arguments are plain syntax. */
  private static final ImmutableSet<String> PLAIN =
      Names.words(
          """
          exit get-assertions get-assignment get-model get-proof get-unsat-assumptions
          get-unsat-core get-objectives get-interpolant-next get-abduct-next block-model
          get-learned-literals get-difficulty get-timeout-core get-unsat-core-lemmas
          get-instantiations get-statistics get-model-core check-synth check-synth-next
          find-synth-next set-feature apply help labels get-proof-graph""");

  private final TermReader terms;
  private final Lexer lexer;
  private final DeclarationReader declarations;
  private final List<String> spellings = new ArrayList<>();

  ArgumentReader(TermReader terms, DeclarationReader declarations) {
    this.terms = terms;
    this.lexer = terms.lexer;
    this.declarations = declarations;
  }

  /** Returns how the terms of the last command were written, where a response repeats them. */
  List<String> spellings() {
    return List.copyOf(spellings);
  }

  void forgetSpellings() {
    spellings.clear();
  }

  /** Reads a term with {@code reader}, and notes how it was written. */
  <T> T spelled(Supplier<T> reader) {
    List<T> read = new ArrayList<>();
    spellings.add(lexer.transcribe(() -> read.add(reader.get())));
    return read.get(0);
  }

  /** Returns the arguments of a command, or null if there is no such command. */
  @Nullable List<SExpression> read(String command) {

    return switch (command) {
      case "echo" ->
          List.of(
              lexer.peek() == Token.STRING
                  ? expression()
                  : new SExpression.Text(lexer.symbol("a string")));
      case "get-info", "get-option" -> List.of(keyword());
      case "get-value", "block-model-values", "get-timeout-core-assuming", "check-allsat" ->
          List.of(termList());
      case "minimize", "maximize", "simplify", "eval", "display" -> withRest(spelledTerm());
      case "assert-soft", "get-qe", "get-qe-disjunct", "constraint", "assume", "rule" ->
          withRest(formula());
      case "get-model-domain-elements" -> List.of(new OfSort(sort()));
      case "declare-heap" -> heap();
      case "declare-var" -> variable(symbol(), sort());
      case "declare-rel" -> relation(symbol());
      case "query" -> withRest(new OfFormula(term()));
      case "declare-pool" -> pool(symbol(), sort());
      case "get-interpolant", "get-interpol", "get-abduct" -> conjecture();
      case "find-synth" -> withGrammar(keyword());
      case "synth-fun", "synth-inv" -> synthesised(command.equals("synth-inv"));
      case "inv-constraint" ->
          Stream.<SExpression>generate(() -> new OfFormula(term())).limit(4).toList();
      default -> PLAIN.contains(command) ? withRest() : null;
    };
  }

  @Override
  public boolean hasNext() {
    return lexer.peek() != Token.CLOSE && lexer.peek() != Token.END;
  }

  @Override
  public String symbol() {
    return lexer.symbol("a symbol");
  }

  @Override
  public Term term() {
    return terms.read();
  }

  @Override
  public Sort<?> sort() {
    return terms.sorts.read();
  }

  @Override
  public SExpression expression() {
    return ExpressionReader.read(lexer);
  }

  private SExpression keyword() {
    return new SExpression.Keyword(lexer.expect(Token.KEYWORD, "a keyword"));
  }

  private SExpression formula() {
    return new OfFormula(terms.read(Sort.BOOLEAN, "the formula"));
  }

  private SExpression spelledTerm() {
    return new OfFormula(spelled(this::term));
  }

  private Group termList() {
    return new Group(ExpressionReader.readList(lexer, "a list of terms", this::spelledTerm));
  }

  private List<SExpression> withRest(SExpression... first) {
    return ImmutableList.<SExpression>builder()
        .add(first)
        .addAll(ExpressionReader.readRest(lexer))
        .build();
  }

  private List<SExpression> heap() {
    lexer.open("the sorts of locations and of data");
    Group sorts = SExpression.group(new OfSort(sort()), new OfSort(sort()));
    lexer.close("the sorts of the heap");
    return List.of(sorts);
  }

  private List<SExpression> variable(String name, Sort<?> sort) {
    return List.of(new OfFormula(declarations.declare(name, sort)), new OfSort(sort));
  }

  private List<SExpression> relation(String name) {
    List<Sort<?>> parameters = terms.sorts.readParameters();
    return withRest(
        new OfFormula(
            declarations.declare(name, DeclarationReader.functionSort(parameters, Sort.BOOLEAN))),
        new Group(Lists.transform(parameters, OfSort::new)));
  }

  private List<SExpression> pool(String name, Sort<?> element) {
    Group initial = termList();
    initial.items().forEach(member -> element.cast(((OfFormula) member).formula()));
    return List.of(
        new OfFormula(declarations.declare(name, Sort.set(element))), new OfSort(element), initial);
  }

  /** Reads a name, a formula and perhaps a grammar; or in another dialect, two formulas. */
  private List<SExpression> conjecture() {
    if (!lexer.peek().isSymbol() || !terms.symbols.meanings(lexer.text()).isEmpty()) {
      return List.of(formula(), formula());
    }
    return withGrammar(new SExpression.Symbol(symbol()), formula());
  }

  private List<SExpression> synthesised(boolean invariant) {
    String name = symbol();
    List<Term> parameters = terms.readVariables();
    Sort<?> result = invariant ? Sort.BOOLEAN : sort();
    List<SExpression> arguments =
        invariant
            ? withGrammar(sorted(parameters))
            : withGrammar(sorted(parameters), new OfSort(result));
    Term function =
        declarations.declare(
            name, DeclarationReader.functionSort(Lists.transform(parameters, Term::sort), result));
    return ImmutableList.<SExpression>builder()
        .add(new OfFormula(function))
        .addAll(arguments)
        .build();
  }

  private static Group sorted(List<Term> variables) {
    return new Group(
        Lists.transform(
            variables,
            variable -> SExpression.group(new OfFormula(variable), new OfSort(variable.sort()))));
  }

  /**
   * Adds the non-terminals and their rules, if a grammar follows. Non-terminals are bound
   * variables.
   */
  private List<SExpression> withGrammar(SExpression... first) {
    if (!hasNext()) {
      return List.of(first);
    }
    List<Term> nonTerminals = terms.readVariables();
    lexer.open("the rules of a grammar");
    List<SExpression> groups = new ArrayList<>();
    for (Term nonTerminal : nonTerminals) {
      lexer.open("the rules of " + nonTerminal);
      if (terms.locals.get(symbol()) != nonTerminal || !sort().equals(nonTerminal.sort())) {
        throw lexer.error(
            "expected the rules of " + nonTerminal + " of sort " + nonTerminal.sort(),
            lexer.place());
      }
      List<SExpression> rules =
          ExpressionReader.readList(lexer, "a list of rules", () -> rule(nonTerminal.sort()));
      lexer.close("the rules of " + nonTerminal);
      groups.add(
          SExpression.group(
              new OfFormula(nonTerminal), new OfSort(nonTerminal.sort()), new Group(rules)));
    }
    lexer.close("the grammar");
    return ImmutableList.<SExpression>builder()
        .add(first)
        .add(sorted(nonTerminals), new Group(groups))
        .build();
  }

  private SExpression rule(Sort<?> sort) {
    if (!lexer.take(Token.OPEN)) {
      return new OfFormula(terms.read(sort, "the rule"));
    }
    if (!lexer.takeWord("Constant") && !lexer.takeWord("Variable")) {
      return new OfFormula(Coercions.require(sort, terms.readOpened(), "the rule"));
    }
    Group any = SExpression.group(new SExpression.Symbol(lexer.text()), new OfSort(sort()));
    lexer.close("the rule");
    return any;
  }
}
