package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Reads terms, with a stack of its own so that any depth is safe. */
final class TermReader {
  /** The deepest nesting of a term. */
  static final int NESTING_LIMIT = 2_100_000;

  private static final int MOST_CACHED_NAMES = 1000;

  final Lexer lexer;
  final Symbols symbols;
  final SortReader sorts;
  final Locals locals = new Locals();
  final Attributes attributes;
  private final Resolver resolver;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final List<Term> operands = new ArrayList<>();
  private final Map<String, Identifier> identifiers = new HashMap<>();

  /** Where the construct starts that is being built. */
  private long blamed;

  TermReader(Lexer lexer, Symbols symbols, Hooks hooks) {
    this.lexer = lexer;
    this.symbols = symbols;
    this.sorts = new SortReader(lexer, symbols);
    this.attributes = new Attributes(lexer, symbols, locals);
    this.resolver = new Resolver(symbols, locals, sorts, hooks);
  }

  /** Reads a term that must have a sort; {@code what} names it in the complaint. */
  Term read(Sort<?> sort, String what) {
    lexer.peek();
    long place = lexer.place();
    try {
      return Coercions.require(sort, read(), what);
    } catch (SolverException e) {
      throw lexer.located(e, place);
    }
  }

  Term read() {
    return finish(this::start);
  }

  /** Reads a term whose opening parenthesis has been taken. */
  Term readOpened() {
    return finish(() -> compound(lexer.place()));
  }

  private Term finish(Supplier<@Nullable Term> first) {
    try {
      Term term = first.get();
      while (term == null || !frames.isEmpty()) {
        if (term == null) {
          term = start();
        } else {
          Frame frame = frames.getFirst();
          blamed = frame.place;
          term = frame.accept(term);
          if (term != null) {
            frames.pop();
          }
        }
      }
      return term;
    } catch (SolverException e) {
      throw lexer.located(e, blamed);
    } finally {
      frames.clear();
      operands.clear();
    }
  }

  /** Reads a parenthesised list of names with sorts, and brings them into scope. */
  List<Term> readVariables() {
    lexer.open("a list of variables");
    List<Term> variables = new ArrayList<>();
    while (!lexer.take(Token.CLOSE)) {
      lexer.open("a variable with its sort");
      String name = lexer.symbol("the name of a variable");
      variables.add(locals.variable(name, lexer.original(name), sorts.read()));
      lexer.close("the variable " + name);
    }
    return locals.distinct(variables);
  }

  /** Returns a term without parts, or opens a frame and returns null. */
  private @Nullable Term start() {
    Token token = lexer.peek();
    if (token == Token.CLOSE || token == Token.END || token == Token.KEYWORD) {
      throw lexer.expected("a term");
    }
    lexer.next();
    blamed = lexer.place();
    return switch (token) {
      case OPEN -> compound(blamed);
      case NUMERAL, DECIMAL -> Constants.number(lexer.text(), symbols.hasRealNumerals());
      case HASH_CONSTANT -> Constants.hashed(lexer.text());
      case STRING -> Terms.literal(StringLiterals.decode(lexer.text()));
      default -> resolver.constant(lexer.text());
    };
  }

  private @Nullable Term compound(long place) {
    checkNesting();
    if (lexer.take(Token.OPEN)) {
      return compoundOperator(place);
    }
    boolean quoted = lexer.peek() == Token.QUOTED_SYMBOL;
    String name = lexer.symbol("an operator");
    switch (quoted || isRedeclared(name) ? "" : name) {
      case "_" -> {
        return resolver.apply(indexed(), List.of());
      }
      case "as" -> {
        return qualifiedConstant(place);
      }
      case "root-obj" -> {
        Term root =
            Constants.root(
                ExpressionReader.read(lexer), lexer.smallNumeral("the number of a root"));
        lexer.close("root-obj");
        return root;
      }
      case "root-of-with-ordering",
          "root-of-with-order",
          "root-of-with-interval",
          "root-of-with-enclosure" -> {
        return Roots.read(lexer, name);
      }
      case "let" -> frames.push(new Let(place));
      case "forall" -> frames.push(new Binder(place, Op.FORALL));
      case "exists" -> frames.push(new Binder(place, Op.EXISTS));
      case "lambda" -> frames.push(new Binder(place, Op.LAMBDA));
      case "witness", "choice" -> frames.push(new Binder(place, Op.WITNESS));
      case "set.comprehension" ->
          throw new UnsupportedFeatureException("set.comprehension is not supported");
      case "match" -> frames.push(new Match(place));
      case "!" -> frames.push(new Annotated(place));
      default -> {
        Identifier known = identifiers.get(name);
        if (known == null && identifiers.size() < MOST_CACHED_NAMES) {
          identifiers.put(name, Identifier.of(name));
        }
        return application(place, known == null ? Identifier.of(name) : known);
      }
    }
    return null;
  }

