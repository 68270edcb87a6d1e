package org.concordsmt.core.interpreter;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/** The replies of the Z3 executable, and what its printing options do to them. */
final class Z3Dialect extends StandardDialect {
  private static final Pattern PLACE = Pattern.compile("(?s).*:(\\d+):(\\d+)");
  private static final int DECIMAL_PLACES = 10;
  private static final int MOST_DECIMAL_PLACES = 10_000;

  private final ScriptOptions options;

  Z3Dialect(ScriptOptions options) {
    this.options = options;
  }

  @Override
  boolean countsEveryCheck() {
    return true;
  }

  @Override
  boolean hasLastingState() {
    return true;
  }

  @Override
  boolean hasAssumptionsInCores() {
    return true;
  }

  /** The limit of Z3's process becomes that of its solver. */
  @Override
  Command.SetOption renamed(Command.SetOption option) {
    return option.keyword().matches("(?i):memory[-_]max[-_]size")
        ? new Command.SetOption(
            ":max_memory",
            Printer.expression(option.value()).equals("0")
                ? new SExpression.Constant("4294967295")
                : option.value())
        : option;
  }

  @Override
  void report(String place, String message, Interpreter.Listener listener) {
    super.report(PLACE.matcher(place).replaceFirst("line $1 column $2"), message, listener);
  }

  @Override
  String echo(SExpression.Text text) {
    return options.isOn(":smtlib2_compliant") ? super.echo(text) : text.text();
  }

  @Override
  String value(Value value) {
    return value instanceof RealValue number && options.isOn(":pp.decimal")
        ? decimal(number)
        : Printer.term(withNamedElements(value), printOptions());
  }

  /** Some clients cannot read a {@code let} in a model. */
  @Override
  PrintOptions printOptions() {
    PrintOptions plain = PrintOptions.defaults().withSharing(false);
    return options.isOff(":pp.bv_literals") ? plain.withRadix(PrintOptions.Radix.DECIMAL) : plain;
  }

  /** A question mark follows a number that was cut short. */
  private String decimal(RealValue number) {
    int places =
        options
            .get(":pp.decimal_precision")
            .map(Printer::expression)
            .map(Ints::tryParse)
            .map(given -> Ints.constrainToRange(given, 1, MOST_DECIMAL_PLACES))
            .orElse(DECIMAL_PLACES);
    Rational near =
        number instanceof AlgebraicValue root
            ? root.approximate(new Rational(BigInteger.ONE, BigInteger.TEN.pow(2 * places + 1)))
            : (Rational) number;
    BigDecimal size =
        new BigDecimal(near.numerator().abs())
            .divide(new BigDecimal(near.denominator()), places, java.math.RoundingMode.DOWN);
    boolean exact = number.equals(Rational.of(near.signum() < 0 ? size.negate() : size));
    String digits =
        exact
            ? size.setScale(
                    Math.max(1, size.stripTrailingZeros().scale()), java.math.RoundingMode.DOWN)
                .toPlainString()
            : size.toPlainString() + "?";
    return near.signum() < 0 ? "(- " + digits + ")" : digits;
  }

  /** Z3 writes an element of a declared sort as a constant. */
  private static Term withNamedElements(Value value) {
    Term term = ValueTerms.toTerm(value);
    return new Fold<Term>() {
      @Override
      protected Term combine(Term node, List<Term> children) {
        return node.value().orElse(null) instanceof ElementValue element
            ? Terms.variable(node.sort(), node.sort().name() + "!val!" + element.index())
            : Terms.withChildren(node, children);
      }
    }.apply(term);
  }

  @Override
  String values(Stream<String> pairs) {
    return pairs.collect(Collectors.joining("\n ", "(", ")"));
  }

  @Override
  String model(List<Formula> symbols, Model model) {
    if (options.isOn(":model.v1") || options.isOn(":model.v2")) {
      return symbols.stream()
          .sorted(Comparator.comparing(symbol -> symbol.sort().kind() == SortKind.FUNCTION))
          .map(symbol -> symbol.name().orElseThrow() + " -> " + table(model.valueOf(symbol)))
          .map(entry -> entry.replace("\"", "\\\""))
          .collect(Collectors.joining("\n", "\"", "\""));
    }
    List<Term> terms =
        symbols.stream().map(model::valueOf).map(Z3Dialect::withNamedElements).toList();
    List<String> lines = new ArrayList<>();
    for (Term element : Walks.freeSymbols(terms)) {
      lines.add(
          "(declare-fun " + Responses.term(element) + " () " + Printer.sort(element.sort()) + ")");
    }
    HelperFunctions helpers = new HelperFunctions(symbols, terms);
    Map<Formula, Term> bodies = new LinkedHashMap<>();
    List<Term> shortened = terms.stream().map(helpers::apply).toList();
    bodies.putAll(helpers.definitions());
    IntStream.range(0, symbols.size()).forEach(i -> bodies.put(symbols.get(i), shortened.get(i)));
    for (Map.Entry<Formula, Term> body : bodies.entrySet()) {
      Formula symbol = body.getKey();
      List<String> parts = Printer.signatureAndBody(body.getValue(), printOptions());
      lines.add(
          "(define-fun "
              + Printer.label(symbol.name().orElseThrow())
              + " "
              + parts.get(0)
              + "\n    "
              + (symbol.sort().equals(Sort.REAL) ? value(model.valueOf(symbol)) : parts.get(1))
              + ")");
    }
    return Responses.lines(lines.stream());
  }

  /** Returns a value in the older format of models, where a function is a list of cases. */
  private String table(Value value) {
    if (!(value instanceof FunctionValue function)) {
      return value.sort().kind() == SortKind.FUNCTION
          ? "{\n  " + withPositions(value) + "\n}"
          : value(value);
    }
    StringBuilder text = new StringBuilder("{\n");
    function
        .entries()
        .forEach(
            (point, result) -> {
              text.append("  ");
              point.forEach(argument -> text.append(value(argument)).append(' '));
              text.append("-> ").append(value(result)).append('\n');
            });
    text.append(function.entries().isEmpty() ? "  " : "  else -> ");
    return text.append(value(function.defaultValue())).append("\n}").toString();
  }

  /** Returns the body of a function that is no table, with {@code (:var i)} for its parameters. */
  private String withPositions(Value function) {
    Term lambda = withNamedElements(function);
    if (lambda.op() != Op.LAMBDA) {
      return value(function);
    }
    List<Term> parameters = lambda.boundVariables();
    List<Term> marks =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> Terms.variable(parameters.get(i).sort(), ":var " + i))
            .toList();
    return Printer.term(Substitution.of(parameters, marks).apply(lambda.body()), printOptions())
        .replaceAll("\\|(:var \\d+)\\|", "($1)");
  }

  @Override
  String statistics(Stream<String> figures) {
    return values(figures);
  }

  @Override
  String name(String solver) {
    return Dialect.Z3.name();
  }

  @Override
  String reasonUnknown(ScriptState state) {
    return StringLiterals.quote(
        state
            .last
            .latest()
            .map(result -> result.isUnknown() ? words(result) : "")
            .orElse("state of the most recent check-sat command is not known"));
  }

  private static String words(CheckResult unknown) {
    return switch (unknown.reason()) {
      case TIMEOUT -> "timeout";
      case INTERRUPTED -> "canceled";
      case MEMORY -> "max. memory exceeded";
      case RESOURCE_LIMIT ->
          unknown.detail().isEmpty() ? "max. resource limit exceeded" : unknown.detail();
      case INCOMPLETE, CRASHED -> unknown.detail().isEmpty() ? "(incomplete)" : unknown.detail();
    };
  }
}
