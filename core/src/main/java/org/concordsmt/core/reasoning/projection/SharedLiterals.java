package org.concordsmt.core.reasoning.projection;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** The literals over the symbols that two formulas share, of which interpolants are made. */
public final class SharedLiterals {
  private final Term a;

  private final Set<Term> shared;
  private final List<Term> sharedAtoms = new ArrayList<>();
  private final Supplier<Comparisons> comparisons;

  private final Occurrence local;

  /** Finds the shared symbols, and the atoms over them. */
  public SharedLiterals(Term a, Term b) {
    this.a = a;

    this.shared = new LinkedHashSet<>(Walks.freeSymbols(List.of(a)));
    shared.retainAll(new HashSet<>(Walks.freeSymbols(List.of(b))));
    this.local = new Occurrence(term -> term.op() == Op.VARIABLE && !shared.contains(term));
    this.comparisons =
        Suppliers.memoize(() -> new Comparisons(List.of(b, a), shared, this::isShared));
    Walks.preOrder(
        List.of(b, a),
        term -> {
          if (!Implicant.isConnective(term)
              && term.symbolMask() != 0
              && !term.hasBoundVariable()
              && isShared(term)) {
            sharedAtoms.add(term);
          }
          return Implicant.isConnective(term);
        });
  }

  /** Returns the atoms over shared symbols, each with the sign that it has in a model. */
  public List<Term> ofAtoms(Valuation values) {
    return sharedAtoms.stream().map(atom -> Implicant.literal(atom, values)).toList();
  }

  /** Returns the comparisons between shared terms that hold in a model, and then the atoms. */
  public List<Term> ofComparisons(Valuation values) {
    return ImmutableSet.<Term>builder()
        .addAll(comparisons.get().in(values))
        .addAll(ofAtoms(values))
        .build()
        .asList();
  }

  /** Projects the first formula onto the shared symbols, around one of its models. */
  public Projection project(Valuation values) {
    return Projection.of(List.of(a), values, symbol -> !shared.contains(symbol));
  }

  /**
   * Returns literals from the narrowest to the atoms, since a minimal core tries to do without the
   * first ones first.
   */
  public List<Term> ofProjection(Projection projection, Valuation values) {
    List<Term> literals = new ArrayList<>();
    projection.literals().stream()
        .filter(Projection::namesNoElement)
        .forEach(literal -> literals.addAll(halves(literal)));
    if (!projection.general()) {

      for (Term symbol : shared) {
        int width = symbol.sort().kind() == SortKind.BITVECTOR ? symbol.sort().width() : 0;
        for (int bit = 0; bit < width; bit++) {
          Term digit = Terms.indexed(Op.BV_EXTRACT, List.of(bit, bit), symbol);
          literals.add(Implicant.literal(Terms.equal(digit, Terms.bitvector(1, 1)), values));
        }
      }
    }
    literals.addAll(projection.general() ? ofAtoms(values) : ofComparisons(values));
    return literals;
  }

  /** Splits an equation into two bounds, of which a core may need just one. */
  public static List<Term> halves(Term literal) {
    if (literal.op() != Op.EQUAL || literal.arity() != 2 || literal.child(0).op() == Op.MOD) {
      return List.of(literal);
    }
    return switch (literal.child(0).sort().kind()) {
      case INTEGER, REAL ->
          List.of(Terms.apply(Op.LE, literal.operands()), Terms.apply(Op.GE, literal.operands()));
      // Solvers see through an equation between sums, but have to search on its halves.
      case BITVECTOR ->
          literal.operands().stream().anyMatch(side -> side.op() == Op.LITERAL)
                  || literal.operands().stream().allMatch(side -> side.arity() == 0)
              ? List.of(
                  Terms.apply(Op.BV_ULE, literal.operands()),
                  Terms.apply(Op.BV_UGE, literal.operands()))
              : List.of(literal);
      default -> List.of(literal);
    };
  }

  /** Tells whether a term has only shared symbols. */
  public boolean isShared(Term term) {
    return !local.apply(term);
  }
}
