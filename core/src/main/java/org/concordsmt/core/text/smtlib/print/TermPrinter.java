package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.Layout.Node;
import org.concordsmt.core.text.smtlib.print.Layout.Scope;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.Renaming;

/** Prints the terms of one command, at any depth. */
final class TermPrinter {
  /** The most nodes that a term may have as a tree, where it is printed without sharing. */
  static final int TREE_LIMIT = 5_000_000;

  private static final int LINE_WIDTH = 72;
  private static final int DEEPEST_INDENT = 40;
  private static final ImmutableSet<String> QUANTIFIER_KEYWORDS =
      ImmutableSet.of(":qid", ":weight", ":skolemid");

  private final Naming naming;
  private final Spelling spelling;
  private final PrintOptions options;
  private final LooseVariables loose;
  private final List<Renaming> renamings = new ArrayList<>();

  /** The attributes that are still to be printed, each as a keyword and its value. */
  private final Map<Term, List<String>> attributes = new HashMap<>();

  private final Map<Term, String> boundAs = new HashMap<>();
  private final Map<String, Term> boundBy = new HashMap<>();
  private final Map<Term, String> substitutes = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** What remains to be printed, last first: text, nodes, and actions. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private StringBuilder out = new StringBuilder();
  private int lets;
  private int indent;

  TermPrinter(
      Naming naming, PrintOptions options, Map<Op, String> respelled, LooseVariables loose) {
    this.naming = naming;
    this.spelling = new Spelling(naming, options.radix(), respelled);
    this.options = options;
    this.loose = loose;
  }

  /** Returns the bound variables that were printed under another name. */
  List<Renaming> renamings() {
    return renamings;
  }

  /** Has an attribute printed at the first occurrence of a term. */
  void annotate(Term term, String attribute) {
    attributes.computeIfAbsent(term, unused -> new ArrayList<>()).add(attribute);
  }

  /** Has a bound variable printed as a name that the command declares. */
  void bindGlobally(Term variable, String name) {
    boundAs.put(variable, name);
    spelling.used().add(name);
  }

  String print(Term term) {
    Layout layout = layOut(term);
    return emit(List.of(scoped(layout.top, layout.root)));
  }

  /** Prints a lambda as {@code define-fun} has it: the parameters with the sort, and the body. */
  List<String> printDefinition(Term definition) {
    if (definition.op() != Op.LAMBDA) {
      return List.of("() " + naming.sort(definition.sort()), print(definition));
    }
    Layout layout = layOut(definition);
    Node lambda = layout.root;
    if (lambda.children.length == 0) {
      return List.of("() " + naming.sort(definition.sort()), lambda.head);
    }
    List<Object> after = new ArrayList<>();
    String signature = enter(definition, after) + " " + naming.sort(definition.body().sort());
    Scope scope = lambda.scopes.get(0);
    scope.shared.addAll(layout.top.shared);
    after.add(0, scoped(scope, lambda.children[0]));
    return List.of(signature, emit(after));
  }

  private Layout layOut(Term term) {
    Layout layout = new Layout(term, spelling, loose, options.sharing());
    if (!options.sharing() && layout.root.treeSize > TREE_LIMIT) {
      throw new LimitExceededException(
          "printed without sharing, the term is above the limit of " + TREE_LIMIT + " nodes");
    }
    taken.addAll(layout.boundNames);
    return layout;
  }

