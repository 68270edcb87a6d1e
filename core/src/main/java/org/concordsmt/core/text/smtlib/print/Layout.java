package org.concordsmt.core.text.smtlib.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;

/**
 * Decides where each repeated subterm is named. A subterm belongs to the innermost binder of any of
 * its variables, so it is printed once for each meaning that it has.
 */
final class Layout {
  static final char LET_PREFIX = '?';

  private static final Node[] NO_NODES = new Node[0];

  /** A subterm under one meaning of its bound variables. */
  static final class Node {
    final Term term;

    /** The text of a leaf, or the operator. */
    final String head;

    /** The operands; for a binder, its body and then the terms of its hints. */
    Node[] children = NO_NODES;

    /** For a binder, the scope of each of its children. */
    List<Scope> scopes = List.of();

    final Scope home;
    int uses = 1;

    /** The length of the longest chain of named nodes below this one. */
    int level;

    /** About how many characters the node takes on one line. */
    int width;

    /** The number of nodes as a tree, up to a bound far above the limit on printing. */
    long treeSize = 1;

    /** The number in the name that a {@code let} gave it, or zero. */
    int letNumber;

    private int finishedChildren;
    private List<Term> parts = List.of();

    private Node(Term term, String head, Scope home) {
      this.term = term;
      this.head = head;
      this.home = home;
    }

    String letName() {
      return LET_PREFIX + Integer.toString(letNumber);
    }
  }

  /** A place where {@code let} may stand: around the whole term, a binder's body or a pattern. */
  static final class Scope {
    final List<Node> shared = new ArrayList<>();
    private final TermMap<Node> nodes = new TermMap<>();
    private final int depth;

    private Scope(int depth) {
      this.depth = depth;
    }
  }

  final Scope top = new Scope(0);
  final Node root;

  /** The names of all bound variables. */
  final Set<String> boundNames = new HashSet<>();

  private final Spelling spelling;
  private final LooseVariables loose;
  private final Map<Term, Deque<Scope>> binders = new HashMap<>();
  private final List<Node> postOrder = new ArrayList<>();
  private int depth;

  Layout(Term term, Spelling spelling, LooseVariables loose, boolean sharing) {
    this.spelling = spelling;
    this.loose = loose;
    this.root = create(term, top);
    walk();
    postOrder.forEach(node -> measure(node, sharing));
  }

  private void walk() {
    Deque<Node> path = new ArrayDeque<>();
    path.push(root);
    while (!path.isEmpty()) {
      Node node = path.peek();
      int next = node.finishedChildren++;
      boolean binder = !node.scopes.isEmpty();
      if (binder && next > 0) {
        depth--;
        node.term.boundVariables().forEach(variable -> bindersOf(variable).pop());
      }
      if (next == node.children.length) {
        postOrder.add(path.pop());
        continue;
      }
      if (binder) {
        Scope scope = new Scope(++depth);
        node.scopes.set(next, scope);
        node.term.boundVariables().forEach(variable -> bindersOf(variable).push(scope));
      }
      Term child = binder ? node.parts.get(next) : node.term.child(next);
      Scope home = homeOf(child);
      Node known = home.nodes.get(child);
      if (known == null) {
        known = create(child, home);
        path.push(known);
      } else {
        known.uses++;
      }
      node.children[next] = known;
    }
  }

  private Deque<Scope> bindersOf(Term variable) {
    return binders.computeIfAbsent(variable, unused -> new ArrayDeque<>(2));
  }

  private Scope homeOf(Term term) {
    Scope home = top;
    if (depth > 0 && term.hasBoundVariable()) {
      for (Term variable : loose.apply(term)) {
        Scope scope = bindersOf(variable).peek();
        if (scope != null && scope.depth > home.depth) {
          home = scope;
        }
      }
    }
    return home;
  }

  private Node create(Term term, Scope home) {
    String abbreviation = term.arity() == 0 ? null : spelling.abbreviation(term);
    Node node = new Node(term, abbreviation == null ? spelling.head(term) : abbreviation, home);
    home.nodes.put(term, node);
    if (term.op() == Op.BOUND_VARIABLE) {
      boundNames.add(node.head);
    }
    if (abbreviation != null || Spelling.isLeaf(term)) {
      return node;
    }
    if (term.op().isBinder()) {
      term.boundVariables().forEach(variable -> boundNames.add(spelling.head(variable)));
      node.parts = new ArrayList<>(List.of(term.body()));
      term.operands()
          .subList(term.index(0) + 1, term.arity())
          .forEach(hint -> node.parts.addAll(hint.operands()));
      node.scopes = new ArrayList<>(Collections.nCopies(node.parts.size(), top));
    }
    node.children = new Node[term.op().isBinder() ? node.parts.size() : term.arity()];
    return node;
  }

  private static void measure(Node node, boolean sharing) {
    int width = node.head.length() + 2;
    for (Node child : node.children) {
      boolean named = sharing && isWorthNaming(child);
      node.level = Math.max(node.level, child.level + (named ? 1 : 0));
      width = Math.min(width + (named ? 4 : child.width), Short.MAX_VALUE);
      node.treeSize = Math.min(node.treeSize + child.treeSize, Integer.MAX_VALUE);
    }
    node.width = width;
    if (sharing && isWorthNaming(node)) {
      node.home.shared.add(node);
    }
  }

  private static boolean isWorthNaming(Node node) {
    return node.uses > 1
        && (node.children.length > 0 || (node.term.op() == Op.LITERAL && node.head.length() > 100));
  }
}
