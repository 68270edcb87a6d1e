package org.concordsmt.benchmarks.work;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The least that building a DAG can cost on a JVM: an object for each node, with a hash of its
 * operands, and no table. It shows how much of a library's growth is the machine's.
 */
final class PlainLibrary implements Library<PlainLibrary.Node, PlainLibrary.Node> {
  static final class Node {
    final @Nullable Node left;
    final @Nullable Node right;
    final int hash;

    Node(int operator, @Nullable Node left, @Nullable Node right) {
      this.left = left;
      this.right = right;
      this.hash = left == null || right == null ? operator : operator + 31 * left.hash + right.hash;
    }
  }

  @Override
  public Node variable(String name) {
    return new Node(name.hashCode(), null, null);
  }

  @Override
  public Node add(Node left, Node right) {
    return new Node(1, left, right);
  }

  @Override
  public Node subtract(Node left, Node right) {
    return new Node(2, left, right);
  }

  @Override
  public Node and(Node left, Node right) {
    return new Node(3, left, right);
  }

  @Override
  public Node xor(Node left, Node right) {
    return new Node(4, left, right);
  }

  @Override
  public Node below(Node left, Node right) {
    return new Node(5, left, right);
  }

  @Override
  public int countVariables(Node formula) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> pending = new ArrayDeque<>();
    int variables = 0;
    for (Node node = formula; node != null; node = pending.poll()) {
      if (!seen.add(node)) {
        continue;
      }
      if (node.left == null || node.right == null) {
        variables++;
      } else {
        pending.add(node.left);
        pending.add(node.right);
      }
    }
    return variables;
  }

  @Override
  public Node constant(int value) {
    throw onlyBuilds();
  }

  @Override
  public Node equal(Node left, Node right) {
    throw onlyBuilds();
  }

  @Override
  public Node not(Node operand) {
    throw onlyBuilds();
  }

  @Override
  public Node proposition(String name) {
    throw onlyBuilds();
  }

  @Override
  public Node or(List<Node> operands) {
    throw onlyBuilds();
  }

  @Override
  public Solver<Node, Node> newSolver(boolean withCores) {
    throw onlyBuilds();
  }

  private static UnsupportedOperationException onlyBuilds() {
    return new UnsupportedOperationException("plain objects take part in build alone");
  }

  @Override
  public void close() {}
}
