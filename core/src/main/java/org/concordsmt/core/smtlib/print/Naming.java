package org.concordsmt.core.smtlib.print;

import java.util.stream.Collectors;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.core.smtlib.syntax.Names;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** The printed names of symbols and sorts. This base class escapes each name on its own. */
class Naming {
  /** Returns how a name is written where no other name has to be avoided. */
  static String plain(String name) {
    return Names.isValid(name) ? Names.quote(name) : Names.escape(name);
  }

  /** Returns the name of a free, defined or recursive symbol. */
  String symbol(Term symbol) {
    return plain(symbol.symbolName());
  }

  /** Returns the name that a definition gave to a compound term, if there is one. */
  @Nullable String abbreviation(Term term) {
    return null;
  }

  /** Returns the name of a declared sort, a datatype or a sort parameter. */
  String sortName(String name) {
    return Names.isValidForSort(name) ? Names.quote(name) : Names.escape(name);
  }

  /** Returns the name of a constructor, or where {@code field} is not -1, of a selector. */
  String member(Sort<?> datatype, int constructor, int field) {
    Datatype.Constructor owner = datatype.constructors().get(constructor);
    return plain(field < 0 ? owner.name() : owner.fields().get(field).name());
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
