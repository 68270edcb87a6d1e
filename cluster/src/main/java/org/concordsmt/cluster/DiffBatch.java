package org.concordsmt.cluster;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.cluster.Inputs.Input;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Row;

/** A few scripts, each to be run on every solver. */
record DiffBatch(int number, List<Input> inputs, CampaignSolvers solvers)
    implements Campaign.Batch {
  private static final int LARGEST = 8;

  /** A small campaign still gets about this many tasks, to keep every core busy. */
  private static final int FEWEST_BATCHES = 64;

  /**
   * Deals scripts out like cards, since neighbours in a folder tend to be slow together. The result
   * depends on the scripts alone, so a campaign can resume on a cluster of another size.
   */
  static List<DiffBatch> plan(List<Input> inputs, CampaignSolvers solvers) {
    int size = Ints.constrainToRange(inputs.size() / FEWEST_BATCHES, 1, LARGEST);
    int count = IntMath.divide(inputs.size(), size, RoundingMode.UP);
    List<DiffBatch> batches = new ArrayList<>();
    for (int batch = 0; batch < count; batch++) {
      List<Input> hand =
          IntStream.iterate(batch, i -> i < inputs.size(), i -> i + count)
              .mapToObj(inputs::get)
              .toList();
      batches.add(new DiffBatch(batch, hand, solvers));
    }
    return batches;
  }

  @Override
  public List<Row> run(CampaignFolder folder) {
    DifferentialRunner runner = solvers.runner();
    return inputs.stream()
        .flatMap(input -> runner.run(folder.storage().source(input.name(), input.path())).stream())
        .toList();
  }
}
