package org.concordsmt.core.text.smtlib.print;

import org.concordsmt.api.Datatype;
import org.concordsmt.core.formula.term.Term;

/** The names, without bars, under which a script has declared things. By default, their own. */
public interface PrintedNames {
  /** Every name is printed as it is. */
  PrintedNames UNCHANGED = new PrintedNames() {};

  /** Returns the name of a free, defined or recursive symbol. */
  default String ofSymbol(Term symbol) {
    return symbol.symbolName();
  }

  /** Returns the name of a declared sort or a datatype. */
  default String ofSort(String name) {
    return name;
  }

  /** Returns the name of a constructor, or where {@code field} is not -1, of a selector. */
  default String ofMember(Datatype datatype, int constructor, int field) {
    Datatype.Constructor owner = datatype.constructors().get(constructor);
    return field < 0 ? owner.name() : owner.fields().get(field).name();
  }
}
