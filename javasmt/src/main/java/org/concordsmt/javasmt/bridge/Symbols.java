package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;

/**
 * The symbols of one context, on which parsed text may rely. JavaSMT lets some symbols share a name
 * and a Concord prover does not, so each but the first gets a suffix that the bridge hides again.
 */
final class Symbols {
  private static final String SUFFIX = "!overload";
  private static final Pattern SUFFIXED = Pattern.compile(SUFFIX + "\\d+$");

  private final Solver solver;
  private final ListMultimap<String, Term> byName = LinkedListMultimap.create();

  Symbols(Solver solver) {
    this.solver = solver;
  }

  /** Returns the name by which the user knows a symbol. */
  static String nameOf(Term symbol) {
    String name = symbol.symbolName();
    return name.contains(SUFFIX) ? SUFFIXED.matcher(name).replaceFirst("") : name;
  }

  /** Returns the symbol of a name and a sort. */
  synchronized Term declare(String name, Sort<?> sort) {
    List<Term> namesakes = byName.get(name);
    for (Term known : namesakes) {
      if (known.sort().equals(sort)) {
        return known;
      }
    }
    for (Term known : namesakes) {
      Preconditions.checkArgument(
          mayShareAName(known.sort(), sort),
          "symbol %s has sort %s, and cannot be declared with sort %s",
          name,
          known.sort(),
          sort);
    }
    Term symbol =
        Terms.variable(sort, namesakes.isEmpty() ? name : name + SUFFIX + namesakes.size());
    namesakes.add(symbol);
    return symbol;
  }

  /** These are the rules of JavaSMT's own bindings. */
  private boolean mayShareAName(Sort<?> one, Sort<?> other) {
    return (one.kind() == SortKind.FUNCTION) != (other.kind() == SortKind.FUNCTION)
        || solver.name() == Solvers.Z3
        || solver.name() == Solvers.BITWUZLA;
  }

  /** Tells whether one text may declare a function under a name that it has declared before. */
  boolean overloadsInText() {
    return solver.name() == Solvers.Z3;
  }

  /**
   * Declares the free symbols of a term from elsewhere, and returns it over those of this context.
   */
  Term adopt(Term term) {
    Map<Term, Term> renamed = new HashMap<>();
    for (Term symbol : Walks.freeSymbols(List.of(term))) {
      Term own = declare(nameOf(symbol), symbol.sort());
      if (own != symbol) {
        renamed.put(symbol, own);
      }
    }
    return renamed.isEmpty() ? term : new Substitution(renamed).apply(term);
  }

  synchronized List<Term> all() {
    return List.copyOf(byName.values());
  }
}
