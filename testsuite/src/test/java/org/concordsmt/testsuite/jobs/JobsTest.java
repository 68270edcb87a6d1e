package org.concordsmt.testsuite.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobsTest {
  @Test
  void aSlowItemHoldsUpNoOther() {
    CountDownLatch others = new CountDownLatch(9);
    List<Integer> results = new ArrayList<>();
    Jobs.<Integer, Integer>run(
        2,
        IntStream.range(0, 10).iterator(),
        item ->
            item > 0 || Uninterruptibles.awaitUninterruptibly(others, Duration.ofMinutes(1))
                ? item
                : -1,
        result -> {
          results.add(result);
          others.countDown();
        });
    assertThat(results).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 0);
  }

  @Test
  void anExceptionEndsAnEndlessLoop() {
    Iterator<Integer> endless = Stream.iterate(5, i -> i - 1).iterator();
    assertThatThrownBy(() -> Jobs.<Integer, Integer>run(2, endless, i -> 1 / i, result -> {}))
        .isInstanceOf(ArithmeticException.class);
  }
}
