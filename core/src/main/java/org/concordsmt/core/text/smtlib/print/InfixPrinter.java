package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.Layout.Node;
import org.concordsmt.core.text.smtlib.print.Layout.Scope;
import org.jspecify.annotations.Nullable;

/** Prints a formula for people. A long subterm that repeats is named by {@code let}. */
public final class InfixPrinter {
  /** An infix operator; one with a greater {@code strength} binds tighter. */
  private record Infix(String sign, int strength) {}

  /** A node, to be put in parentheses unless it binds tighter than {@code context}. */
  private record Operand(Node node, int context) {}

  private static final int COMPARISON = 5;
  private static final int PREFIX = 12;
  private static final int WIDEST_REPEATED = 40;

  private final StringBuilder out = new StringBuilder();
  private final Deque<Object> pending = new ArrayDeque<>();
  private final Spelling spelling = Spelling.plain();
  private int lets;

  private InfixPrinter() {}

  /** Returns the text of a formula. */
  public static String print(Term term) {
    return new InfixPrinter().run(term);
  }

  private static @Nullable Infix infix(Op op) {
    return switch (op) {
      case IMPLIES -> new Infix("->", 1);
      case OR -> new Infix("|", 2);
      case XOR -> new Infix("xor", 3);
      case AND -> new Infix("&", 4);
      case EQUAL, LT, LE, GT, GE -> new Infix(op.smtName(), COMPARISON);
      case DISTINCT -> new Infix("!=", COMPARISON);
      case BV_ULT, BV_SLT -> new Infix("<" + op.smtName().charAt(2), COMPARISON);
      case BV_ULE, BV_SLE -> new Infix("<=" + op.smtName().charAt(2), COMPARISON);
      case BV_UGT, BV_SGT -> new Infix(">" + op.smtName().charAt(2), COMPARISON);
      case BV_UGE, BV_SGE -> new Infix(">=" + op.smtName().charAt(2), COMPARISON);
      case BV_OR -> new Infix("|", 6);
      case BV_XOR -> new Infix("xor", 7);
      case BV_AND -> new Infix("&", 8);
      case BV_SHL -> new Infix("<<", 9);
      case BV_LSHR -> new Infix(">>u", 9);
      case BV_ASHR -> new Infix(">>s", 9);
      case BV_CONCAT, STR_CONCAT, SEQ_CONCAT -> new Infix("++", 9);
      case ADD, BV_ADD -> new Infix("+", 10);
      case SUB, BV_SUB -> new Infix("-", 10);
      case MUL, BV_MUL -> new Infix("*", 11);
      case REAL_DIV, INT_DIV, MOD -> new Infix(op.smtName(), 11);
      default -> null;
    };
  }

  private String run(Term term) {
    Layout layout = new Layout(term, spelling, new LooseVariables(), true);
    spelling.used().addAll(layout.boundNames);
    schedule(scoped(layout.top, layout.root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Operand operand) {
        String name = operand.node().letNumber == 0 ? null : operand.node().letName();
        schedule(name == null ? parts(operand.node(), operand.context()) : List.of(name));
      } else if (next instanceof Node definition) {
        schedule(parts(definition, 0));
      } else {
        out.append((String) next);
      }
    }
    return out.toString();
  }

  private void schedule(List<Object> items) {
    Lists.reverse(items).forEach(pending::push);
  }

  private List<Object> scoped(Scope scope, Node body) {
    List<Object> items = new ArrayList<>();
    for (Node node : scope.shared) {
      if (node.width > WIDEST_REPEATED || node.treeSize > WIDEST_REPEATED / 4) {
        do {
          node.letNumber = ++lets;
        } while (spelling.used().contains(node.letName()));
        items.addAll(List.of("let " + node.letName() + " = ", node, " in "));
      }
    }
    items.add(new Operand(body, 0));
    return items;
  }

  private List<Object> parts(Node node, int context) {
    Term term = node.term;
    List<Node> children = List.of(node.children);
    Infix infix = infix(term.op());
    if (children.isEmpty()) {
      boolean number =
          term.op() == Op.LITERAL
              && (term.literal() instanceof IntegerValue || term.literal() instanceof Rational);
      String text =
          !number
              ? node.head
              : term.literal() instanceof IntegerValue integer
                  ? integer.value().toString()
                  : term.literal().toString();
      return grouped(
          number
              && ((text.contains("/") && context >= PREFIX - 1)
                  || (text.startsWith("-") && context >= PREFIX)),
          List.of(text));
    }
    if (infix != null && (term.op() != Op.DISTINCT || children.size() == 2)) {
      List<Object> items = joined("", children, " " + infix.sign() + " ", infix.strength(), "");
      if (infix.strength() > COMPARISON) {
        items.set(1, new Operand(children.get(0), infix.strength() - 1));
      }
      return grouped(infix.strength() <= context, items);
    }
    if (term.op().isBinder()) {
      String variables =
          term.boundVariables().stream()
              .map(variable -> spelling.head(variable) + ": " + Printer.sort(variable.sort()))
              .collect(Collectors.joining(", "));
      List<Object> items = scoped(node.scopes.get(0), children.get(0));
      items.add(0, node.head + " " + variables + ". ");
      return grouped(context > 0, items);
    }
    Operand first = new Operand(children.get(0), PREFIX);
    List<Node> rest = children.subList(1, children.size());
    return switch (term.op()) {
      case NOT, NEG, BV_NEG, BV_NOT ->
          grouped(
              context >= PREFIX,
              List.of(term.op() == Op.NOT ? "!" : term.op() == Op.BV_NOT ? "~" : "-", first));
      case ITE ->
          grouped(
              context > 0,
              List.of(
                  "if ",
                  new Operand(children.get(0), 0),
                  " then ",
                  new Operand(rest.get(0), 0),
                  " else ",
                  new Operand(rest.get(1), 0)));
      case BV_EXTRACT -> List.of(first, "[" + term.index(0) + ":" + term.index(1) + "]");
      case SELECT, STORE ->
          ImmutableList.builder().add(first).addAll(joined("[", rest, " := ", 0, "]")).build();
      case APPLY ->
          ImmutableList.builder().add(first).addAll(joined("(", rest, ", ", 0, ")")).build();
      default -> joined(node.head + "(", children, ", ", 0, ")");
    };
  }

  private static List<Object> joined(
      String open, List<Node> nodes, String separator, int context, String close) {
    List<Object> items = new ArrayList<>();
    for (Node node : nodes) {
      items.add(items.isEmpty() ? open : separator);
      items.add(new Operand(node, context));
    }
    items.add(close);
    return items;
  }

  private static List<Object> grouped(boolean needed, List<Object> items) {
    return needed ? ImmutableList.builder().add("(").addAll(items).add(")").build() : items;
  }
}
