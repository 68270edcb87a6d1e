package org.concordsmt.core.text.smtlib.read;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads SMT-LIB and SyGuS command by command. A command that fails declares nothing. */
public final class CommandReader implements CommandSource {
  private final Lexer lexer;
  private final Symbols symbols;
  private final Hooks hooks;
  private final TermReader terms;
  private final DeclarationReader declarations;
  private final ArgumentReader arguments;
  private String commandName = "";
  private long place;
  private boolean failed;
  private Optional<Tactic> tactic = Optional.empty();

  /** Reads a stream; {@code source} names it in messages. */
  public CommandReader(Reader input, String source, Hooks hooks) {
    this(input, source, hooks, new Symbols());
  }

  /** Returns a reader of further text, which shares the declarations of this one. */
  public CommandReader continuedWith(Reader input, String source) {
    return new CommandReader(input, source, hooks, symbols);
  }

  private CommandReader(Reader input, String source, Hooks hooks, Symbols symbols) {
    this.symbols = symbols;
    this.lexer = new Lexer(input, source);
    this.hooks = hooks;
    this.terms = new TermReader(lexer, symbols, hooks);
    this.declarations = new DeclarationReader(terms);
    this.arguments = new ArgumentReader(terms, declarations);
  }

  /** Makes known the symbols and sorts in some terms, and what some commands declare. */
  public void learn(Collection<Term> known, List<Command> commands) {
    symbols.learn(known, commands);
  }

  /**
   * Reads on as if some options had been set.
   *
   * @param lastingScopes whether levels outlive {@code reset-assertions}, and global declarations
   *     stay on after {@code reset}
   */
  public void prepare(List<Command.SetOption> options, boolean lastingScopes) {
    options.forEach(symbols::follow);
    symbols.lastingScopes = lastingScopes;
  }

  /** Reads the whole input as one term. */
  public Term wholeTerm() {
    Term term = terms.read();
    lexer.expect(Token.END, "the end of the term");
    return term;
  }

  /** Reads the whole input as one sort. */
  public Sort<?> wholeSort() {
    Sort<?> sort = terms.sorts.read();
    lexer.expect(Token.END, "the end of the sort");
    return sort;
  }

  @Override
  public Optional<Command> next() {
    commandName = "";
    tactic = Optional.empty();
    arguments.forgetSpellings();
    symbols.sortParameters.startCommand();
    int mark = symbols.trail.mark();
    try {
      recover();
      if (lexer.peek() == Token.END) {
        return Optional.empty();
      }
      place = lexer.place();
      lexer.open("a command");
      commandName = lexer.symbol("the name of a command");
      Command command = read(commandName);
      lexer.close(commandName);
      symbols.sortParameters.requireDeclaration(command);
      symbols.follow(command);
      return Optional.of(command);
    } catch (SolverException e) {
      failed = true;
      symbols.trail.undoTo(mark);
      throw lexer.located(e, place);
    } catch (OutOfMemoryError e) {
      // Only this command's own half-built terms are at stake, and they are dropped here.
      terms.locals.clear();
      failed = true;
      symbols.trail.undoTo(mark);
      throw lexer.located(
          new LimitExceededException(
              "this command is above the limit of the Java heap; raise -Xmx", e),
          place);
    } finally {
      lexer.forgetOriginals();
      terms.locals.clear();
      terms.attributes.take();
    }
  }

  /** Skips the rest of a command that failed, and any stray words after it. */
  private void recover() {
    while (failed
        && lexer.peek() != Token.END
        && (lexer.depth() > 0 || lexer.peek() != Token.OPEN)) {
      if (lexer.takeWord("assert")) {
        commandName = "assert";
        throw lexer.error(
            "this assertion is skipped with the broken command before it", lexer.place());
      }
      lexer.next();
    }
    failed = false;
  }

