package org.concordsmt.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.report.JsonLines;
import org.concordsmt.testsuite.report.Status;

/** A running Spark application that fills one folder. */
final class Campaign implements AutoCloseable {
  /** One task's share of the work. */
  interface Batch extends Serializable {
    int number();

    /** Tells whether there is time for this batch; if not, it is left for a resumed run. */
    default boolean mayStart() {
      return true;
    }

    /** Runs on an executor. It may run again after a failure, so it only publishes files. */
    List<Row> run(CampaignFolder folder) throws IOException;
  }

  /** What the driver learns of a row. */
  record Kind(String solver, Status status, boolean unreadable) implements Serializable {
    /** Spark sends a key to the task that its hash names, and an enum's differs between JVMs. */
    @Override
    public int hashCode() {
      return Objects.hash(solver, status.name(), unreadable);
    }
  }

  /** Reading a batch's rows is quick, so one task reads many. */
  private static final int BATCHES_PER_READER = 200;

  private final JavaSparkContext spark;
  private final Broadcast<CampaignFolder> folder;

  Campaign(SparkConf settings, CampaignFolder folder) {
    this.spark = new JavaSparkContext(settings);
    this.folder = spark.broadcast(folder);
  }

  Broadcast<CampaignFolder> folder() {
    return folder;
  }

  <T extends Serializable> Broadcast<T> broadcast(T value) {
    return spark.broadcast(value);
  }

  int cores() {
    return spark.defaultParallelism();
  }

  /** Runs batches, one task each. */
  void run(List<? extends Batch> batches) {
    if (batches.isEmpty()) {
      return;
    }
    Broadcast<CampaignFolder> shared = folder;
    spark
        .parallelize(List.<Batch>copyOf(batches), batches.size())
        .foreach(
            batch -> {
              CampaignFolder out = shared.value();
              // An executor may die after its batch is stored and before Spark hears of it.
              if (batch.mayStart() && !out.isFinished(batch.number())) {
                out.finish(batch.number(), batch.run(out));
              }
            });
  }

  /** Has an executor run one script on one solver, and returns the row without storing it. */
  Row measure(Inputs.Input input, String solver, CampaignSolvers solvers) {
    Broadcast<CampaignFolder> shared = folder;
    String line =
        spark
            .parallelize(List.of(input), 1)
            .map(
                one ->
                    JsonLines.line(
                        solvers
                            .runner()
                            .withSolvers(List.of(solver))
                            .run(shared.value().storage().source(one.name(), one.path()))
                            .get(0)))
            .first();
    return JsonLines.read(ScriptSource.ofText(input.name(), line), warning -> {}).get(0);
  }

  /** Has the executors count the stored rows, those of earlier runs too. */
  Map<Kind, Long> count() throws IOException {
    Broadcast<CampaignFolder> shared = folder;
    return finishedBatches()
        .flatMap(batch -> shared.value().rows(batch).iterator())
        .map(row -> new Kind(row.solver(), Status.of(row), row.unreadable()))
        .countByValue();
  }

  JavaRDD<Integer> finishedBatches() throws IOException {
    List<Integer> finished = folder.value().finishedBatches();
    return spark.parallelize(finished, finished.size() / BATCHES_PER_READER + 1);
  }

  @Override
  public void close() {
    spark.close();
  }
}
