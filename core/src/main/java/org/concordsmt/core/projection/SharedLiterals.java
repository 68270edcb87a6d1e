package org.concordsmt.core.service;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.projection.Implicant;
import org.concordsmt.core.projection.Projection;
import org.concordsmt.core.projection.Valuation;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;

/**
 * Interpolates with plain checks: it covers the models of A with conjunctions over the shared
 * symbols, each cut down to what contradicts B.
 */
final class CubeInterpolation {
  private final Term a;
  private final Term b;
  private final Set<Term> shared;
  private final List<Term> sharedAtoms = new ArrayList<>();
  private int narrowCubes;

  CubeInterpolation(Term a, Term b) {
    this.a = a;
    this.b = b;
    this.shared = sharedSymbols(a, b);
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

  static Set<Term> sharedSymbols(Term a, Term b) {
    Set<Term> shared = new LinkedHashSet<>(Walks.freeSymbols(List.of(a)));
    shared.retainAll(new HashSet<>(Walks.freeSymbols(List.of(b))));
    return shared;
  }

  /** Returns an interpolant of formulas that are known to contradict each other. */
  Term run(TimedService service) {
    if (isShared(b)) {
      return Terms.not(b);
    }
    try (ScratchProver uncovered = service.scratch(a);
        ScratchProver against = service.scratch(b)) {
      return uncovered.cover(values -> cube(values, against));
    } catch (UnknownResultException noCover) {
      if (isShared(a)) {
        return a;
      }
      throw noCover;
    }
  }

  private Term cube(Valuation values, ScratchProver against) {
    List<Term> literals = Lists.transform(sharedAtoms, atom -> Implicant.literal(atom, values));
    if (against.isSat(literals)) {
      Projection projection = Projection.of(List.of(a), values, symbol -> !shared.contains(symbol));
      literals = withProjection(literals, projection, values);
      if ((!projection.general() && ++narrowCubes > ScratchProver.MAX_NARROW_CUBES)
          || against.isSat(literals)) {
        throw ScratchProver.giveUp(
            "projection found no interpolant; it is complete for Booleans, narrow bit-vectors and linear arithmetic");
      }
    }
    return Terms.apply(Op.AND, against.minimalCore(literals));
  }

  /** Orders the literals from the narrowest, which a minimal core tries to do without first. */
  private List<Term> withProjection(List<Term> atoms, Projection projection, Valuation values) {
    List<Term> literals = new ArrayList<>();
    projection.literals().stream()
        .filter(CubeInterpolation::namesNoElement)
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
    literals.addAll(atoms);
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

  static boolean namesNoElement(Term literal) {
    return Walks.find(
            List.of(literal),
            term -> term.op() == Op.LITERAL && term.literal() instanceof ElementValue)
        .isEmpty();
  }

  private boolean isShared(Term term) {
    return shared.containsAll(Walks.freeSymbols(List.of(term)));
  }
}
