package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Without its binding, a backend still tells its profile, and says what to add when it is used. */
class MissingBindingTest {
  static Stream<Arguments> backends() {
    return Stream.of(
        Arguments.of(Z3Backend.class, "tools.aqua:z3-turnkey"),
        Arguments.of(BitwuzlaBackend.class, "javasmt-solver-bitwuzla"));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void theMessageNamesTheArtifact(Class<?> type, String artifact) throws Exception {
    URL[] path =
        Stream.of(type, Backend.class, Op.class, ImmutableList.class)
            .map(member -> member.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> copy = loader.loadClass(type.getName());
      Object backend = copy.getConstructor().newInstance();
      assertThat(copy.getMethod("profile").invoke(backend).toString()).contains("BV_ADD");
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> copy.getMethod("version").invoke(backend))
            .isInstanceOf(InvocationTargetException.class)
            .cause()
            .hasMessageContaining(artifact);
      }
    }
  }
}
