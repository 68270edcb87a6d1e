package org.concordsmt.core.formula.eval;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.concordsmt.api.StringValue;

/**
 * Regular languages as shared nodes. Unions and intersections are kept flat, ordered and free of
 * repeats, so that a language has finitely many derivatives.
 */
final class Languages {
  static final long WITHOUT_END = Long.MAX_VALUE;

  /** Derivatives recurse over the nesting of operators, though not along a concatenation. */
  private static final int MAX_NESTING = 400;

  private enum Kind {
    RANGE,
    EMPTY_WORD,
    CONCAT,
    UNION,
    INTERSECTION,
    COMPLEMENT,
    LOOP
  }

  /** The bounds are characters in a range, and counts in a loop. */
  private record Shape(Kind kind, List<Node> operands, long low, long high) {}

  /** One language. */
  static final class Node {
    final boolean hasEmptyWord;
    private final Shape shape;
    private final int number;
    private final int nesting;
    private final Map<Integer, Node> derivatives = new HashMap<>(2);

    private Node(Shape shape, int number) {
      this.shape = shape;
      this.number = number;
      List<Node> operands = shape.operands();
      this.nesting =
          shape.kind() == Kind.CONCAT
              ? Math.max(operands.get(0).nesting + 1, operands.get(1).nesting)
              : 1 + operands.stream().mapToInt(operand -> operand.nesting).max().orElse(0);
      this.hasEmptyWord =
          switch (shape.kind()) {
            case RANGE -> false;
            case EMPTY_WORD, CONCAT, INTERSECTION ->
                operands.stream().allMatch(operand -> operand.hasEmptyWord);
            case UNION -> operands.stream().anyMatch(operand -> operand.hasEmptyWord);
            case COMPLEMENT -> !operands.get(0).hasEmptyWord;
            case LOOP -> shape.low() == 0;
          };
    }

    private Node operand(int position) {
      return shape.operands().get(position);
    }
  }

  private final Fuel fuel;
  private final Map<Shape, Node> nodes = new HashMap<>();
  private final Set<Integer> representatives = new TreeSet<>(List.of(0));
  private final Node emptyWord;
  final Node none;
  final Node all;

  Languages(Fuel fuel) {
    this.fuel = fuel;
    this.emptyWord = node(Kind.EMPTY_WORD, List.of(), 0, 0);
    this.none = node(Kind.UNION, List.of(), 0, 0);
    this.all = node(Kind.INTERSECTION, List.of(), 0, 0);
  }

  /** Returns a character from each stretch that no range so far divides. */
  Set<Integer> representatives() {
    return representatives;
  }

  Node range(int low, int high) {
    Collections.addAll(representatives, low, Math.min(high + 1, StringValue.MAX_CODE_POINT));
    return low > high ? none : node(Kind.RANGE, List.of(), low, high);
  }

  Node concat(List<Node> factors) {
    Node result = Iterables.getLast(factors, emptyWord);
    for (int i = factors.size() - 2; i >= 0; i--) {
      result = prepend(factors.get(i), result);
    }
    return result;
  }

  private Node prepend(Node head, Node tail) {
    if (head == none || tail == none) {
      return none;
    }
    List<Node> heads = new ArrayList<>();
    Node rest = head;
    for (; rest.shape.kind() == Kind.CONCAT; rest = rest.operand(1)) {
      heads.add(rest.operand(0));
    }
    heads.add(rest);
    fuel.spend(heads.size());
    Node result = tail;
    for (Node next : Lists.reverse(heads)) {
      result =
          next == emptyWord
              ? result
              : result == emptyWord ? next : node(Kind.CONCAT, List.of(next, result), 0, 0);
    }
    return result;
  }

  Node union(List<Node> operands) {
    return flat(Kind.UNION, operands, all);
  }

  Node intersection(List<Node> operands) {
    return flat(Kind.INTERSECTION, operands, none);
  }

  private Node flat(Kind kind, List<Node> operands, Node absorbing) {
    Set<Node> members = new TreeSet<>(Comparator.comparingInt(node -> node.number));
    operands.forEach(
        operand ->
            members.addAll(
                operand.shape.kind() == kind ? operand.shape.operands() : List.of(operand)));
    fuel.spend(members.size());
    if (members.contains(absorbing)) {
      return absorbing;
    }
    return members.size() == 1
        ? Iterables.getOnlyElement(members)
        : node(kind, List.copyOf(members), 0, 0);
  }

  Node complement(Node operand) {
    if (operand == none || operand == all) {
      return operand == none ? all : none;
    }
    return operand.shape.kind() == Kind.COMPLEMENT
        ? operand.operand(0)
        : node(Kind.COMPLEMENT, List.of(operand), 0, 0);
  }

  Node loop(Node operand, long least, long most) {
    if (least > most) {
      return none;
    }
    return most == 0
        ? emptyWord
        : node(Kind.LOOP, List.of(operand), operand.hasEmptyWord ? 0 : least, most);
  }

  /** Returns the words that are in a language once the character is put before them. */
  Node derivative(Node node, int character) {
    Node known = node.derivatives.get(character);
    if (known == null) {
      fuel.spend(2);
      known = derive(node, character);
      node.derivatives.put(character, known);
    }
    return known;
  }

  private Node derive(Node node, int character) {
    Shape shape = node.shape;
    return switch (shape.kind()) {
      case RANGE -> shape.low() <= character && character <= shape.high() ? emptyWord : none;
      case EMPTY_WORD -> none;
      case UNION -> union(derivatives(shape.operands(), character));
      case INTERSECTION -> intersection(derivatives(shape.operands(), character));
      case COMPLEMENT -> complement(derivative(node.operand(0), character));
      case LOOP ->
          prepend(
              derivative(node.operand(0), character),
              loop(
                  node.operand(0),
                  Math.max(0, shape.low() - 1),
                  shape.high() == WITHOUT_END ? WITHOUT_END : shape.high() - 1));
      case CONCAT -> deriveConcat(node, character);
    };
  }

  private List<Node> derivatives(List<Node> operands, int character) {
    List<Node> results = new ArrayList<>();
    for (Node operand : operands) {
      results.add(derivative(operand, character));
    }
    return results;
  }

  private Node deriveConcat(Node node, int character) {
    List<Node> ways = new ArrayList<>();
    Node rest = node;
    for (; rest.shape.kind() == Kind.CONCAT; rest = rest.operand(1)) {
      ways.add(prepend(derivative(rest.operand(0), character), rest.operand(1)));
      if (!rest.operand(0).hasEmptyWord) {
        return union(ways);
      }
    }
    ways.add(derivative(rest, character));
    return union(ways);
  }

  private Node node(Kind kind, List<Node> operands, long low, long high) {
    return nodes.computeIfAbsent(
        new Shape(kind, operands, low, high),
        shape -> {
          fuel.spend(8);
          Node node = new Node(shape, nodes.size());
          Undecided.unless(node.nesting <= MAX_NESTING);
          return node;
        });
  }
}
