package org.concordsmt.core.text.smtlib.print;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;
import org.jspecify.annotations.Nullable;

/** Spells leaves and operators, and notes the users' names that it used. */
final class Spelling {
  private final Naming naming;
  private final PrintOptions.Radix radix;
  private final Map<Op, String> respelled;
  private final Set<String> used = new HashSet<>();

  Spelling(Naming naming, PrintOptions.Radix radix, Map<Op, String> respelled) {
    this.naming = naming;
    this.radix = radix;
    this.respelled = respelled;
  }

  /** Returns a spelling for people, outside any script. */
  static Spelling plain() {
    return new Spelling(new Naming(), PrintOptions.Radix.AUTOMATIC, Map.of());
  }

  /** Tells whether a node is written as a name or a constant, whatever children it has. */
  static boolean isLeaf(Term term) {
    return term.arity() == 0 || isFunctionWithBody(term);
  }

  static boolean isFunctionWithBody(Term term) {
    return term.op() == Op.DEFINED_FUNCTION || term.op() == Op.RECURSIVE_FUNCTION;
  }

  /** Tells whether a node is an application that is written with its function as the operator. */
  static boolean isCall(Term term) {
    return term.op() == Op.APPLY && isLeaf(term.child(0)) && term.child(0).name().isPresent();
  }

  /** Returns the names so far, which a bound variable or a {@code let} must not hide. */
  Set<String> used() {
    return used;
  }

  /** Returns the name that a definition gave to the term, if there is one. */
  @Nullable String abbreviation(Term term) {
    String name = naming.abbreviation(term);
    return name == null ? null : use(name);
  }

  /** Returns the whole text of a leaf, or the operator of any other node. */
  String head(Term term) {
    return switch (term.op()) {
      case LITERAL -> Literals.print(term.literal(), radix, naming);
      case VARIABLE, DEFINED_FUNCTION, RECURSIVE_FUNCTION -> use(naming.symbol(term));
      case BOUND_VARIABLE -> Names.asWritten(term.symbolName());
      case WEIGHT, QID, SKOLEM_ID -> attribute(term);
      case CONSTRUCTOR -> constructor(term);
      case SELECTOR, TESTER, UPDATER -> accessor(term, term.child(0).sort());
      case SORT_CARDINALITY ->
          Expressions.list(
              "_ fmf.card",
              naming.sort(term.sortArgument().orElseThrow()),
              Integer.toString(term.index(0)));
      default -> operator(term);
    };
  }

  /** Returns a hint without terms. A name that bars cannot hold is written as a string. */
  static String attribute(Term hint) {
    String name = hint.name().orElse(null);
    return hint.op().smtName()
        + " "
        + (name == null
            ? Integer.toString(hint.index(0))
            : CharMatcher.anyOf("|\\").matchesAnyOf(name)
                ? StringLiterals.quote(name)
                : Names.asWritten(name));
  }

  private String operator(Term term) {
    Op op = term.op();
    String name = respelled.isEmpty() ? op.smtName() : respelled.getOrDefault(op, op.smtName());
    if (op.takesSort()) {
      return qualified(name, term.sort());
    }
    if (term.indices().isEmpty() || op.isBinder()) {
      return name;
    }
    return term.indices().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(" ", "(_ " + name + " ", ")"));
  }

  private String constructor(Term term) {
    Sort<?> sort = term.sort();
    if (sort.kind() == SortKind.TUPLE) {
      return term.arity() == 0 ? "tuple.unit" : "tuple";
    }
    if (sort.kind() == SortKind.NULLABLE) {
      return term.arity() == 0 ? qualified("nullable.null", sort) : "nullable.some";
    }
    String name = use(naming.member(sort, term.index(0), -1));
    return sort.arguments().isEmpty() ? name : qualified(name, sort);
  }

  private String accessor(Term term, Sort<?> sort) {
    Op op = term.op();
    if (sort.kind() == SortKind.TUPLE) {
      return op == Op.TESTER
          ? "(_ is tuple)"
          : (op == Op.SELECTOR ? "(_ tuple.select " : "(_ tuple.update ") + term.index(1) + ")";
    }
    boolean nullable = sort.kind() == SortKind.NULLABLE;
    if (nullable && op == Op.TESTER) {
      return term.index(0) == 0 ? "nullable.is_null" : "nullable.is_some";
    }
    String name =
        nullable
            ? "nullable.val"
            : use(naming.member(sort, term.index(0), op == Op.TESTER ? -1 : term.index(1)));
    return op == Op.SELECTOR ? name : "(_ " + op.smtName() + " " + name + ")";
  }

  private String qualified(String name, Sort<?> sort) {
    return "(as " + name + " " + naming.sort(sort) + ")";
  }

  private String use(String name) {
    used.add(name);
    return name;
  }
}
