package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads sorts. */
record SortReader(Lexer lexer, Symbols symbols) {
  private static final ImmutableMap<String, Sort<?>> SIMPLE =
      ImmutableMap.<String, Sort<?>>builder()
          .put("Bool", Sort.BOOLEAN)
          .put("Int", Sort.INTEGER)
          .put("Real", Sort.REAL)
          .put("String", Sort.STRING)
          .put("RegLan", Sort.REGEX)
          .put("RoundingMode", Sort.ROUNDING_MODE)
          .put("Float16", Sort.floatingPoint(5, 11))
          .put("Float32", Sort.FLOAT32)
          .put("Float64", Sort.FLOAT64)
          .put("Float128", Sort.floatingPoint(15, 113))
          .put("UnitTuple", Sort.tuple(List.of()))
          .buildOrThrow();

  /** The list that some solvers define without being asked. */
  private static final Datatype LIST =
      new Datatype(
          "List",
          List.of("T"),
          List.of(
              Datatype.constructor("nil"),
              Datatype.constructor(
                  "insert",
                  Datatype.field("head", Sort.placeholder("T")),
                  Datatype.field("tail", Sort.placeholder("List", Sort.placeholder("T"))))),
          false);

  Sort<?> read() {
    return read(Map.of());
  }

  /** Reads a sort in which some names stand for the given placeholders. */
  Sort<?> read(Map<String, Sort<?>> placeholders) {
    if (lexer.peek() != Token.OPEN && !lexer.peek().isSymbol()) {
      throw lexer.expected("a sort");
    }
    long place = lexer.place();
    try {
      return resolve(ExpressionReader.read(lexer), placeholders);
    } catch (SolverException e) {
      throw lexer.located(e, place);
    }
  }

  List<Sort<?>> readParameters() {
    return ExpressionReader.readList(lexer, "a list of parameter sorts", this::read);
  }

  Sort<?> resolve(SExpression expression, Map<String, Sort<?>> placeholders) {
    if (expression instanceof SExpression.Symbol symbol) {
      return apply(symbol.name(), List.of(), placeholders);
    }
    List<SExpression> items = ExpressionReader.items(expression, 1, "a sort");
    String name = ExpressionReader.symbol(items.get(0), "the name of a sort");
    List<SExpression> rest = items.subList(1, items.size());
    if (name.equals("_") && rest.size() > 1) {
      return indexed(
          ExpressionReader.symbol(rest.get(0), "the name of a sort"),
          rest.subList(1, rest.size()),
          expression);
    }
    if (!rest.isEmpty() && rest.get(0) instanceof SExpression.Constant) {
      return indexed(name, rest, expression);
    }
    List<Sort<?>> arguments = new ArrayList<>();
    for (SExpression argument : rest) {
      arguments.add(resolve(argument, placeholders));
    }
    return apply(name, arguments, placeholders);
  }

  private static Sort<?> indexed(String name, List<SExpression> indices, SExpression whole) {
    return switch (name + "/" + indices.size()) {
      case "BitVec/1", "bv/1" -> Sort.bitvector(ExpressionReader.index(indices.get(0)));
      case "FloatingPoint/2", "FP/2" ->
          Sort.floatingPoint(
              ExpressionReader.index(indices.get(0)), ExpressionReader.index(indices.get(1)));
      case "FiniteField/1" -> Sort.finiteField(ExpressionReader.integer(indices.get(0)));
      default ->
          throw ExpressionReader.expected(
              "(_ BitVec n), (_ FloatingPoint e s) or (_ FiniteField p)", whole);
    };
  }

  private Sort<?> apply(String name, List<Sort<?>> arguments, Map<String, Sort<?>> placeholders) {
    Sort<?> placeholder = placeholders.get(name);
    if (placeholder != null) {
      return arguments.isEmpty()
          ? placeholder
          : Sort.placeholder(placeholder.name(), arguments.toArray(new Sort<?>[0]));
    }
    if (name.equals(LIST.name()) && arguments.size() == 1 && symbols.sort(name) == null) {
      symbols.declareDatatypes(List.of(LIST));
    }
    Symbols.SortDefinition definition = symbols.sort(name);
    if (definition == null) {
      return builtIn(name, arguments);
    }
    requireArity(name, definition.parameters().size(), arguments);
    if (arguments.isEmpty()) {
      symbols.sortParameters.mention(definition.body());
      return definition.body();
    }
    Sort<?> instance = substitute(definition.body(), definition.parameters(), arguments);
    symbols.mention(instance);
    return instance;
  }

  private static Sort<?> substitute(
      Sort<?> body, List<Sort<?>> parameters, List<Sort<?>> arguments) {
    if (!body.hasPlaceholder()) {
      return body;
    }
    int position = parameters.indexOf(body);
    return position >= 0
        ? arguments.get(position)
        : body.withArguments(
            body.arguments().stream()
                .map(part -> substitute(part, parameters, arguments))
                .toList());
  }

  private static Sort<?> builtIn(String name, List<Sort<?>> arguments) {
    Sort<?> simple = SIMPLE.get(name);
    if (simple != null && arguments.isEmpty()) {
      return simple;
    }
    int last = arguments.size() - 1;
    return switch (name) {
      case "Tuple" -> Sort.tuple(arguments);
      case "Relation" -> Sort.set(Sort.tuple(arguments));
      case "Table" -> Sort.bag(Sort.tuple(arguments));
      case "Seq" -> Sort.sequence(only(name, arguments));
      case "Set" -> Sort.set(only(name, arguments));
      case "Bag" -> Sort.bag(only(name, arguments));
      case "Nullable" -> Sort.nullable(only(name, arguments));
      case "RegEx" -> {
        if (!only(name, arguments).equals(Sort.STRING)) {
          throw new UnsupportedFeatureException(
              "regular expressions are supported only over strings");
        }
        yield Sort.REGEX;
      }
      case "->" -> {
        requireArity(name, Math.max(2, arguments.size()), arguments);
        yield Sort.function(arguments.subList(0, last), arguments.get(last));
      }
      case "Array" -> {
        requireArity(name, Math.max(2, arguments.size()), arguments);
        // An array with several indices is read as nested arrays.
        Sort<?> array = arguments.get(last);
        for (Sort<?> index : Lists.reverse(arguments.subList(0, last))) {
          array = Sort.array(index, array);
        }
        yield array;
      }
      default ->
          throw new InvalidArgumentException(
              simple != null
                  ? "the sort " + name + " takes no arguments"
                  : "unknown sort " + Lexer.excerpt(Names.quote(name)));
    };
  }

  private static Sort<?> only(String name, List<Sort<?>> arguments) {
    requireArity(name, 1, arguments);
    return arguments.get(0);
  }

  private static void requireArity(String name, int arity, List<Sort<?>> arguments) {
    if (arguments.size() != arity) {
      throw new InvalidArgumentException(
          "the sort " + name + " takes " + arity + " argument(s), but got " + arguments.size());
    }
  }
}
