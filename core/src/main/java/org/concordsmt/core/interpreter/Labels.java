package org.concordsmt.core.interpreter;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.Lexer;

/**
 * Answers {@code labels}, by which a verifier learns the path to a failing goal. It lists the
 * labels along one justification of the assertions: {@code :lblpos} on a formula that is needed
 * true, and {@code :lblneg} on one that is needed false. Such a client takes an empty list for a
 * proof, so what cannot be found out is an error.
 */
final class Labels {
  private static final String PROXY = "concord!claim!";

  /** That a formula has a truth value. */
  private record Claim(Term formula, boolean value) {
    Term asFormula() {
      return value ? formula : Terms.not(formula);
    }
  }

  private final ScriptState state;
  private final ListMultimap<Claim, String> names = ArrayListMultimap.create();

  /** The formulas with a label somewhere below them. */
  private final Set<Term> above = new HashSet<>();

  private final List<Claim> roots = new ArrayList<>();

  private Labels(ScriptState state) {
    this.state = state;
    for (Call call : state.stack.calls()) {
      for (Annotation label : call.command().annotations()) {
        if (label.keyword().equals(":lblpos") || label.keyword().equals(":lblneg")) {
          label
              .value()
              .ifPresent(
                  name ->
                      names.put(
                          new Claim(Term.of(label.formula()), label.keyword().equals(":lblpos")),
                          Printer.expression(name)));
        }
      }
    }
    List<Term> formulas = new ArrayList<>(Term.listOf(state.last.assumptions().keySet()));
    state.stack.assertions().forEach(assertion -> formulas.add(Term.of(assertion.formula())));
    for (Term node : Walks.postOrder(names.isEmpty() ? List.of() : formulas)) {
      if (node.operands().stream().anyMatch(this::hasLabel)) {
        above.add(node);
      }
    }
    formulas.stream()
        .filter(this::hasLabel)
        .forEach(formula -> roots.add(new Claim(formula, true)));
  }

  static String response(ScriptState state) {
    CheckResult result =
        state
            .last
            .result()
            .filter(last -> !last.isUnsat())
            .orElseThrow(() -> new SolverStateException("labels are not available"));
    // The client learns from :reason-unknown that the time ran out.
    boolean late = result.isUnknown() && result.reason() == UnknownReason.TIMEOUT;
    return Responses.list(
        Stream.concat(
            Stream.of("labels"), late ? Stream.empty() : new Labels(state).find(result).stream()));
  }

  private boolean hasLabel(Term node) {
    return above.contains(node)
        || names.containsKey(new Claim(node, true))
        || names.containsKey(new Claim(node, false));
  }

  private Set<String> find(CheckResult result) {
    if (roots.isEmpty()) {
      return Set.of();
    }
    Model first = state.last.model();
    Predicate<Claim> inFirst = claim -> holds(first, claim.asFormula());
    // A candidate gives arbitrary values to the atoms that the solver has not looked at.
    Optional<Set<String>> found = result.isSat() ? justify(inFirst) : Optional.empty();
    return found
        .or(this::askTheSolver)
        .or(() -> justify(inFirst))
        .orElseThrow(
            () ->
                new SolverStateException(
                    "labels are not available: the solver does not say which goal fails"));
  }

  private static boolean holds(Model model, Term formula) {
    try {
      return model.evaluate(Sort.BOOLEAN.cast(formula));
    } catch (UnsupportedFeatureException undecided) {
      return false;
    }
  }

  /** Checks again, with a variable for each claim that implies it. */
  private Optional<Set<String>> askTheSolver() {
    Map<Claim, Term> proxies = new HashMap<>();
    Deque<Claim> pending = new ArrayDeque<>();
    Function<Claim, Term> proxy =
        claim ->
            proxies.computeIfAbsent(
                claim,
                unused -> {
                  pending.add(claim);
                  return Terms.variable(Sort.BOOLEAN, PROXY + proxies.size());
                });
    List<Term> clauses = new ArrayList<>(roots.stream().map(proxy).toList());
    while (!pending.isEmpty()) {
      Claim claim = pending.remove();
      Term reason =
          above.contains(claim.formula())
              ? Terms.apply(
                  Op.OR,
                  ways(claim).stream()
                      .map(way -> Terms.apply(Op.AND, way.stream().map(proxy).toList()))
                      .toList())
              : claim.asFormula();
      clauses.add(Terms.apply(Op.IMPLIES, proxy.apply(claim), reason));
    }
    ProverEnvironment prover = state.prover();
    prover.push();
    try {
      prover.addConstraint(Sort.BOOLEAN.cast(Terms.apply(Op.AND, clauses)));
      CheckResult again =
          prover.check(List.copyOf(state.last.assumptions().keySet()), state.settings.limits());
      Optional<Model> model =
          again.isSat()
              ? Optional.of(prover.getModel())
              : again.isUnknown() ? prover.getCandidateModel() : Optional.empty();
      Optional<Set<String>> found =
          model.flatMap(values -> justify(claim -> holds(values, proxy.apply(claim))));
      if (found.isPresent()) {
        state.last.replaceModel(model.orElseThrow());
      }
      return found;
    } finally {
      prover.pop();
    }
  }

  /**
   * Returns the labels of one justification, or empty if some choice has no way that is known to
   * hold.
   */
  private Optional<Set<String>> justify(Predicate<Claim> known) {
    Set<String> found = new LinkedHashSet<>();
    Set<Claim> seen = new HashSet<>(roots);
    Deque<Claim> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Claim claim = pending.remove();
      found.addAll(names.get(claim));
      if (above.contains(claim.formula())) {
        List<List<Claim>> ways = ways(claim);
        Optional<List<Claim>> taken =
            ways.stream()
                .filter(way -> ways.size() == 1 || way.stream().allMatch(known))
                .findFirst();
        if (taken.isEmpty()) {
          return Optional.empty();
        }
        taken.get().stream().filter(seen::add).forEach(pending::add);
      }
    }
    return Optional.of(found);
  }

  /** Returns the ways to make a claim true, each as the claims about operands that it takes. */
  private static List<List<Claim>> ways(Claim claim) {
    Term node = claim.formula();
    boolean value = claim.value();
    boolean onTwoTruths = node.arity() == 2 && node.child(0).sort().equals(Sort.BOOLEAN);
    if (node.op() == Op.NOT) {
      return List.of(List.of(new Claim(node.child(0), !value)));
    } else if (node.op() == Op.AND || node.op() == Op.OR || node.op() == Op.IMPLIES) {
      List<Claim> parts =
          IntStream.range(0, node.arity())
              .mapToObj(
                  i ->
                      new Claim(
                          node.child(i),
                          value != (node.op() == Op.IMPLIES && i < node.arity() - 1)))
              .toList();
      return value == (node.op() == Op.AND) ? List.of(parts) : Lists.partition(parts, 1);
    } else if (node.op() == Op.ITE) {
      return List.of(
          List.of(new Claim(node.child(0), true), new Claim(node.child(1), value)),
          List.of(new Claim(node.child(0), false), new Claim(node.child(2), value)));
    } else if (onTwoTruths && Set.of(Op.EQUAL, Op.DISTINCT, Op.XOR).contains(node.op())) {
      boolean same = value == (node.op() == Op.EQUAL);
      return List.of(
          List.of(new Claim(node.child(0), true), new Claim(node.child(1), same)),
          List.of(new Claim(node.child(0), false), new Claim(node.child(1), !same)));
    }
    throw new UnsupportedFeatureException(
        "labels are followed only through Boolean connectives, and one stands below "
            + Lexer.excerpt(Responses.term(node)));
  }
}
