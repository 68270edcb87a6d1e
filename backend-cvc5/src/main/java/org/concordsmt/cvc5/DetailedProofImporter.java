package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.cvc5.Kind;
import io.github.cvc5.SkolemId;
import io.github.cvc5.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.spi.Requests;

/** Reads a proof in the form that {@code Requests.ProveInDetail} asks for. */
final class DetailedProofImporter extends ProofImporter {
  /** What cvc5 would otherwise do leaves holes, or symbols that have no meaning outside it. */
  private static final ImmutableMap<String, String> OPTIONS =
      ImmutableMap.of(
          "produce-proofs",
          "true",
          "proof-mode",
          "full-proof-strict",
          "nl-cov",
          "false",
          "cegqi-bv",
          "false",
          "var-ent-eq-elim-quant",
          "false",
          "dt-share-sel",
          "false");

  private final Cvc5Context context;
  private final Map<Term, Integer> skolemized = new HashMap<>();

  DetailedProofImporter(Cvc5Context context) {
    super(context);
    this.context = context;
  }

  static Map<String, String> options(Requests.ProveInDetail request) {
    return ImmutableMap.<String, String>builder()
        .putAll(OPTIONS)
        .put("proof-granularity", request.finest() ? "dsl-rewrite" : "theory-rewrite")
        .putAll(
            request.byTriggers()
                ? Map.of("user-pat", "strict", "simplification", "none")
                : Map.of())
        .buildOrThrow();
  }

  /** An equation of triggers says nothing about the formulas. */
  @Override
  BooleanFormula conclusion(io.github.cvc5.Proof step) {
    Term result = step.getResult();
    return result.getKind() == Kind.EQUAL && result.getChild(0).getKind().name().startsWith("INST_")
        ? Sort.BOOLEAN.cast(FORMULAS.makeValue(BooleanValue.TRUE))
        : super.conclusion(step);
  }

  @Override
  List<Formula> arguments(io.github.cvc5.Proof step) {
    return switch (step.getRule()) {
      case SCOPE -> super.arguments(step);
      case INSTANTIATE -> parts(step.getArguments()[0]).stream().map(this::formula).toList();
      case SKOLEMIZE -> {
        Term quantifier = step.getChildren()[0].getResult().getChild(0);
        yield IntStream.range(0, quantifier.getChild(0).getNumChildren())
            .mapToObj(i -> skolem(quantifier, i))
            .toList();
      }
      default -> List.of();
    };
  }

  /**
   * Tells whether a term has a width or an index as an operand, as the rules of rewriting write it.
   */
  private boolean isSymbolic(Term term) {
    return term.getKind() == Kind.INTERNAL_KIND
        && term.getNumChildren() > 0
        && (term.getChild(0).getSort().isInteger() || term.getSort().isInteger());
  }

  /** The API does not tell such an operator, so its name is taken from its text. */
  private Optional<Formula> withIndices(Term term, List<Formula> children) {
    Term normal = context.normalize(term);
    if (normal.getNumChildren() == 0 && normal.getKind() != Kind.INTERNAL_KIND) {
      return Optional.of(formula(normal));
    }
    Term operand = term.getChild(term.getNumChildren() - 1);
    String text = term.substitute(operand, context.terms.mkConst(operand.getSort())).toString();
    List<Integer> indices =
        children.subList(0, children.size() - 1).stream()
            .flatMap(index -> index.value().stream())
            .map(index -> ((IntegerValue) index).value().intValueExact())
            .toList();
    return Arrays.stream(Op.values())
        .filter(
            op ->
                op.maxArity() == 1
                    && op.indexCount().orElse(0) == indices.size()
                    && text.contains("(" + op.smtName() + " "))
        .findFirst()
        .filter(op -> indices.size() == children.size() - 1)
        .map(op -> FORMULAS.makeTerm(op, indices, List.of(Iterables.getLast(children))));
  }

  private Formula skolem(Term quantifier, int position) {
    int number = skolemized.computeIfAbsent(quantifier, unused -> skolemized.size());
    return FORMULAS.makeVariable(
        sort(quantifier.getChild(0).getChild(position)), "@skolem " + number + " " + position);
  }

  @Override
  protected List<Term> children(Term term) {
    if (isSymbolic(term)) {
      return Lists.transform(
          parts(term), part -> part.getSort().isInteger() ? context.normalize(part) : part);
    }
    SkolemId id = term.getKind() == Kind.SKOLEM ? term.getSkolemId() : SkolemId.NONE;
    return id == SkolemId.PURIFY || id == SkolemId.ARRAY_DEQ_DIFF
        ? List.of(term.getSkolemIndices())
        : super.children(term);
  }

  @Override
  protected Formula importNode(Term term, List<Formula> children) {
    if (isSymbolic(term)) {
      return withIndices(term, children).orElseGet(() -> super.importNode(term, List.of()));
    }
    return switch (term.getKind() == Kind.SKOLEM ? term.getSkolemId() : SkolemId.NONE) {
      case PURIFY -> children.get(0);
      case QUANTIFIERS_SKOLEMIZE ->
          skolem(
              term.getSkolemIndices()[0],
              term.getSkolemIndices()[1].getIntegerValue().intValueExact());
      case ARRAY_DEQ_DIFF ->
          FORMULAS.makeTerm(
              Op.APPLY,
              FORMULAS.makeVariable(
                  Sort.function(Lists.transform(children, Formula::sort), sort(term)),
                  "@difference"),
              children.get(0),
              children.get(1));
      default -> super.importNode(term, children);
    };
  }
}
