package org.concordsmt.benchmarks.services;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Objective;
import org.concordsmt.api.SoftConstraint;

/** A random problem of a realistic kind: either soft constraints, or an integer to minimise. */
record OptimizationProblem(
    String name,
    List<BooleanFormula> hard,
    List<SoftConstraint> soft,
    Optional<IntegerFormula> cost) {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();
  private static final IntegerFormulaManager INTEGERS = FORMULAS.getIntegerFormulaManager();

  static List<OptimizationProblem> all(long seed) {
    return List.of(
        pairs(1000, new Random(seed)),
        roster(20, 14, 320, false, new Random(seed)),
        roster(20, 14, 320, true, new Random(seed)),
        roster(30, 28, 1500, false, new Random(seed)),
        features(1000, new Random(seed)),
        jobShop(8, 8, new Random(seed)),
        jobShop(12, 10, new Random(seed)),
        jobShop(20, 10, new Random(seed)));
  }

  Objective objective() {
    return cost.map(Objective::minimize).orElseGet(() -> Objective.minimizeViolations(soft));
  }

  private static SoftConstraint wish(BooleanFormula formula, Random random) {
    return SoftConstraint.of(formula, 1 + random.nextInt(9));
  }

  private static OptimizationProblem pairs(int count, Random random) {
    List<BooleanFormula> hard = new ArrayList<>();
    List<SoftConstraint> soft = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<BooleanFormula> pair =
          List.of(BOOLEANS.makeVariable("a" + i), BOOLEANS.makeVariable("b" + i));
      hard.add(BOOLEANS.and(pair).not());
      pair.forEach(member -> soft.add(wish(member, random)));
    }
    return new OptimizationProblem(
        count + " pairs that exclude each other", hard, soft, Optional.empty());
  }

  /**
   * Three shifts a day need a fifth of the people each, and nobody works a morning after a night.
   */
  private static OptimizationProblem roster(
      int people, int days, int wishes, boolean sums, Random random) {
    List<BooleanFormula> hard = new ArrayList<>();
    BiFunction<List<BooleanFormula>, Integer, BooleanFormula> atMost =
        (formulas, bound) ->
            sums
                ? INTEGERS
                    .sum(
                        Lists.transform(
                            formulas,
                            one -> one.ifThenElse(INTEGERS.makeNumber(1), INTEGERS.makeNumber(0))))
                    .le(bound)
                : BOOLEANS.atMost(bound, formulas);
    int staff = people / 5;
    for (int day = 0; day < days; day++) {
      for (int shift = 0; shift < 3; shift++) {
        List<BooleanFormula> present = new ArrayList<>();
        for (int person = 0; person < people; person++) {
          present.add(works(person, day, shift));
        }
        hard.add(atMost.apply(present, staff).and(atMost.apply(present, staff - 1).not()));
      }
    }
    for (int person = 0; person < people; person++) {
      List<BooleanFormula> all = new ArrayList<>();
      for (int day = 0; day < days; day++) {
        List<BooleanFormula> shifts =
            List.of(works(person, day, 0), works(person, day, 1), works(person, day, 2));
        hard.add(atMost.apply(shifts, 1));
        hard.add(works(person, day, 2).and(works(person, day + 1, 0)).not());
        all.addAll(shifts);
      }
      int average = 3 * staff * days / people;
      hard.add(atMost.apply(all, average + 2).and(atMost.apply(all, average - 2).not()));
    }
    List<SoftConstraint> soft = new ArrayList<>();
    for (int i = 0; i < wishes; i++) {
      BooleanFormula shift = works(random.nextInt(people), random.nextInt(days), random.nextInt(3));
      soft.add(wish(random.nextInt(3) > 0 ? shift : shift.not(), random));
    }
    String name = "Roster of %d people, %d days, %d wishes".formatted(people, days, wishes);
    return new OptimizationProblem(
        name + (sums ? ", counted by sums" : ""), hard, soft, Optional.empty());
  }

  private static BooleanFormula works(int person, int day, int shift) {
    return BOOLEANS.makeVariable("works_" + person + "_" + day + "_" + shift);
  }

  /**
   * A feature needs its parent, some siblings exclude each other, and some features need or exclude
   * others.
   */
  private static OptimizationProblem features(int count, Random random) {
    List<BooleanFormula> features =
        IntStream.range(0, count).mapToObj(i -> BOOLEANS.makeVariable("feature" + i)).toList();
    List<BooleanFormula> hard = new ArrayList<>(List.of(features.get(0)));
    for (int first = 1, parent = 0; first < count; parent++) {
      List<BooleanFormula> group =
          features.subList(first, Math.min(count, first + 2 + random.nextInt(4)));
      hard.add(BOOLEANS.or(group).implies(features.get(parent)));
      if (random.nextInt(3) == 0) {
        hard.add(features.get(parent).implies(BOOLEANS.exactlyOne(group)));
      }
      first += group.size();
    }
    for (int i = 0; i < count / 2; i++) {
      BooleanFormula other = features.get(1 + random.nextInt(count - 1));
      hard.add(
          features
              .get(count / 10 + random.nextInt(count - count / 10))
              .implies(random.nextBoolean() ? other : other.not()));
    }
    List<SoftConstraint> soft = features.stream().map(feature -> wish(feature, random)).toList();
    return new OptimizationProblem(
        "Configuration of " + count + " features", hard, soft, Optional.empty());
  }

  private static OptimizationProblem jobShop(int jobs, int machines, Random random) {
    record Task(IntegerFormula start, IntegerFormula end) {}
    IntegerFormula makespan = INTEGERS.makeVariable("makespan");
    List<BooleanFormula> hard = new ArrayList<>();
    ListMultimap<Integer, Task> tasks = ArrayListMultimap.create();
    for (int job = 0; job < jobs; job++) {
      List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
      Collections.shuffle(route, random);
      IntegerFormula ready = INTEGERS.makeNumber(0);
      for (int machine : route) {
        IntegerFormula start = INTEGERS.makeVariable("start_" + job + "_" + machine);
        Task task = new Task(start, start.plus(1 + random.nextInt(99)));
        hard.add(start.ge(ready));
        tasks
            .get(machine)
            .forEach(
                other -> hard.add(other.end().le(task.start()).or(task.end().le(other.start()))));
        tasks.put(machine, task);
        ready = task.end();
      }
      hard.add(makespan.ge(ready));
    }
    return new OptimizationProblem(
        "Job shop of %d jobs, %d machines".formatted(jobs, machines),
        hard,
        List.of(),
        Optional.of(makespan));
  }
}
