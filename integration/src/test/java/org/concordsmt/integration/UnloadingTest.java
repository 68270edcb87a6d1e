package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

/** An application server can drop the class loader of Concord, and load Concord again. */
class UnloadingTest {
  /** What a deployed application does. */
  public static final class Application implements Function<String, Object> {
    @Override
    public Object apply(String solver) {
      BitvectorFormula x = FormulaManager.create().makeVariable(Sort.bitvector(8), "x");
      return Questions.create(solver)
          .findModel(x.times(x).times(x).eq(93))
          .orElseThrow()
          .evaluate(x);
    }
  }

  /** Deploys the application once for each solver, and tells which loaders were collected. */
  public static void main(String[] solvers) throws Exception {
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (String solver : solvers) {
      loaders.add(deploy(solver));
    }
    // Java 17 keeps the class of the last record that it compared, so that has to be a later one.
    deploy(solvers[0]);
    for (int tries = 0;
        tries < 300 && !loaders.stream().allMatch(loader -> loader.refersTo(null));
        tries++) {
      Thread.sleep(300);
      System.gc();
    }
    loaders.forEach(loader -> System.out.println(loader.refersTo(null) ? "unloaded" : "kept"));
  }

  private static WeakReference<ClassLoader> deploy(String solver) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader server = Thread.currentThread().getContextClassLoader();
    URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> application = loader.loadClass(Application.class.getName());
    System.out.println(
        application
            .getMethod("apply", String.class)
            .invoke(application.getConstructor().newInstance(), solver));
    Thread.currentThread().setContextClassLoader(server);
    return new WeakReference<>(loader);
  }

  @Test
  void theLoaderGoesOnceItsThreadsHaveEnded() throws IOException {
    assertThat(Jvm.output(List.of(), UnloadingTest.class, "z3", "cvc5").lines())
        .containsExactly("165", "165", "165", "unloaded", "unloaded");
  }
}
