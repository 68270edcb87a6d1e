package org.concordsmt.core.text.smtlib.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Renaming;
import org.concordsmt.core.text.smtlib.syntax.Trail;
import org.jspecify.annotations.Nullable;

/** What a script under way has declared, scope by scope, and under which names. */
final class Declarations extends Naming implements PrintedNames {
  /** A constructor, or where {@code field} is not -1, a selector. */
  private record Member(String datatype, int constructor, int field) {}

  /** A sort's printed name, with its arity, its group of datatypes or its definition. */
  private record SortEntry(String printed, Object meaning) {}

  private final Map<Term, String> symbols = new HashMap<>();
  private final Map<String, Term> symbolsByName = new HashMap<>();
  private final Map<Term, String> abbreviations = new HashMap<>();
  private final Map<Member, String> members = new HashMap<>();
  private final Map<String, SortEntry> sorts = new HashMap<>();

  /** The original of each printed name. */
  private final Map<String, String> originals = new HashMap<>();

  private final Map<String, String> sortOriginals = new HashMap<>();
  private final List<Renaming> renamings = new ArrayList<>();
  private final Trail trail;

  Declarations(Trail trail) {
    this.trail = trail;
  }

  /** Returns and forgets the renamings since the last call. */
  List<Renaming> takeRenamings() {
    List<Renaming> taken = List.copyOf(renamings);
    renamings.clear();
    return taken;
  }

  boolean knows(Term symbol) {
    return symbols.containsKey(symbol);
  }

  /** Gives a printed name to a symbol, and refuses a second symbol with its name. */
  String declare(Term symbol) {
    String name = symbol.symbolName();
    Term other = symbolsByName.get(name);
    if (other != null) {
      throw new InvalidArgumentException(
          "two different symbols are named %s: %s and %s"
              .formatted(Names.asWritten(name), describe(other), describe(symbol)));
    }
    trail.put(symbolsByName, name, symbol);
    String printed = claim(name);
    trail.put(symbols, symbol, printed);
    return printed;
  }

  private static String describe(Term symbol) {
    return (symbol.op() == Op.VARIABLE ? "one of sort " : "a defined one of sort ") + symbol.sort();
  }

  /** Tells whether a sort is declared, and refuses another one with its name. */
  boolean knowsSort(String name, Object meaning) {
    SortEntry entry = sorts.get(name);
    if (entry != null && !entry.meaning().equals(meaning)) {
      throw new InvalidArgumentException("two different sorts are named " + entry.printed());
    }
    return entry != null;
  }

  String declareSort(String name, Object meaning) {
    String printed = claim(name, Names.isValidForSort(name), sortOriginals);
    trail.put(sorts, name, new SortEntry(printed, meaning));
    return printed;
  }

  /** Returns the printed name of a sort parameter, which holds for the next command. */
  String parameter(String name) {
    String printed = sortName(name);
    if (!printed.equals(Names.quote(name))) {
      renamings.add(new Renaming(printed, name));
    }
    return printed;
  }

  String declareMember(String datatype, int constructor, int field, String name) {
    String printed = claim(name);
    trail.put(members, new Member(datatype, constructor, field), printed);
    return printed;
  }

  void abbreviate(Term term, String printed) {
    if (!Spelling.isLeaf(term) && !abbreviations.containsKey(term)) {
      trail.put(abbreviations, term, printed);
    }
  }

  /** Takes a printed name for a function: the name itself if it is valid and free. */
  String claim(String name) {
    return claim(name, Names.isValid(name), originals);
  }

  private String claim(String name, boolean valid, Map<String, String> space) {
    String printed = Names.quote(name);
    if (!valid
        || space.containsKey(printed)
        || renamings.stream().anyMatch(renaming -> renaming.printed().equals(name))) {
      printed = Names.escape(name);
      for (int suffix = 1; isTaken(printed); suffix++) {
        printed = Names.escape(name) + "!" + suffix;
      }
      renamings.add(new Renaming(printed, name));
    }
    trail.put(space, printed, name);
    return printed;
  }

  @Override
  public String ofSymbol(Term symbol) {
    return withoutBars(symbol(symbol));
  }

  @Override
  public String ofSort(String name) {
    return withoutBars(sortName(name));
  }

  @Override
  public String ofMember(Datatype datatype, int constructor, int field) {
    String printed = members.get(new Member(datatype.name(), constructor, field));
    return printed == null
        ? PrintedNames.super.ofMember(datatype, constructor, field)
        : withoutBars(printed);
  }

  private static String withoutBars(String printed) {
    return printed.replace("|", "");
  }

  @Override
  boolean isTaken(String printed) {
    return originals.containsKey(printed) || sortOriginals.containsKey(printed);
  }

  @Override
  String symbol(Term symbol) {
    String printed = symbols.get(symbol);
    return printed == null ? super.symbol(symbol) : printed;
  }

  @Override
  @Nullable String abbreviation(Term term) {
    return abbreviations.isEmpty() ? null : abbreviations.get(term);
  }

  @Override
  String sortName(String name) {
    SortEntry entry = sorts.get(name);
    if (entry != null) {
      return entry.printed();
    }
    return Names.isValidForSort(name) ? Names.quote(name) : Names.escape(name);
  }

  @Override
  String member(Sort<?> datatype, int constructor, int field) {
    String printed = members.get(new Member(datatype.name(), constructor, field));
    return printed == null ? super.member(datatype, constructor, field) : printed;
  }
}
