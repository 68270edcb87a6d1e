package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Service;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real solver whose checks are replaced, and whose sessions are counted. */
final class AlteredBackend implements Backend {
  private static final List<String> REGISTERED = new ArrayList<>();

  final List<SessionSettings> opened = new CopyOnWriteArrayList<>();
  final AtomicInteger open = new AtomicInteger();

  private final Backend real = Backends.resolve("z3");
  private final String name;
  private final SolverProfile profile;
  private final UnaryOperator<CheckResult> alter;

  private AlteredBackend(String name, UnaryOperator<CheckResult> alter, Feature... lacking) {
    this.name = name;
    this.alter = alter;
    this.profile = real.profile().withoutFeatures(lacking).withoutServices(Service.values());
  }

  static AlteredBackend register(
      String name, UnaryOperator<CheckResult> alter, Feature... lacking) {
    AlteredBackend backend = new AlteredBackend(name, alter, lacking);
    Backends.register(backend);
    REGISTERED.add(name);
    return backend;
  }

  /** Keeps these backends from showing among the installed solvers of other tests. */
  static final class Cleanup implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) {
      REGISTERED.forEach(Backends::unregister);
      REGISTERED.clear();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public SolverProfile profile() {
    return profile;
  }

  @Override
  public String version() {
    return real.version();
  }

  @Override
  public Session open(SessionSettings settings) {
    Session session = real.open(settings);
    opened.add(settings);
    open.incrementAndGet();
    return new Session() {
      private boolean reallySat;

      @Override
      public void push() {
        session.push();
      }

      @Override
      public void pop() {
        session.pop();
      }

      @Override
      public void add(BooleanFormula formula) {
        session.add(formula);
      }

      @Override
      public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
        CheckResult result = session.check(assumptions, Optional.empty());
        reallySat = result.isSat();
        return alter.apply(result);
      }

      @Override
      public List<BooleanFormula> failedAssumptions() {
        assertThat(settings.features()).contains(Feature.FAILED_ASSUMPTIONS);
        return session.failedAssumptions();
      }

      @Override
      public List<Optional<Formula>> values(List<Formula> formulas) {
        return reallySat
            ? session.values(formulas)
            : Lists.transform(
                formulas, formula -> Optional.of(ValueTerms.toTerm(Defaults.of(formula.sort()))));
      }

      @Override
      public void interrupt() {}

      @Override
      public void close() {
        session.close();
        open.decrementAndGet();
      }
    };
  }
}
