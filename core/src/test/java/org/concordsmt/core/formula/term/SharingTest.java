package org.concordsmt.core.formula.term;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharingTest {
  private static List<Term> randomDag(long seed, String prefix, int size) {
    Random random = new Random(seed);
    List<Term> nodes =
        new ArrayList<>(
            List.of(
                Terms.variable(Sort.INTEGER, prefix + "x"),
                Terms.variable(Sort.INTEGER, prefix + "y")));
    for (int i = 0; i < size; i++) {
      nodes.add(
          Terms.apply(
              random.nextBoolean() ? Op.ADD : Op.SUB,
              nodes.get(random.nextInt(nodes.size())),
              nodes.get(random.nextInt(nodes.size()))));
    }
    return nodes;
  }

  @Test
  void threadsThatBuildTheSameFormulasGetTheSameNodes() {
    List<CompletableFuture<List<Term>>> builds =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> randomDag(1, "raced", 50_000), work -> new Thread(work).start()))
            .limit(4)
            .toList();
    List<Term> first = builds.get(0).join();
    builds.forEach(build -> assertThat(build.join().equals(first)).isTrue());
  }

  @Test
  void aNodeIsStillUniqueAfterItsOperandsFirstParentWasCollected() {
    Term x = Terms.variable(Sort.INTEGER, "survivor");
    WeakReference<Term> collected = new WeakReference<>(Terms.apply(Op.NEG, x));
    for (int i = 0; i < 100 && !collected.refersTo(null); i++) {
      System.gc();
    }
    assertThat(collected.refersTo(null)).isTrue();
    assertThat(Terms.apply(Op.NEG, x))
        .isSameAs(Terms.apply(Op.NEG, x))
        .isNotSameAs(Terms.apply(Op.ABS, x));
  }

  @Test
  void aNodeIsUniqueWhicheverOperandHasRoomForIt() {
    Term older = Terms.variable(Sort.INTEGER, "older operand");
    Term younger = Terms.variable(Sort.INTEGER, "younger operand");
    // The first takes the younger operand's place, the second the older's, and the rest the table.
    Supplier<List<Term>> parents =
        () ->
            List.of(
                Terms.apply(Op.ADD, older, younger),
                Terms.apply(Op.ADD, younger, older),
                Terms.apply(Op.MUL, older, younger),
                Terms.apply(Op.MUL, older, older));
    List<Term> built = parents.get();
    assertThat(parents.get()).doesNotHaveDuplicates().isEqualTo(built);
  }

  @Test
  void aMapOfNodesAgreesWithTheStandardOneUnderTruncation() {
    List<Term> nodes = randomDag(2, "mapped", 600);
    Random random = new Random(2);
    TermMap<Integer> map = new TermMap<>();
    Map<Term, Integer> expected = new LinkedHashMap<>();
    for (int step = 0; step < 5_000; step++) {
      Term key = nodes.get(random.nextInt(nodes.size()));
      assertThat(map.get(key)).isEqualTo(expected.get(key));
      map.put(key, step);
      expected.put(key, step);
      if (random.nextInt(200) == 0) {
        int size = random.nextInt(expected.size());
        map.truncate(size);
        expected.keySet().retainAll(Set.copyOf(List.copyOf(expected.keySet()).subList(0, size)));
      }
    }
    assertThat(map.keys().equals(List.copyOf(expected.keySet()))).isTrue();
  }

  @Test
  void nodesInTheTableStayUniqueWhileOthersAreCollected() {
    List<Term> kept = new ArrayList<>();
    for (int i = 0; i < 60_000; i++) {
      Term literal = Terms.integer(7_000_000L + i % 40_000);
      if (i < 40_000 && i % 3 == 0) {
        kept.add(literal);
      }
      if (i % 20_000 == 0) {
        System.gc();
      }
    }
    for (int i = 0; i < kept.size(); i++) {
      assertThat(Terms.integer(7_000_000L + 3L * i)).isSameAs(kept.get(i));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, VariableSet.MOST_MEMBERS, VariableSet.MOST_MEMBERS + 1, 40, 3_000})
  void freeSymbolsComeInTheOrderOfTheirFirstOccurrence(int variables) {
    List<Term> nodes = mixedDag(variables, "listed");
    Term late = Terms.variable(Sort.INTEGER, "late");
    Term all = Terms.apply(Op.ADD, Lists.reverse(nodes));
    for (Term root : List.of(all, Terms.apply(Op.SUB, all, late), nodes.get(variables + 30))) {
      assertThat(Walks.freeSymbols(List.of(root)))
          .isEqualTo(
              Walks.postOrder(List.of(root)).stream()
                  .filter(node -> node.op() == Op.VARIABLE)
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 40})
  void substitutionInALargeDagAgreesWithAPlainFold(int variables) {
    List<Term> nodes = mixedDag(variables, "replaced");
    Term root = Terms.apply(Op.ADD, nodes);
    Map<Term, Term> replacements =
        Map.of(nodes.get(0), nodes.get(1), nodes.get(variables + 20), Terms.integer(5));
    Fold<Term> plain =
        new Fold<>() {
          @Override
          protected Term combine(Term term, List<Term> children) {
            return replacements.getOrDefault(term, Terms.withChildren(term, children));
          }
        };
    Term result = new Substitution(replacements).apply(root);
    assertThat(result == plain.apply(root) && result != root).isTrue();
  }

  /** Returns the variables, and then nodes with one, two or three operands over several pages. */
  private static List<Term> mixedDag(int variables, String prefix) {
    Random random = new Random(variables);
    List<Term> nodes = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      nodes.add(Terms.variable(Sort.INTEGER, prefix + i));
    }
    for (int i = 0; i < 20_000; i++) {
      int arity = 1 + random.nextInt(3);
      List<Term> operands = random.ints(arity, 0, nodes.size()).mapToObj(nodes::get).toList();
      nodes.add(Terms.apply(arity == 1 ? Op.ABS : Op.ADD, operands));
    }
    return nodes;
  }

  @Test
  void oneSubstitutionServesManyTermsOfADag() {
    List<Term> before = randomDag(3, "old", 2_000);
    List<Term> after = randomDag(3, "new", 2_000);
    Substitution renaming = Substitution.of(before.subList(0, 2), after.subList(0, 2));
    for (int i = before.size() - 1; i >= 0; i--) {
      assertThat(renaming.apply(before.get(i))).isSameAs(after.get(i));
    }
  }
}
