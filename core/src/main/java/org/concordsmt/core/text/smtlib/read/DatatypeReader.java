package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Command;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Trail;

/** Reads the declarations of datatypes, in the forms of SMT-LIB 2.6 and 2.5. */
final class DatatypeReader {
  private final Lexer lexer;
  private final TermReader terms;
  private final boolean coinductive;

  /** The names of all sorts, constructors and selectors, as written and in order. */
  private final List<String> written = new ArrayList<>();

  private final Map<String, Sort<?>> siblings = new HashMap<>();
  private final List<Datatype> group = new ArrayList<>();

  DatatypeReader(TermReader terms, boolean coinductive) {
    this.lexer = terms.lexer;
    this.terms = terms;
    this.coinductive = coinductive;
  }

  /** Reads the arguments of {@code declare-datatype}. */
  Command readOne() {
    String name = lexer.symbol("the name of a datatype");
    siblings.put(name, Sort.placeholder(lexer.original(name)));
    addWithParameters(name, ExpressionReader.read(lexer));
    return declare();
  }

  /** Reads the arguments of {@code declare-datatypes}. */
  Command readGroup() {
    List<SExpression> heads =
        ExpressionReader.items(
            ExpressionReader.read(lexer), 0, "a list of sorts with their arities");
    List<SExpression> bodies =
        ExpressionReader.items(ExpressionReader.read(lexer), 1, "a list of datatypes");
    if (heads.isEmpty() || heads.get(0) instanceof SExpression.Symbol) {
      return readOldGroup(names(heads), bodies);
    }
    if (heads.size() != bodies.size()) {
      throw new InvalidArgumentException(
          heads.size() + " datatype(s) are named, but " + bodies.size() + " defined");
    }
    List<String> names = heads.stream().map(DatatypeReader::firstName).toList();
    names.forEach(name -> siblings.put(name, Sort.placeholder(lexer.original(name))));
    for (int i = 0; i < names.size(); i++) {
      addWithParameters(names.get(i), bodies.get(i));
      int arity =
          ExpressionReader.index(
              ExpressionReader.items(heads.get(i), 2, "a name and an arity").get(1));
      if (arity != group.get(i).parameters().size()) {
        throw new InvalidArgumentException(
            "datatype %s has arity %s, but %s parameter(s)"
                .formatted(names.get(i), arity, group.get(i).parameters().size()));
      }
    }
    return declare();
  }

  /** In the old form all datatypes share the parameters, and may leave them out when they recur. */
  private Command readOldGroup(List<String> parameters, List<SExpression> bodies) {
    Sort<?>[] arguments = Symbols.placeholders(parameters).toArray(new Sort<?>[0]);
    bodies.forEach(
        body -> siblings.put(firstName(body), Sort.placeholder(firstName(body), arguments)));
    for (SExpression body : bodies) {
      List<SExpression> items = ExpressionReader.items(body, 1, "a datatype");
      add(firstName(body), parameters, items.subList(1, items.size()));
    }
    return declare();
  }

  private void addWithParameters(String name, SExpression body) {
    List<SExpression> items = ExpressionReader.items(body, 1, "a list of constructors");
    if (items.size() == 3 && items.get(0).equals(new SExpression.Symbol("par"))) {
      add(
          name,
          names(ExpressionReader.items(items.get(1), 0, "a list of parameters")),
          ExpressionReader.items(items.get(2), 1, "a list of constructors"));
    } else {
      add(name, List.of(), items);
    }
  }

  private void add(String name, List<String> parameters, List<SExpression> definitions) {
    // The parameters hide siblings for this datatype alone. A copy of a large group's names is
    // slow.
    Trail hidden = new Trail();
    parameters.forEach(
        parameter -> hidden.put(siblings, parameter, Sort.placeholder(lexer.original(parameter))));
    String original = note(name);
    List<Datatype.Constructor> constructors = new ArrayList<>();
    for (SExpression definition : definitions) {
      List<SExpression> items =
          definition instanceof SExpression.Symbol
              ? List.of(definition)
              : ExpressionReader.items(definition, 1, "a constructor");
      String constructor = note(ExpressionReader.symbol(items.get(0), "the name of a constructor"));
      List<Datatype.Field> fields = new ArrayList<>();
      for (SExpression field : items.subList(1, items.size())) {
        List<SExpression> parts = ExpressionReader.items(field, 2, "a selector with its sort");
        if (parts.size() > 2) {
          throw ExpressionReader.expected("a selector with one sort", field);
        }
        fields.add(
            Datatype.field(note(firstName(field)), terms.sorts.resolve(parts.get(1), siblings)));
      }
      constructors.add(new Datatype.Constructor(constructor, fields));
    }
    hidden.undoTo(0);
    group.add(
        new Datatype(
            original,
            parameters.stream().map(lexer::original).toList(),
            constructors,
            coinductive));
  }

  private String note(String name) {
    written.add(name);
    return lexer.original(name);
  }

  private Command declare() {
    terms.symbols.declareDatatypes(ImmutableList.copyOf(group), written.iterator());
    return new Command.DeclareDatatypes(group);
  }

  private static String firstName(SExpression list) {
    return ExpressionReader.symbol(
        ExpressionReader.items(list, 1, "a list that starts with a name").get(0), "a name");
  }

  private static List<String> names(List<SExpression> symbols) {
    return symbols.stream()
        .map(symbol -> ExpressionReader.symbol(symbol, "a sort parameter"))
        .toList();
  }
}
