package org.concordsmt.integration.prover;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Quirk;
import org.concordsmt.testsuite.bugs.KnownBug;

/** Writes the manual's page of known defects from their records. */
final class DefectList {
  private static final String INTRODUCTION =
      """
      # Known defects

      These are the inputs on which a solver is known to answer wrongly, crash or take all memory, each with what Concord does about it.
      [Theories](theories.md#known-defects-of-the-solvers) tells which wrong answers can still reach you. The page is made from the
      [files of known bugs](testing-solvers.md#known-bugs) in the backends, which hold a reproducer for each entry.
      """;

  private DefectList() {}

  static String of(List<Backend> backends, List<KnownBug> bugs) {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Backend backend : backends) {
      page.append("\n## ").append(backend.name()).append("\n\n");
      bugs.stream()
          .filter(bug -> bug.isOf(backend.name()))
          .sorted(Comparator.comparing(KnownBug::id))
          .forEach(bug -> page.append(entry(bug)));
    }
    return page.toString();
  }

  private static String entry(KnownBug bug) {
    List<String> sentences = new ArrayList<>(List.of(bug.reason().replaceAll("[*<_]", "\\\\$0")));
    bug.quirks().stream().map(DefectList::remedy).distinct().forEach(sentences::add);
    if (bug.quirks().isEmpty()) {
      sentences.add("The validation of the model sets the answer aside.");
    }
    if (bug.fields().containsKey("verdict")) {
      sentences.add(
          bug.fields().get("verdict").equals("auto")
              ? "Under `auto`, another solver answers."
              : "The result may be `unknown`.");
    }
    if (bug.fields().containsKey("upstream")) {
      sentences.add("See [its report](" + bug.fields().get("upstream") + ").");
    }
    return "- **%s** (%s; %s). %s\n"
        .formatted(bug.id(), bug.symptom(), bug.solver(), String.join(" ", sentences));
  }

  private static String remedy(Quirk quirk) {
    String options =
        "`"
            + Joiner.on("`, `").withKeyValueSeparator("=").join(new TreeMap<>(quirk.options()))
            + "`";
    return switch (quirk.remedy()) {
      case REWRITE -> "Concord rewrites the term.";
      case SET_OPTIONS -> "Concord sets " + options + ".";
      case VALIDATE_SAT -> "The validation of the model sets the answer aside.";
      case REQUIRE_VALID_MODEL -> "A `sat` stands only with a valid model.";
      case CONFIRM_UNSAT ->
          quirk.tactics().isEmpty()
              ? "An `unsat` is confirmed under " + options + "."
              : "An `unsat` is confirmed without the tactic.";
      case RUN_ALONE -> "Such queries run one at a time.";
      case RUN_IN_WORKER -> "Such a query runs in a worker.";
      case REFUSE -> "Concord refuses the formula.";
    };
  }
}
