package org.concordsmt.testsuite.junit;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.core.solving.registry.SolverStrings;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** Turns a {@link SolverTest} into one run for each solver. */
final class SolverTestProvider implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), SolverTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    SolverTest test =
        AnnotationSupport.findAnnotation(context.getTestMethod(), SolverTest.class).orElseThrow();
    List<String> named =
        test.solvers().length > 0
            ? List.of(test.solvers())
            : context
                .getConfigurationParameter("concord.test.solvers")
                .map(SolverStrings::split)
                .orElse(List.of());
    if (!named.isEmpty()) {
      return named.stream().map(solver -> new SolverRun(solver, test, Optional.empty()));
    }
    Map<String, Optional<String>> obstacles =
        Maps.toMap(SolverContextFactory.installedSolvers(), SolverTestProvider::whyUnavailable);
    if (obstacles.values().stream().allMatch(Optional::isPresent)) {
      throw new SolverUnavailableException(
          "no solver can run this test: add org.concordsmt:concord-all to the test class path. "
              + obstacles.values().stream()
                  .flatMap(Optional::stream)
                  .collect(Collectors.joining("; ")));
    }
    return obstacles.entrySet().stream()
        .map(entry -> new SolverRun(entry.getKey(), test, entry.getValue()));
  }

  private static Optional<String> whyUnavailable(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      context.getVersion();
      return Optional.empty();
    } catch (SolverUnavailableException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
