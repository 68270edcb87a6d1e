package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import io.github.cvc5.Kind;
import io.github.cvc5.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.UnsupportedFeatureException;

/** Imports proofs and lemmas, in which what only cvc5 has becomes a symbol that starts with "@". */
class ProofImporter extends TermImporter {
  /** Stands for a term without a sort in Concord, which makes the term above it opaque. */
  private static final Formula UNSORTED =
      FORMULAS.makeVariable(Sort.uninterpreted("@unsorted"), "@unsorted");

  private int opaque;

  ProofImporter(Cvc5Context context) {
    super(context);
  }

  final Proof proof(io.github.cvc5.Proof root) {
    Map<io.github.cvc5.Proof, Integer> positions = new HashMap<>();
    List<Proof.Step> steps = new ArrayList<>();
    for (io.github.cvc5.Proof step :
        Traverser.<io.github.cvc5.Proof>forGraph(parent -> List.of(parent.getChildren()))
            .depthFirstPostOrder(root)) {
      positions.put(step, steps.size());
      steps.add(
          new Proof.Step(
              step.getRule().name().toLowerCase(Locale.ROOT),
              conclusion(step),
              Arrays.stream(step.getChildren())
                  .map(premise -> Objects.requireNonNull(positions.get(premise)))
                  .toList(),
              arguments(step)));
    }
    return new Proof(steps);
  }

  BooleanFormula conclusion(io.github.cvc5.Proof step) {
    return Sort.BOOLEAN.cast(formula(step.getResult()));
  }

  List<Formula> arguments(io.github.cvc5.Proof step) {
    return Arrays.stream(step.getArguments()).flatMap(this::flattened).toList();
  }

  private Stream<Formula> flattened(Term argument) {
    if (argument.getKind() == Kind.SEXPR) {
      return parts(argument).stream().flatMap(this::flattened);
    }
    Formula formula = formula(argument);
    return Stream.of(
        formula.equals(UNSORTED) || formula.op().isHint()
            ? FORMULAS.makeValue(StringValue.of(argument.toString()))
            : formula);
  }

  @Override
  protected Formula importNode(Term term, List<Formula> children) {
    try {
      return children.contains(UNSORTED)
          ? standIn(term, List.of())
          : super.importNode(term, children);
    } catch (UnsupportedFeatureException | InvalidArgumentException ownOperator) {
      return standIn(term, children);
    }
  }

  private Formula standIn(Term term, List<Formula> children) {
    try {
      // A step may equate two triggers, which are no terms outside their quantifier.
      if (children.isEmpty() || children.stream().anyMatch(child -> child.op().isHint())) {
        String name = term.isSkolem() ? term.getSkolemId().name() : "term";
        return FORMULAS.makeVariable(
            sort(term), "@" + name.toLowerCase(Locale.ROOT) + "_" + opaque++);
      }
      Formula function =
          FORMULAS.makeVariable(
              Sort.function(Lists.transform(children, Formula::sort), sort(term)),
              "@" + term.getKind().name().toLowerCase(Locale.ROOT));
      return FORMULAS.makeTerm(
          Op.APPLY,
          List.of(),
          ImmutableList.<Formula>builder().add(function).addAll(children).build());
    } catch (UnsupportedFeatureException ownSort) {
      return UNSORTED;
    }
  }
}