  /** Tells whether the script took, for a function, a word that only some dialects reserve. */
  private boolean isRedeclared(String name) {
    return switch (name) {
      case "lambda", "witness", "choice", "match", "root-obj" ->
          Stream.concat(Stream.ofNullable(locals.get(name)), symbols.meanings(name).stream())
              .anyMatch(
                  meaning ->
                      !(meaning instanceof Term term) || term.sort().kind() == SortKind.FUNCTION);
      default -> false;
    };
  }

  /** Goes on after two opening parentheses. */
  private @Nullable Term compoundOperator(long start) {
    for (long outer = start; ; ) {
      long inner = lexer.place();
      if (lexer.takeWord("_")) {
        return application(outer, indexed());
      }
      if (lexer.takeWord("as")) {
        return application(outer, qualified(lexer.take(Token.OPEN)));
      }
      // The operator is a term, whose own operator may be one in turn.
      frames.push(new Application(outer, null));
      if (!lexer.take(Token.OPEN)) {
        return compound(inner);
      }
      checkNesting();
      outer = inner;
    }
  }

  private void checkNesting() {
    if (frames.size() >= NESTING_LIMIT) {
      throw new LimitExceededException(
          "the nesting of a term is above the limit of " + NESTING_LIMIT);
    }
  }

  private @Nullable Term application(long place, Identifier identifier) {
    if (lexer.take(Token.CLOSE)) {
      return resolver.apply(identifier, List.of());
    }
    frames.push(new Application(place, identifier));
    return null;
  }

  /** Goes on after {@code (_}. */
  private Identifier indexed() {
    String name = lexer.symbol("a name after '_'");
    if (lexer.peek() == Token.CLOSE) {
      throw lexer.expected("an index");
    }
    List<SExpression> indices = ExpressionReader.readRest(lexer);
    lexer.next();
    return new Identifier(name, indices, null);
  }

  /** Goes on after {@code (as}, or where {@code opened} is set, after one more parenthesis. */
  private Identifier qualified(boolean opened) {
    if (opened && !lexer.takeWord("_")) {
      throw lexer.expected("'_'");
    }
    Identifier identifier = opened ? indexed() : Identifier.of(lexer.symbol("a name after 'as'"));
    Sort<?> sort = sorts.read();
    lexer.close("'as'");
    return new Identifier(identifier.name(), identifier.indices(), sort);
  }

  private @Nullable Term qualifiedConstant(long place) {
    if (lexer.peek().isSymbol()) {
      return resolver.apply(qualified(false), List.of());
    }
    frames.push(new Ascription(place));
    return null;
  }

  /** A construct whose parts are being read. */
  private abstract static class Frame {
    final long place;

    Frame(long place) {
      this.place = place;
    }

    /** Takes a part, and returns the whole, or null if a further term is to be read. */
    abstract @Nullable Term accept(Term part);
  }

  private final class Application extends Frame {
    /** The operator, or null where the first part is a function. */
    private final @Nullable Identifier identifier;

    private final int base = operands.size();

    Application(long place, @Nullable Identifier identifier) {
      super(place);
      this.identifier = identifier;
    }

    @Override
    @Nullable Term accept(Term part) {
      operands.add(part);
      if (!lexer.take(Token.CLOSE)) {
        return null;
      }
      List<Term> own = operands.subList(base, operands.size());
      Term result =
          identifier == null
              ? Resolver.call(own.get(0), own.subList(1, own.size()))
              : resolver.apply(identifier, own);
      own.clear();
      return result;
    }
  }

  private final class Ascription extends Frame {
    Ascription(long place) {
      super(place);
    }

    @Override
    Term accept(Term part) {
      Term term = Coercions.require(sorts.read(), part, "as its qualification says, the term");
      lexer.close("'as'");
      return term;
    }
  }

  private final class Let extends Frame {
    /** The names of the bindings so far, or null once the body is being read. */
    private @Nullable List<String> names = new ArrayList<>(1);

    private final int mark = locals.mark();

    Let(long place) {
      super(place);
      lexer.open("the bindings of let");
      nextBinding(Objects.requireNonNull(names));
    }

    private void nextBinding(List<String> earlier) {
      if (!lexer.take(Token.CLOSE)) {
        lexer.open("a binding");
        earlier.add(lexer.symbol("a name to bind"));
        return;
      }
      List<Term> values = operands.subList(operands.size() - earlier.size(), operands.size());
      for (int i = 0; i < earlier.size(); i++) {
        locals.let(earlier.get(i), values.get(i));
      }
      values.clear();
      names = null;
    }

