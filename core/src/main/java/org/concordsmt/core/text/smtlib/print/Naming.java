package org.concordsmt.core.text.smtlib.print;

import java.util.stream.Collectors;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * The printed names of symbols and sorts. This base class, which declares nothing, keeps them as
 * they are.
 */
class Naming {

  /** Returns the name of a free, defined or recursive symbol. */
  String symbol(Term symbol) {
    return Names.asWritten(symbol.symbolName());
  }

  /** Returns the name that a definition gave to a compound term, if there is one. */
  @Nullable String abbreviation(Term term) {
    return null;
  }

  /** Returns the name of a declared sort, a datatype or a sort parameter. */
  String sortName(String name) {
    return Names.asWritten(name);
  }

  /** Returns the name of a constructor, or where {@code field} is not -1, of a selector. */
  String member(Sort<?> datatype, int constructor, int field) {
    Datatype.Constructor owner = datatype.constructors().get(constructor);
    return Names.asWritten(field < 0 ? owner.name() : owner.fields().get(field).name());
  }

  /** Tells whether the script has given this printed name to something. */
  boolean isTaken(String printed) {
    return false;
  }

  /** Returns a whole sort. */
  final String sort(Sort<?> sort) {
    String name =
        switch (sort.kind()) {
          case UNINTERPRETED, DATATYPE, PLACEHOLDER -> sortName(sort.name());
          default -> sort.arguments().isEmpty() ? sort.toString() : sort.name();
        };
    return sort.arguments().isEmpty()
        ? name
        : sort.arguments().stream()
            .map(this::sort)
            .collect(Collectors.joining(" ", "(" + name + " ", ")"));
  }
}
