package org.concordsmt.core.reasoning.modelchecking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.concordsmt.api.ModelChecker;

/** Tells the caller of each depth that is finished and each property that is decided, once. */
final class Reporter {
  private final List<Goal> goals;
  private final List<Goal> unreported;
  private final int depth;
  private final IntConsumer progress;
  private final Consumer<? super ModelChecker.Outcome> listener;
  private int finished = -1;

  Reporter(
      List<Goal> goals,
      int depth,
      IntConsumer progress,
      Consumer<? super ModelChecker.Outcome> listener) {
    this.goals = goals;
    this.unreported = new ArrayList<>(goals);
    this.depth = depth;
    this.progress = progress;
    this.listener = listener;
  }

  void report() {
    List<ModelChecker.Outcome> found = new ArrayList<>();
    unreported.removeIf(goal -> goal.finding().map(found::add).orElse(false));
    int reached =
        unreported.stream()
            .mapToInt(Goal::cleared)
            .min()
            .orElseGet(
                () ->
                    goals.stream()
                        .flatMap(goal -> goal.finding().stream())
                        .mapToInt(finding -> finding.result().depth())
                        .max()
                        .orElse(-1));
    while (finished < Math.min(reached, depth)) {
      progress.accept(++finished);
    }
    found.forEach(listener);
  }
}
