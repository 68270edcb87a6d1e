package org.concordsmt.core.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final Term WORD = Terms.variable(Sort.bitvector(3), "w");
  private static final List<Term> WORDS =
      IntStream.range(0, 8).mapToObj(i -> Terms.bitvector(3, i)).toList();

  /** A comparison, and the candidates that satisfy it. */
  private record Atom(Term formula, BitSet solutions) {}

  @Test
  void twoComparisonsOfOneKindCrossExactlyWhenEachHasSolutionsAndTheyShareNone() {
    requireExact(atoms(WORD, WORDS, WORDS, Op.BV_ULT, Op.BV_ULE, Op.BV_UGT, Op.BV_UGE));
    requireExact(atoms(WORD, WORDS, WORDS, Op.BV_SLT, Op.BV_SLE, Op.BV_SGT, Op.BV_SGE));
    List<Term> integers = IntStream.rangeClosed(-3, 3).mapToObj(Terms::integer).toList();
    Term number = Terms.variable(Sort.INTEGER, "n");
    requireExact(atoms(number, integers.subList(1, 6), integers, Op.LT, Op.LE, Op.GT, Op.GE));
  }

  private static void requireExact(List<Atom> atoms) {
    for (Atom first : atoms) {
      for (Atom second : atoms) {
        boolean disjoint = !first.solutions().intersects(second.solutions());
        boolean crossing = Bounds.cross(List.of(first.formula(), second.formula()));
        boolean absurd = first.solutions().isEmpty() || second.solutions().isEmpty();
        assertThat(absurd || crossing == disjoint).as("%s and %s", first, second).isTrue();
      }
    }
  }

  @Test
  void signedAndUnsignedBoundsAreKeptApart() {
    for (Atom unsigned : atoms(WORD, WORDS, WORDS, Op.BV_ULT, Op.BV_UGE)) {
      for (Atom signed : atoms(WORD, WORDS, WORDS, Op.BV_SLT, Op.BV_SGE)) {
        assertThat(Bounds.cross(List.of(unsigned.formula(), signed.formula()))).isFalse();
      }
    }
  }

  @Test
  void thereIsRoomBetweenNeighbouringRealsAndBetweenDifferentTerms() {
    Term real = Terms.variable(Sort.REAL, "r");
    assertThat(
            Bounds.cross(
                List.of(
                    Terms.apply(Op.GT, real, Terms.literal(Rational.ZERO)),
                    Terms.apply(Op.LT, real, Terms.literal(Rational.ONE)))))
        .isFalse();
    assertThat(
            Bounds.cross(
                List.of(
                    Terms.apply(Op.BV_UGT, WORD, WORDS.get(5)),
                    Terms.apply(Op.BV_ULT, Terms.apply(Op.BV_NOT, WORD), WORDS.get(2)))))
        .isFalse();
  }

  private static List<Atom> atoms(
      Term variable, List<Term> literals, List<Term> candidates, Op... comparisons) {
    List<Atom> atoms = new ArrayList<>();
    for (Op op : comparisons) {
      for (Term literal : literals) {
        for (Term atom :
            List.of(Terms.apply(op, variable, literal), Terms.apply(op, literal, variable))) {
          for (Term formula : List.of(atom, Terms.not(atom))) {
            BitSet solutions = new BitSet();
            for (int i = 0; i < candidates.size(); i++) {
              Candidate valuation = new Candidate();
              valuation.set(variable, candidates.get(i).literal());
              solutions.set(i, valuation.satisfies(formula));
            }
            atoms.add(new Atom(formula, solutions));
          }
        }
      }
    }
    return atoms;
  }
}
