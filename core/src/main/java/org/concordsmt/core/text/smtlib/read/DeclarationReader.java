package org.concordsmt.core.text.smtlib.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads the arguments of the commands that declare and define symbols and sorts. */
final class DeclarationReader {
  /** The head of a recursive function; its parameters are bound anew for its body. */
  private record Head(
      String name, List<String> parameterNames, List<Sort<?>> parameters, Sort<?> result) {}

  private final TermReader terms;
  private final Lexer lexer;
  private final Symbols symbols;

  DeclarationReader(TermReader terms) {
    this.terms = terms;
    this.lexer = terms.lexer;
    this.symbols = terms.symbols;
  }

  Command declareSort() {
    String name = lexer.symbol("the name of a sort");
    int arity = lexer.peek() == Token.CLOSE ? 0 : lexer.smallNumeral("the arity of a sort");
    symbols.declareSort(name, lexer.original(name), arity);
    return new Command.DeclareSort(lexer.original(name), arity);
  }

  Command declareSortParameter() {
    String name = lexer.symbol("the name of a sort parameter");
    symbols.declareSort(name, lexer.original(name), 0);
    symbols.sortParameters.declare(Sort.uninterpreted(lexer.original(name)));
    return new Command.DeclareSort(lexer.original(name), 0);
  }

  Command defineSort() {
    String name = lexer.symbol("the name of a sort");
    lexer.open("a list of sort parameters");
    Map<String, Sort<?>> parameters = new LinkedHashMap<>();
    while (!lexer.take(Token.CLOSE)) {
      String parameter = lexer.symbol("a sort parameter");
      if (parameters.put(parameter, Sort.placeholder(lexer.original(parameter))) != null) {
        throw new InvalidArgumentException("the sort parameter " + parameter + " occurs twice");
      }
    }
    Sort<?> body = terms.sorts.read(parameters);
    symbols.bindSort(name, List.copyOf(parameters.values()), body);
    return new Command.DefineSort(
        lexer.original(name), parameters.values().stream().map(Sort::name).toList(), body);
  }

  Command declareFunction(boolean withParameters) {
    String name = lexer.symbol("a name to declare");
    List<Sort<?>> parameters = withParameters ? terms.sorts.readParameters() : List.of();
    return new Command.Declare(declare(name, functionSort(parameters, terms.sorts.read())));
  }

  /** Binds a name to a new free symbol. */
  Term declare(String name, Sort<?> sort) {
    Term symbol = Terms.variable(sort, symbols.distinctName(lexer.original(name)));
    symbols.bind(name, symbol);
    return symbol;
  }

  static Sort<?> functionSort(List<Sort<?>> parameters, Sort<?> result) {
    return parameters.isEmpty() ? result : Sort.function(parameters, result);
  }

  Command defineFunction(boolean withParameters) {
    String name = lexer.symbol("a name to define");
    List<Term> parameters = withParameters ? terms.readVariables() : List.of();
    Term definition = readBody(name, parameters, terms.sorts.read());
    String original = lexer.original(name);
    if (!parameters.isEmpty()) {
      original = symbols.distinctName(original);
      definition = Terms.definedFunction(original, definition);
    }
    symbols.bind(name, definition);
    return new Command.Define(original, definition, terms.attributes.take());
  }

  private Term readBody(String name, List<Term> parameters, Sort<?> result) {
    Term body = terms.read(result, "the body of " + Names.quote(name));
    return parameters.isEmpty() ? body : terms.locals.bind(Op.LAMBDA, parameters, body, List.of());
  }

  Command defineRecursive(boolean several) {
    List<Head> heads = new ArrayList<>();
    if (several) {
      lexer.open("a list of functions");
      do {
        lexer.open("the name, parameters and sort of a function");
        heads.add(readHead());
        lexer.close("the function");
      } while (!lexer.take(Token.CLOSE));
      lexer.open("a list of bodies");
    } else {
      heads.add(readHead());
    }
    List<Term> names =
        heads.stream()
            .map(
                head ->
                    terms.locals.variable(
                        head.name(),
                        symbols.distinctName(lexer.original(head.name())),
                        functionSort(head.parameters(), head.result())))
            .toList();
    List<Term> definitions = heads.stream().map(this::readDefinition).toList();
    if (several) {
      lexer.close("the list of bodies");
    }
    List<Term> functions = Binders.recursiveFunctions(names, definitions);
    for (int i = 0; i < heads.size(); i++) {
      symbols.bind(heads.get(i).name(), functions.get(i));
    }
    return new Command.DefineRecursive(List.copyOf(functions));
  }

  private Head readHead() {
    String name = lexer.symbol("a name to define");
    List<String> names = new ArrayList<>();
    List<Sort<?>> sorts = new ArrayList<>();
    lexer.open("a list of parameters");
    while (!lexer.take(Token.CLOSE)) {
      lexer.open("a parameter with its sort");
      names.add(lexer.symbol("the name of a parameter"));
      sorts.add(terms.sorts.read());
      lexer.close("the parameter");
    }
    return new Head(name, names, sorts, terms.sorts.read());
  }

  private Term readDefinition(Head head) {
    int mark = terms.locals.mark();
    List<Term> parameters = new ArrayList<>();
    for (String name : head.parameterNames()) {
      parameters.add(
          terms.locals.variable(
              name, lexer.original(name), head.parameters().get(parameters.size())));
    }
    Term definition = readBody(head.name(), terms.locals.distinct(parameters), head.result());
    terms.locals.release(mark);
    return definition;
  }
}
