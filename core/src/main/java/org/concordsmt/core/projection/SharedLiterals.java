package org.concordsmt.core.projection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;

/** The literals over the symbols that two formulas share, of which interpolants are made. */
public final class SharedLiterals {
  private final Term a;

  private final Set<Term> shared;
  private final List<Term> sharedAtoms = new ArrayList<>();

  /** Finds the shared symbols, and the atoms over them. */
  public SharedLiterals(Term a, Term b) {
    this.a = a;

    this.shared = new LinkedHashSet<>(Walks.freeSymbols(List.of(a)));
    shared.retainAll(new HashSet<>(Walks.freeSymbols(List.of(b))));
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
      List<Term> elements =
          shared.stream().filter(symbol -> symbol.sort().kind() == SortKind.UNINTERPRETED).toList();
      for (Term symbol : shared) {
        int width = symbol.sort().kind() == SortKind.BITVECTOR ? symbol.sort().width() : 0;
        for (int bit = 0; bit < width; bit++) {
          Term digit = Terms.indexed(Op.BV_EXTRACT, List.of(bit, bit), symbol);
          literals.add(Implicant.literal(Terms.equal(digit, Terms.bitvector(1, 1)), values));
        }
      }
      for (int i = 0; i < elements.size(); i++) {
        Term element = elements.get(i);
        elements.subList(0, i).stream()
            .filter(other -> other.sort().equals(element.sort()))
            .forEach(other -> literals.add(Implicant.literal(Terms.equal(other, element), values)));
      }
    }
    literals.addAll(ofAtoms(values));
    return literals;
  }

  /** Splits an equation into two bounds, of which a core may need just one. */
  private static List<Term> halves(Term literal) {
    if (literal.op() != Op.EQUAL || literal.arity() != 2 || literal.child(0).op() == Op.MOD) {
      return List.of(literal);
    }
    return switch (literal.child(0).sort().kind()) {
      case INTEGER, REAL ->
          List.of(Terms.apply(Op.LE, literal.operands()), Terms.apply(Op.GE, literal.operands()));
      case BITVECTOR ->
          List.of(
              Terms.apply(Op.BV_ULE, literal.operands()),
              Terms.apply(Op.BV_UGE, literal.operands()));
      default -> List.of(literal);
    };
  }

  /** Tells whether a term has only shared symbols. */
  public boolean isShared(Term term) {
    return shared.containsAll(Walks.freeSymbols(List.of(term)));
  }
}
