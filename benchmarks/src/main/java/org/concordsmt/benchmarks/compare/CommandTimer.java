package org.concordsmt.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.concordsmt.benchmarks.work.CorpusServer;

/** Times whole runs of the {@code concord} command. */
record CommandTimer(Path launcher) {
  private static final int STARTS = 7;
  private static final int DIFF_ROUNDS = 3;

  Times startUp(String solver, Path script) throws IOException, InterruptedException {
    List<Double> millis = new ArrayList<>();
    for (int i = 0; i <= STARTS; i++) {
      millis.add(time(List.of("solve", "--solver", solver, script.toString()), 0));
    }
    // The first start fills the caches.
    return new Times(millis.subList(1, millis.size()));
  }

  /**
   * Runs {@code diff} with one job and with two, in turn. A script that runs into the limit takes
   * the same time on a busy machine, so those that every solver answers are also timed alone.
   */
  MarkdownTable jobs(List<String> solvers, Collection<Path> all, Collection<Path> answered)
      throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable("Scripts", "`--jobs 1`, ms", "`--jobs 2`, ms", "Rate of two over one");
    table.row(jobsRow("all " + Times.count(all.size()), solvers, all, 1));
    if (!answered.isEmpty()) {
      String title = "the " + Times.count(answered.size()) + " that every solver answers";
      table.row(jobsRow(title, solvers, answered, DIFF_ROUNDS));
    }
    return table;
  }

  private String[] jobsRow(String title, List<String> solvers, Collection<Path> scripts, int rounds)
      throws IOException, InterruptedException {
    List<Double> one = new ArrayList<>();
    List<Double> two = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      one.add(diff(solvers, 1, scripts));
      two.add(diff(solvers, 2, scripts));
    }
    return new String[] {
      title,
      new Times(one).withSpread(),
      new Times(two).withSpread(),
      Times.ratio(new Times(one).median(), new Times(two).median())
    };
  }

  private double diff(List<String> solvers, int jobs, Collection<Path> scripts)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("diff", "--solvers", String.join(",", solvers), "--jobs=" + jobs));
    arguments.add("--timeout=" + CorpusServer.LIMIT.toMillis() + "ms");
    scripts.forEach(script -> arguments.add(script.toString()));
    // A finding is the solvers' affair, and no failure of the run.
    return time(arguments, 1);
  }

  private double time(List<String> arguments, int worstStatus)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(launcher.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.command().addAll(arguments);
    long start = System.nanoTime();
    int status = command.start().waitFor();
    if (status > worstStatus) {
      throw new IOException("concord " + arguments.get(0) + " ended with status " + status);
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
