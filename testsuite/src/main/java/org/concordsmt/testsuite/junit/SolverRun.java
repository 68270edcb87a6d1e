package org.concordsmt.testsuite.junit;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Support;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;

/** One run of a test on one solver: decides whether it runs, injects, and closes. */
final class SolverRun
    implements TestTemplateInvocationContext,
        ExecutionCondition,
        ParameterResolver,
        AfterEachCallback {
  private final String solver;
  private final SolverTest test;
  private final Optional<String> obstacle;
  private @Nullable SolverContext context;
  private @Nullable ProverEnvironment prover;

  SolverRun(String solver, SolverTest test, Optional<String> obstacle) {
    this.solver = solver;
    this.test = test;
    this.obstacle = obstacle;
  }

  @Override
  public String getDisplayName(int invocationIndex) {
    return solver;
  }

  @Override
  public List<Extension> getAdditionalExtensions() {
    return List.of(this);
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext unused) {
    return obstacle
        .or(this::lack)
        .map(ConditionEvaluationResult::disabled)
        .orElse(ConditionEvaluationResult.enabled(solver + " has all that the test requires"));
  }

  private Optional<String> lack() {
    try (SolverContext probe = SolverContextFactory.createSolverContext(solver)) {
      Capabilities capabilities = probe.getCapabilities();
      String lacking =
          Stream.of(
                  refused(test.theories(), capabilities::support),
                  refused(test.operators(), capabilities::support),
                  refused(test.features(), capabilities::support),
                  refused(test.services(), capabilities::support))
              .flatMap(Function.identity())
              .collect(Collectors.joining(", "));
      return lacking.isEmpty() ? Optional.empty() : Optional.of(solver + " lacks " + lacking);
    }
  }

  private static <T extends Enum<T>> Stream<String> refused(
      T[] required, Function<T, Support> support) {
    return Arrays.stream(required)
        .filter(need -> support.apply(need) == Support.REFUSED)
        .map(Enum::name);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext unused) {
    Class<?> type = parameter.getParameter().getType();
    return List.of(
                SolverContext.class,
                ProverEnvironment.class,
                Capabilities.class,
                FormulaManager.class)
            .contains(type)
        || managerGetter(type).isPresent();
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext unused) {
    if (context == null) {
      context = SolverContextFactory.createSolverContext(solver);
    }
    Class<?> type = parameter.getParameter().getType();
    if (type == ProverEnvironment.class) {
      if (prover == null) {
        prover = context.newProverEnvironment();
      }
      return prover;
    }
    FormulaManager formulas = context.getFormulaManager();
    return type == SolverContext.class
        ? context
        : type == Capabilities.class
            ? context.getCapabilities()
            : type == FormulaManager.class
                ? formulas
                : ReflectionSupport.invokeMethod(managerGetter(type).orElseThrow(), formulas);
  }

  private static Optional<Method> managerGetter(Class<?> type) {
    return Arrays.stream(FormulaManager.class.getMethods())
        .filter(
            method ->
                method.getReturnType() == type
                    && method.getParameterCount() == 0
                    && method.getName().startsWith("get"))
        .findFirst();
  }

  @Override
  public void afterEach(ExtensionContext unused) {
    if (context != null) {
      context.close();
    }
  }
}
