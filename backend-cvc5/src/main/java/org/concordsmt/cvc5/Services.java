package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableMap;
import com.google.common.graph.Traverser;
import io.github.cvc5.Pair;
import io.github.cvc5.ProofRule;
import io.github.cvc5.Result;
import io.github.cvc5.Solver;
import io.github.cvc5.Term;
import io.github.cvc5.modes.LearnedLitType;
import io.github.cvc5.modes.ProofComponent;
import io.github.cvc5.modes.ProofFormat;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/** Answers one request, on a solver of its own with the options that the request needs. */
record Services(Cvc5Context context, Solvers solvers, List<BooleanFormula> assertions) {
  private static final Term[] NONE = {};
  private static final Pattern ERROR = Pattern.compile("[(\\s]+error ");

  Optional<?> answer(Request<?> request) {
    if (request instanceof Requests.Simplify simplify) {
      Solver solver = solvers.load(Map.of(), assertions, List.of(simplify.formula()));
      Term term = context.translator.translate(simplify.formula());
      Term simpler = solvers.search(solver, () -> solver.simplify(term, !assertions.isEmpty()));
      return new TermImporter(context).tryFormula(simpler);
    } else if (request instanceof Requests.Eliminate eliminate) {
      return Optional.of(new TermImporter(context).formula(eliminate(eliminate, Map.of())));
    } else if (request instanceof Requests.EliminateWithin within) {
      Term result =
          eliminate(within.problem(), Map.of("rlimit-per", Long.toString(within.limit())));
      // At its limit cvc5 returns the formula as it was.
      return Optional.of(new TermImporter(context).formula(result))
          .filter(found -> !found.equals(within.problem().formula()));
    } else if (request instanceof Requests.Prove prove) {
      return refuted(Map.of("produce-proofs", "true"), Optional.empty())
          .map(solver -> imported(solver, prove.component()));
    } else if (request instanceof Requests.ProveInDetail prove) {
      return refuted(DetailedProofImporter.options(prove), Optional.empty())
          .map(
              solver ->
                  new DetailedProofImporter(context)
                      .proof(unscoped(proofs(solver, Proof.Component.FULL).get(0))));
    } else if (request instanceof Requests.PrintProof print) {
      ProofFormat format =
          print.format() == Proof.Format.DEFAULT
              ? (print.component() == Proof.Component.FULL ? ProofFormat.CPC : ProofFormat.NONE)
              : ProofFormat.valueOf(print.format().name());
      String mode = format.name().toLowerCase(Locale.ROOT);
      return refuted(Map.of("produce-proofs", "true", "proof-format-mode", mode), Optional.empty())
          .map(
              solver ->
                  proofs(solver, print.component()).stream()
                      .map(proof -> printed(solver.proofToString(proof, format), format))
                      .collect(Collectors.joining("\n")));
    } else if (request instanceof Requests.Observe<?> observe) {
      return observe(observe);
    } else if (request instanceof Requests.Lend lend) {
      Solver solver =
          solvers.load(
              Map.of("incremental", "true", "produce-models", "true"), assertions, List.of());
      // The action may free or change what it is given, so it gets a copy of the translator's
      // handle.
      Function<Formula, Term> toNative =
          formula -> context.translator.translate(formula).substitute(NONE, NONE);
      Requests.Loan<Term> loan =
          new Requests.Loan<>(
              new Cvc5Backend().profile(),
              List.of(solver, context.terms),
              Term.class,
              toNative,
              new TermImporter(context)::formula);
      solvers.run(solver, () -> lend.action().accept(loan));
      return Optional.of(true);
    }
    throw new UnsupportedFeatureException("cvc5 does not have " + request.service());
  }

  /** cvc5 takes one quantified formula at a time, so the outermost ones are replaced in turn. */
  private Term eliminate(Requests.Eliminate request, Map<String, String> limits) {
    Map<String, String> options = new HashMap<>(limits);
    options.put("incremental", "false");
    Predicate<Formula> quantified = node -> node.op() == Op.FORALL || node.op() == Op.EXISTS;
    boolean oneDisjunct = request.oneDisjunct() && quantified.test(request.formula());
    List<Term> quantifiers = new ArrayList<>();
    List<Term> results = new ArrayList<>();
    for (Formula node :
        Traverser.<Formula>forGraph(
                parent -> quantified.test(parent) ? List.of() : parent.children())
            .depthFirstPreOrder(request.formula())) {
      if (quantified.test(node)) {
        Solver solver = solvers.load(options, List.of(), List.of(node));
        Term term = context.translator.translate(node);
        quantifiers.add(term);
        results.add(
            solvers.search(
                solver,
                () ->
                    oneDisjunct
                        ? solver.getQuantifierEliminationDisjunct(term)
                        : solver.getQuantifierElimination(term)));
        solver.deletePointer();
      }
    }
    return context
        .translator
        .translate(request.formula())
        .substitute(quantifiers.toArray(NONE), results.toArray(NONE));
  }

