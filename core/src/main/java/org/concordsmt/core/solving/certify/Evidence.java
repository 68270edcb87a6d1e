package org.concordsmt.core.solving.certify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.Model;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.Premises;
import org.concordsmt.core.proof.search.Search;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.model.DetachedModel;

/** A certificate, with what the prover needs of it. */
public record Evidence(
    Kind kind, String description, List<Term> refuted, Optional<DetachedModel> model)
    implements Certificate {
  /** What was found. */
  public enum Kind {
    CLAUSES,
    PROOF,
    MODEL,
    NOTHING
  }

  static Evidence none(String why) {
    return new Evidence(Kind.NOTHING, why, List.of(), Optional.empty());
  }

  @Override
  public boolean isCertified() {
    return kind == Kind.CLAUSES || kind == Kind.PROOF;
  }

  @Override
  public List<BooleanFormula> formulas() {
    return refuted.stream().map(Sort.BOOLEAN::cast).toList();
  }

  @Override
  public Optional<Model> counterexample() {
    return model.map(Model.class::cast);
  }

  @Override
  public boolean hasClauses() {
    return kind == Kind.CLAUSES;
  }

  @Override
  public void writeClauses(Appendable dimacs, Appendable lrat) throws IOException {
    if (!hasClauses()) {
      throw new SolverStateException("this certificate has no clauses: " + description);
    }
    Budget budget = Certification.budget(Deadline.none());
    Search search = Search.of(new Premises(refuted, budget.checkpoint()).formulas(), budget);
    search.run(Long.MAX_VALUE);
    try {
      search.write(dimacs, lrat);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public String toString() {
    return (isCertified() ? "certified: " : "not certified: ") + description;
  }
}
