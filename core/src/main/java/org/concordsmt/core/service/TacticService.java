package org.concordsmt.core.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.spi.Requests;

/** Has the solver apply one of its tactics. */
record TacticService(ServiceProver prover, Optional<Duration> limit)
    implements Tactics, TimedService {
  @Override
  public Tactics withTimeLimit(Duration time) {
    return new TacticService(prover, TimedService.limitOf(time));
  }

  @Override
  public List<Tactics.Goal> apply(Tactic tactic) {
    return run(() -> askCopy(List.of(), new Requests.ApplyTactic(tactic)));
  }
}
