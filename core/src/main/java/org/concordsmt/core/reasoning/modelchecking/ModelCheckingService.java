package org.concordsmt.core.reasoning.modelchecking;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Checks transition systems by {@link KInduction}. */
public record ModelCheckingService(
    ServiceProver prover, Optional<Duration> limit, IntConsumer progress)
    implements ModelChecker, TimedService {
  @Override
  public ModelChecker withTimeLimit(Duration time) {
    return new ModelCheckingService(prover, TimedService.limitOf(time), progress);
  }

  @Override
  public ModelChecker withProgress(IntConsumer finishedDepth) {
    return new ModelCheckingService(prover, limit, Objects.requireNonNull(finishedDepth));
  }

  @Override
  public List<ModelChecker.Result> check(TransitionSystem system, int depth) {
    int last = TimedService.depthOf(depth);
    return runOn(this::scratch, path -> new KInduction(system, path).check(last, progress));
  }
}