  private String emit(List<Object> items) {
    out = new StringBuilder();
    indent = 1;
    schedule(items);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Node node) {
        refer(node);
      } else if (next instanceof Runnable action) {
        action.run();
      } else {
        out.append((String) next);
      }
    }
    return out.toString();
  }

  private void schedule(List<Object> items) {
    Lists.reverse(items).forEach(pending::push);
  }

  /** Returns the action that prints a node inside the {@code let}s of a scope. */
  private Runnable scoped(Scope scope, Node body) {
    return () -> {
      if (scope.shared.isEmpty()) {
        refer(body);
        return;
      }
      // Solvers look for a name or a pattern outside the lets.
      openAttributes(body.term);
      scope.shared.sort(Comparator.comparingInt(node -> node.level));
      for (Node node : scope.shared) {
        do {
          node.letNumber = ++lets;
        } while (isUsed(node.letName()));
      }
      pending.push(new Lets(scope.shared, body));
    };
  }

  private boolean isUsed(String name) {
    return taken.contains(name) || spelling.used().contains(name);
  }

  /** Prints one binding of a scope each time that it runs, and at last the body. */
  private final class Lets implements Runnable {
    private final Iterator<Node> bindings;
    private final Node body;
    private final String gap = gap(true);
    private int level = -1;
    private int groups;

    Lets(List<Node> shared, Node body) {
      this.bindings = shared.iterator();
      this.body = body;
    }

    @Override
    public void run() {
      if (!bindings.hasNext()) {
        schedule(List.of("))" + gap, body, ")".repeat(groups)));
        return;
      }
      Node node = bindings.next();
      if (node.level != level) {
        out.append(groups++ == 0 ? "" : "))" + gap).append("(let ((");
        level = node.level;
      } else if (options.indented()) {
        out.append(')').append(gap).append("      (");
      } else {
        out.append(") (");
      }
      out.append(Layout.LET_PREFIX).append(node.letNumber).append(' ');
      pending.push(this);
      expand(node);
    }
  }

  private void refer(Node node) {
    if (node.letNumber == 0) {
      expand(node);
    } else {
      out.append(Layout.LET_PREFIX).append(node.letNumber);
    }
  }

  private void expand(Node node) {
    Term term = node.term;
    openAttributes(term);
    if (node.children.length == 0) {
      out.append(
          term.op() == Op.BOUND_VARIABLE ? boundAs.getOrDefault(term, node.head) : node.head);
    } else if (term.op().isBinder()) {
      binder(node);
    } else if (term.op() == Op.AS_ARRAY && Spelling.isLeaf(term.child(0))) {
      schedule(List.of("(_ as-array ", node.children[0], ")"));
    } else if (term.op() == Op.AS_ARRAY) {
      // To a solver with array lambdas, the lambda is the array already.
      schedule(List.of("(! ", node.children[0], " :as-array true)"));
    } else {
      application(node);
    }
  }

  private void application(Node node) {
    boolean call = Spelling.isCall(node.term);
    boolean broken = options.indented() && node.width > LINE_WIDTH;
    pending.push(")");
    if (broken) {
      indent++;
      pending.push((Runnable) () -> indent--);
    }
    String gap = gap(broken);
    for (int i = node.children.length - 1; i >= 0; i--) {
      pending.push(node.children[i]);
      if (i > 0 || !call) {
        pending.push(gap);
      }
    }
    out.append('(').append(call ? "" : node.head);
  }

  private String gap(boolean broken) {
    return broken && options.indented()
        ? "\n" + "  ".repeat(Math.min(indent, DEEPEST_INDENT))
        : " ";
  }

  private void openAttributes(Term term) {
    List<String> own = takeAttributes(term, false);
    if (!own.isEmpty()) {
      out.append("(! ");
      pending.push(" " + String.join(" ", own) + ")");
    }
  }

  /** Removes and returns the attributes that stand inside a quantifier, or the other ones. */
  private List<String> takeAttributes(Term term, boolean inside) {
    List<String> all = attributes.isEmpty() ? null : attributes.get(term);
    if (all == null) {
      return List.of();
    }
    boolean quantifier = term.op() == Op.FORALL || term.op() == Op.EXISTS;
    Map<Boolean, List<String>> byPlace =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    attribute -> QUANTIFIER_KEYWORDS.contains(attribute.split(" ", 2)[0])));
    attributes.put(term, byPlace.getOrDefault(!inside, List.of()));
    return inside && !quantifier ? List.of() : byPlace.getOrDefault(inside, List.of());
  }

  private void binder(Node node) {
    Term term = node.term;
    List<Object> leave = new ArrayList<>();
    indent++;
    out.append('(')
        .append(node.head)
        .append(' ')
        .append(enter(term, leave))
        .append(gap(node.width > LINE_WIDTH));
    List<String> inside = takeAttributes(term, true);
    boolean hinted = term.arity() > term.index(0) + 1 || !inside.isEmpty();
    List<Object> items =
        new ArrayList<>(List.of(hinted ? "(! " : "", scoped(node.scopes.get(0), node.children[0])));
    int part = 1;
    for (Term hint : term.operands().subList(term.index(0) + 1, term.arity())) {
      boolean listed = hint.op().maxArity() > 1;
      items.add(hint.arity() == 0 ? " " + Spelling.attribute(hint) : " " + hint.op().smtName());
      for (int i = 0; i < hint.arity(); i++, part++) {
        items.add(i == 0 && listed ? " (" : " ");
        items.add(scoped(node.scopes.get(part), node.children[part]));
      }
      items.add(listed ? ")" : "");
    }
    inside.forEach(attribute -> items.add(" " + attribute));
    items.add(hinted ? "))" : ")");
    items.addAll(leave);
    items.add((Runnable) () -> indent--);
    schedule(items);
  }

  /** Names the variables of a binder, adds the actions that forget them, and returns their list. */
  private String enter(Term binder, List<Object> leave) {
    List<String> declarations = new ArrayList<>();
    for (Term variable : binder.boundVariables()) {
      String name = nameOf(variable);
      String outerName = boundAs.put(variable, name);
      Term outerOwner = boundBy.put(name, variable);
      leave.add(
          (Runnable)
              () -> {
                boundAs.compute(variable, (key, value) -> outerName);
                boundBy.compute(name, (key, value) -> outerOwner);
              });
      declarations.add("(" + name + " " + naming.sort(variable.sort()) + ")");
    }
    return Expressions.list(declarations);
  }

  private String nameOf(Term variable) {
    String original = variable.symbolName();
    String quoted = Names.quote(original);
    if (Names.isValid(original)
        && !spelling.used().contains(quoted)
        && boundBy.getOrDefault(quoted, variable) == variable) {
      return quoted;
    }
    return substitutes.computeIfAbsent(
        variable,
        unused -> {
          String name;
          int suffix = renamings.size();
          do {
            name = Names.escape(original) + "!" + ++suffix;
          } while (spelling.used().contains(name) || naming.isTaken(name) || !taken.add(name));
          renamings.add(new Renaming(name, original));
          return name;
        });
  }
}
