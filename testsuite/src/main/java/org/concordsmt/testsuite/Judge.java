package org.concordsmt.testsuite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Attempt.Check;

/** Compares the answers of several solvers to one script, and marks the rows at fault. */
final class Judge {
  private final List<Attempt> attempts;

  /** The first charge against each attempt, by its index. */
  private final Map<Integer, String> charges = new HashMap<>();

  private Judge(List<Attempt> attempts) {
    this.attempts = attempts;
  }

  static List<Row> judge(List<Attempt> attempts) {
    Judge judge = new Judge(attempts);
    int checks = attempts.stream().mapToInt(attempt -> attempt.checks().size()).max().orElse(0);
    for (int check = 0; check < checks; check++) {
      judge.compare(check);
    }
    return IntStream.range(0, attempts.size()).mapToObj(judge::sentence).toList();
  }

  /**
   * An answer that its own model or {@code :status} refutes is a finding already and accuses
   * nobody, except that a validated model refutes {@code unsat} whatever {@code :status} says.
   */
  private void compare(int check) {
    List<Integer> proven = who(check, c -> c.model() == ModelStatus.VALID);
    List<Integer> sat =
        who(
            check,
            c ->
                c.answer() == Verdict.SAT
                    && c.model() != ModelStatus.INVALID
                    && !c.againstStatus());
    List<Integer> unsat = who(check, c -> c.answer() == Verdict.UNSAT && !c.againstStatus());
    String place = "check " + (check + 1) + ": ";
    boolean certified = !who(check, Check::certified).isEmpty();
    if (!proven.isEmpty()) {
      charge(
          unsat,
          place
              + "unsat, but the model of "
              + names(proven)
              + " is valid"
              + (certified ? "; the unsat is certified too, which is a fault of Concord" : ""));
    } else if (certified) {
      charge(sat, place + "sat, but unsat is certified");
    } else if (!sat.isEmpty() && !unsat.isEmpty()) {
      String text =
          place + "sat by " + names(sat) + ", unsat by " + names(unsat) + ", and no model decides";
      charge(sat, text);
      charge(unsat, text);
    }
  }

  private List<Integer> who(int check, Predicate<Check> test) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < attempts.size(); i++) {
      List<Check> checks = attempts.get(i).checks();
      if (check < checks.size() && test.test(checks.get(check))) {
        found.add(i);
      }
    }
    return found;
  }

  private String names(List<Integer> indices) {
    return indices.stream()
        .map(i -> attempts.get(i).row().solver())
        .collect(Collectors.joining(" and "));
  }

  private void charge(List<Integer> indices, String text) {
    indices.forEach(i -> charges.putIfAbsent(i, text));
  }

  private Row sentence(int index) {
    Row row = attempts.get(index).row();
    String charge = charges.get(index);
    if (charge == null) {
      return row;
    }
    return row.toBuilder()
        .finding(Finding.NEW)
        .message(row.message().isEmpty() ? charge : charge + "; " + row.message())
        .build();
  }
}
