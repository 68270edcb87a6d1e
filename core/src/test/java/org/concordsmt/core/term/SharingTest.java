package org.concordsmt.core.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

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
  void oneSubstitutionServesManyTermsOfADag() {
    List<Term> before = randomDag(3, "old", 2_000);
    List<Term> after = randomDag(3, "new", 2_000);
    Substitution renaming = Substitution.of(before.subList(0, 2), after.subList(0, 2));
    for (int i = before.size() - 1; i >= 0; i--) {
      assertThat(renaming.apply(before.get(i))).isSameAs(after.get(i));
    }
  }
}