  private List<io.github.cvc5.Proof> proofs(Solver solver, Proof.Component component) {
    return List.of(
        solvers.search(solver, () -> solver.getProof(ProofComponent.valueOf(component.name()))));
  }

  private List<Proof> imported(Solver solver, Proof.Component component) {
    return proofs(solver, component).stream()
        .map(proof -> component == Proof.Component.FULL ? unscoped(proof) : proof)
        .map(new ProofImporter(context)::proof)
        .toList();
  }

  /** Where a format cannot hold a proof, cvc5 prints an error in its place. */
  private static String printed(String text, ProofFormat format) {
    if (ERROR.matcher(text).lookingAt()) {
      throw new UnsupportedFeatureException(
          "cvc5 cannot print this proof as " + format + ": " + text.strip());
    }
    return text;
  }

  /** cvc5 ends a refutation by discharging the assertions; the proof of false lies below that. */
  private static io.github.cvc5.Proof unscoped(io.github.cvc5.Proof proof) {
    return proof.getRule() == ProofRule.SCOPE ? unscoped(proof.getChildren()[0]) : proof;
  }

  private Optional<?> observe(Requests.Observe<?> request) {
    if (request instanceof Requests.LearnedLiterals learned) {
      Term[] literals =
          searched("produce-learned-literals", request)
              .getLearnedLiterals(LearnedLitType.valueOf(learned.kind().name()));
      return Optional.of(lemmas(literals));
    } else if (request instanceof Requests.Difficulty) {
      Map<Term, Term> difficulty = searched("produce-difficulty", request).getDifficulty();
      return Optional.of(
          assertions.stream()
              .map(context.translator::translate)
              .map(difficulty::get)
              .map(figure -> figure == null ? BigInteger.ZERO : figure.getIntegerValue())
              .toList());
    } else if (request instanceof Requests.CoreLemmas) {
      return refuted(
              Map.of("produce-proofs", "true", "produce-unsat-cores", "true"), request.searchTime())
          .map(solver -> lemmas(solver.getUnsatCoreLemmas()));
    } else if (request instanceof Requests.TimeoutCore core) {
      return Optional.of(timeoutCore(core));
    }
    return Optional.of(searched("print-inst-full", request).getInstantiations());
  }

  private List<Formula> lemmas(Term[] terms) {
    return Arrays.stream(terms).map(new ProofImporter(context)::formula).toList();
  }

  /** A solver after a check of the assertions. */
  private record Searched(Solver solver, CheckResult result) {}

  private Searched search(Optional<Duration> searchTime, Map<String, String> options) {
    Deque<Solver> tried = new ArrayDeque<>();
    CheckResult result =
        solvers.withFallbacks(
            searchTime,
            (strategy, time) -> {
              Solver solver =
                  solvers.load(
                      ImmutableMap.<String, String>builder()
                          .put("incremental", "false")
                          .putAll(options)
                          .putAll(strategy)
                          .buildOrThrow(),
                      assertions,
                      List.of());
              tried.add(solver);
              solvers.limit(solver, time);
              return solvers.check(solver, NONE);
            });
    Solver solver = result.isUnknown() ? tried.getFirst() : tried.getLast();
    solvers.limit(solver, Optional.empty());
    return new Searched(solver, result);
  }

  private Solver searched(String option, Requests.Observe<?> request) {
    return search(request.searchTime(), Map.of(option, "true")).solver();
  }

  private Optional<Solver> refuted(Map<String, String> options, Optional<Duration> searchTime) {
    return Optional.of(search(searchTime, options))
        .filter(searched -> searched.result().isUnsat())
        .map(Searched::solver);
  }

  private Requests.Culprits timeoutCore(Requests.TimeoutCore request) {
    String millis = Long.toString(request.searchTime().orElseThrow().toMillis() + 1);
    List<BooleanFormula> suspects = assertions.subList(request.first(), assertions.size());
    Solver solver =
        solvers.load(
            Map.of("produce-unsat-cores", "true", "timeout-core-timeout", millis),
            assertions.subList(0, request.first()),
            suspects);
    Term[] terms = solvers.translate(solver, suspects);
    Pair<Result, Term[]> core =
        solvers.search(
            solver,
            () ->
                terms.length == 0 ? solver.getTimeoutCore() : solver.getTimeoutCoreAssuming(terms));
    CheckResult found = solvers.verdict(core.first);
    if (found.isSat() || Solvers.gaveUp(found)) {
      // That search knows no pools, and takes a quantifier that it cannot evaluate for satisfied.
      CheckResult result = search(request.searchTime(), Map.of()).result();
      return new Requests.Culprits(
          result,
          result.isSat()
              ? List.of()
              : IntStream.range(request.first(), assertions.size()).boxed().toList());
    }
    Set<Term> members = new HashSet<>(List.of(core.second));
    return new Requests.Culprits(
        found,
        IntStream.range(0, terms.length)
            .filter(i -> members.remove(terms[i]))
            .mapToObj(i -> request.first() + i)
            .toList());
  }
}