    @Override
    @Nullable Term accept(Term part) {
      if (names == null) {
        lexer.close("let");
        locals.release(mark);
        return part;
      }
      lexer.close("the binding");
      operands.add(part);
      nextBinding(names);
      return null;
    }
  }

  private final class Binder extends Frame {
    private final Op op;
    private final int mark = locals.mark();
    private final List<Term> variables = readVariables();
    private final List<Term> hints = new ArrayList<>();
    private final List<Annotation> ofBody = new ArrayList<>();

    Binder(long place, Op op) {
      super(place);
      this.op = op;
    }

    void add(Annotation attribute) {
      ofBody.add(attribute);
      Attributes.hint(attribute).ifPresent(hints::add);
    }

    @Override
    Term accept(Term body) {
      lexer.close(op.smtName());
      Term term = locals.bind(op, variables, body, hints);
      locals.release(mark);
      attributes.finish(term, ofBody);
      return term;
    }
  }

  private final class Match extends Frame {
    private final int mark = locals.mark();
    private @Nullable MatchCases cases;

    Match(long place) {
      super(place);
    }

    @Override
    @Nullable Term accept(Term part) {
      if (cases == null) {
        cases = new MatchCases(part);
        lexer.open("the cases of match");
      } else {
        cases.addResult(part);
        locals.release(mark);
        lexer.close("the case");
      }
      if (lexer.take(Token.CLOSE)) {
        lexer.close("match");
        return cases.finish();
      }
      lexer.open("a case");
      cases.readPattern(lexer, resolver, locals);
      return null;
    }
  }

  private final class Annotated extends Frame {
    /** The quantifier whose body this is, if any. */
    private final @Nullable Binder quantifier = enclosingQuantifier();

    private final List<Term> hintTerms = new ArrayList<>();
    private @Nullable Term term;
    private Op hint = Op.PATTERN;

    Annotated(long place) {
      super(place);
    }

    private @Nullable Binder enclosingQuantifier() {
      for (Frame frame : frames) {
        if (frame instanceof Annotated outer && outer.term == null) {
          return outer.quantifier;
        }
        if (!(frame instanceof Let let && let.names == null)) {
          return frame instanceof Binder binder
                  && (binder.op == Op.FORALL || binder.op == Op.EXISTS)
              ? binder
              : null;
        }
      }
      return null;
    }

    /**
     * F* writes {@code :pattern (f x)} for {@code :pattern ((f x))}. Read as two terms, that would
     * make the whole script higher-order, and so all its functions arrays.
     */
    private static List<Term> withParentheses(List<Term> pattern) {
      Sort<?> head = pattern.get(0).sort();
      List<Term> rest = pattern.subList(1, pattern.size());
      return head.kind() == SortKind.FUNCTION
              && head.parameterSorts().equals(Lists.transform(rest, Term::sort))
          ? List.of(Resolver.call(pattern.get(0), rest))
          : pattern;
    }

    @Override
    @Nullable Term accept(Term part) {
      if (term == null) {
        term = part;
      } else {
        hintTerms.add(part);
        if (hint != Op.NO_PATTERN && !lexer.take(Token.CLOSE)) {
          return null;
        }
        if (quantifier != null) {
          quantifier.hints.add(
              Terms.apply(hint, hint == Op.PATTERN ? withParentheses(hintTerms) : hintTerms));
        }
        hintTerms.clear();
      }
      while (!lexer.take(Token.CLOSE)) {
        String keyword = lexer.expect(Token.KEYWORD, "an attribute or ')'");
        if (keyword.equals(Op.PATTERN.smtName()) || keyword.equals(Op.POOL.smtName())) {
          hint = keyword.equals(Op.POOL.smtName()) ? Op.POOL : Op.PATTERN;
          lexer.open("a list of terms");
          if (!lexer.take(Token.CLOSE)) {
            return null;
          }
        } else if (keyword.equals(Op.NO_PATTERN.smtName())
            && lexer.peek() != Token.KEYWORD
            && lexer.peek() != Token.CLOSE) {
          hint = Op.NO_PATTERN;
          return null;
        } else if (keyword.equals(":as-array") && lexer.takeWord("true")) {
          term = Coercions.toArray(term);
        } else {
          attributes
              .read(term, keyword)
              .filter(attribute -> quantifier != null)
              .ifPresent(attribute -> Objects.requireNonNull(quantifier).add(attribute));
        }
      }
      return term;
    }
  }
}
