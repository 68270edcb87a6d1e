package org.concordsmt.benchmarks.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;

/** The loop of a measured JVM: one request on each line of input, and one reply to each. */
public final class RequestLoop {
  /** Starts a reply, which sets it apart from whatever a solver prints. */
  public static final String REPLY = "reply ";

  private static final long STACK_BYTES = 1L << 30;

  private RequestLoop() {}

  /** Answers requests until the input ends, on a stack that is deep enough for any library. */
  public static void serve(UnaryOperator<String> handler) {
    Thread server =
        new Thread(
            null,
            () -> {
              try (BufferedReader in =
                  new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                  System.out.println(REPLY + handler.apply(line));
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            "requests",
            STACK_BYTES);
    server.start();
  }
}