  private Command read(String name) {
    if (hooks.forbidden().contains(name)) {
      throw new InvalidArgumentException("the command " + name + " is not allowed here");
    }
    Function<ScriptParser.Arguments, ? extends Command> hook = hooks.commands().get(name);
    if (hook != null) {
      return hook.apply(arguments);
    }
    return switch (name) {
      case "assert" -> new Command.Assert(formula("an assertion"), terms.attributes.take());
      case "assert-not" ->
          new Command.Assert(formula("an assertion").not(), terms.attributes.take());
      case "check-sat" -> new Command.CheckSat(formulas());
      case "check-sat-assuming" -> checkAssuming();
      case "check-sat-using" -> {
        tactic = tacticOf(ExpressionReader.readRest(lexer));
        yield new Command.CheckSat();
      }
      case "declare-fun", "declare-const" ->
          declarations.declareFunction(name.equals("declare-fun"));
      case "define-fun", "define-const" -> declarations.defineFunction(name.equals("define-fun"));
      case "define-fun-rec", "define-funs-rec" ->
          declarations.defineRecursive(name.equals("define-funs-rec"));
      case "declare-sort" -> declarations.declareSort();
      case "declare-sort-parameter" -> declarations.declareSortParameter();
      case "define-sort" -> declarations.defineSort();
      case "declare-datatype", "declare-codatatype" ->
          new DatatypeReader(terms, name.equals("declare-codatatype")).readOne();
      case "declare-datatypes", "declare-codatatypes" ->
          new DatatypeReader(terms, name.equals("declare-codatatypes")).readGroup();
      case "chc-constraint" -> hornClause();
      case "push" -> new Command.Push(levels());
      case "pop" -> new Command.Pop(levels());
      case "reset", "reset-assertions" -> new Command.Reset(name.equals("reset"));
      case "set-logic" -> new Command.SetLogic(lexer.symbol("the name of a logic"));
      case "set-option" ->
          new Command.SetOption(keyword(), value().orElse(new SExpression.Symbol("true")));
      case "set-info" -> new Command.SetInfo(keyword(), value());
      case "include", "declare-oracle-fun" ->
          throw new UnsupportedFeatureException("the command " + name + " is not supported");
      default -> {
        List<SExpression> read = arguments.read(name);
        if (read == null) {
          throw new InvalidArgumentException("unknown command " + Lexer.excerpt(Names.quote(name)));
        }
        yield new Command.Other(name, read);
      }
    };
  }

  /** Returns the tactic that a command's arguments give: an expression, and perhaps parameters. */
  public static Optional<Tactic> tacticOf(List<SExpression> arguments) {
    if (arguments.size() < 2) {
      return arguments.stream().findFirst().map(Tactic::new);
    }
    List<SExpression> items = new ArrayList<>(arguments);
    items.add(0, new SExpression.Symbol("using-params"));
    return Optional.of(new Tactic(new SExpression.Group(items)));
  }

  @Override
  public Optional<Tactic> tactic() {
    return tactic;
  }

  private BooleanFormula formula(String what) {
    return Sort.BOOLEAN.cast(terms.read(Sort.BOOLEAN, what));
  }

  private List<BooleanFormula> formulas() {
    List<BooleanFormula> formulas = new ArrayList<>();
    while (arguments.hasNext()) {
      formulas.add(arguments.spelled(() -> formula("an assumption")));
    }
    return formulas;
  }

  private Command checkAssuming() {
    lexer.open("a list of assumptions");
    Command check = new Command.CheckSat(formulas());
    lexer.close("the list of assumptions");
    return check;
  }

  /** Reads a Horn clause of SyGuS as a constraint over variables of its own. */
  private Command hornClause() {
    List<Term> bound = terms.readVariables();
    List<Term> free =
        bound.stream()
            .map(
                variable ->
                    Terms.variable(
                        variable.sort(), symbols.distinctName(variable.symbolName() + "!clause")))
            .toList();
    Term clause =
        Terms.apply(
            Op.IMPLIES, terms.read(Sort.BOOLEAN, "the body"), terms.read(Sort.BOOLEAN, "the head"));
    return Command.of(
        "constraint", new SExpression.OfFormula(Substitution.of(bound, free).apply(clause)));
  }

  private int levels() {
    return lexer.peek() == Token.CLOSE ? 1 : lexer.smallNumeral("the number of levels");
  }

  private String keyword() {
    if (lexer.peek() == Token.KEYWORD && lexer.text().length() == 1) {
      throw lexer.expected("a keyword");
    }
    return lexer.expect(Token.KEYWORD, "a keyword");
  }

  private Optional<SExpression> value() {
    return arguments.hasNext() ? Optional.of(arguments.expression()) : Optional.empty();
  }

  @Override
  public String commandName() {
    return commandName;
  }

  @Override
  public String place() {
    return lexer.describe(place);
  }

  @Override
  public List<String> spellings() {
    return arguments.spellings();
  }
}
