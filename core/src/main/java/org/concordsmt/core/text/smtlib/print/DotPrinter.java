package org.concordsmt.core.text.smtlib.print;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.Walks;

/** Prints a formula as a Graphviz graph. */
public final class DotPrinter {
  private DotPrinter() {}

  /** Returns a graph with a node for each distinct subterm, and edges in the order of operands. */
  public static String print(Term root) {
    Spelling spelling = Spelling.plain();
    StringBuilder text = new StringBuilder("digraph formula {\n  ordering=out;\n");
    TermMap<Integer> numbers = new TermMap<>();
    for (Term term : Walks.postOrder(List.of(root))) {
      int number = numbers.size();
      numbers.put(term, number);
      String label = term.name().orElseGet(() -> spelling.head(term));
      String shape = term.arity() == 0 ? ", shape=box" : "";
      text.append("  n" + number + " [label=\"" + escape(label) + "\"" + shape + "];\n");
      for (Term child : term.operands()) {
        text.append("  n" + number + " -> n" + numbers.require(child) + ";\n");
      }
    }
    return text.append("}\n").toString();
  }

  private static String escape(String label) {
    return CharMatcher.javaIsoControl()
        .replaceFrom(label, ' ')
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}
