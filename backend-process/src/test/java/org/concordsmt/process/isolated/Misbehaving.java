package org.concordsmt.process.isolated;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** A solver that does what the name of its newest assertion says. */
public final class Misbehaving implements BackendFamily, Backend {
  public Misbehaving() {}

  @Override
  public String prefix() {
    return "misbehaving";
  }

  @Override
  public Backend backend(String argument) {
    return this;
  }

  @Override
  public String name() {
    return "misbehaving:solver";
  }

  @Override
  public SolverProfile profile() {
    return SolverProfile.EMPTY;
  }

  @Override
  public String version() {
    return "in " + ProcessHandle.current().pid();
  }

  @Override
  public Session open(SessionSettings settings) {
    return new Obedient();
  }

  private static final class Obedient implements Session {
    private final List<ByteBuffer> hoard = new ArrayList<>();
    private volatile boolean interrupted;
    private String order = "";

    @Override
    public void push() {}

    @Override
    public void pop() {}

    @Override
    public void add(BooleanFormula formula) {
      order = formula.name().orElse("");
    }

    @Override
    public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
      PrintStream rawOutput =
          new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
      switch (order) {
        case "chatter" -> rawOutput.print("unsat\n".repeat(100_000));
        case "die" -> {
          rawOutput.println("famous last words");
          Runtime.getRuntime().halt(134);
        }
        case "refuse" -> throw new UnsupportedFeatureException("no such feature");
        case "bug" -> throw new IllegalStateException("a bug");
        case "hoard" ->
            IntStream.range(0, 100)
                .forEach(
                    i -> {
                      hoard.add(ByteBuffer.allocateDirect(8 << 20));
                      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
                    });
        case "hang", "wait" -> {
          leaveTemporaryFile();
          while (order.equals("hang") || !interrupted) {
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(5));
          }
        }
        default -> {}
      }
      return CheckResult.sat();
    }

    private static void leaveTemporaryFile() {
      try {
        Files.writeString(Path.of(System.getProperty("java.io.tmpdir"), "busy"), "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public List<Optional<Formula>> values(List<Formula> formulas) {
      return Collections.nCopies(formulas.size(), Optional.of(Terms.TRUE));
    }

    @Override
    public void interrupt() {
      interrupted = true;
    }

    @Override
    public void close() {}
  }
}
