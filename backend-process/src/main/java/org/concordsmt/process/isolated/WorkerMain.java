package org.concordsmt.process.isolated;

import com.google.common.primitives.Longs;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.session.Threads;
import org.concordsmt.process.ExecutableSolvers;
import org.concordsmt.process.wire.Codec;
import org.concordsmt.process.wire.Frames;
import org.concordsmt.spi.Backend;
import org.jspecify.annotations.Nullable;

/**
 * A worker JVM. The main thread only listens, so that it notices an interrupt, or the death of the
 * parent, whatever the solver is doing.
 */
public final class WorkerMain {

  private static final int FAILED = 70;

  private final Frames frames;
  private final Path folder;
  private final OutputStream replies =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
  private final BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
  private volatile @Nullable ServedSession current;

  private WorkerMain(Frames frames, Path folder) {
    this.frames = frames;
    this.folder = folder;
  }

  /**
   * Serves the parent. The arguments are the solver, the marker of frames, the work folder and any
   * {@link Launch#registration()}.
   */
  public static void main(String[] arguments) {
    WorkerMain worker =
        new WorkerMain(new Frames(Long.parseLong(arguments[1])), Path.of(arguments[2]));
    if (arguments.length > 3) {
      ExecutableSolvers.register(
          arguments[0],
          List.of(arguments).subList(4, arguments.length),
          List.of(arguments[3].split(",", -1)));
    }
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    Runtime.getRuntime().addShutdownHook(new Thread(worker::cleanUp));
    Thread solver =
        new Thread(
            null, () -> worker.solve(arguments[0]), "concord-worker", Threads.SOLVER_STACK_BYTES);
    solver.setUncaughtExceptionHandler(
        (thread, failure) -> {
          System.err.println(failure);
          worker.exit(FAILED);
        });
    solver.start();
    ResidentMemory.volunteerForKilling();
    worker.listen();
  }

  private void listen() {
    try (InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in))) {
      while (true) {
        byte[] frame = frames.read(in, System.err::write);
        ServedSession session = current;
        if (frame[0] != Protocol.INTERRUPT) {
          requests.add(frame);
        } else if (session != null
            && session.number() == Longs.fromByteArray(Protocol.body(frame))) {
          session.interrupt();
        }
      }
    } catch (IOException parentIsGone) {
      exit(0);
    }
  }

  private void solve(String solver) {
    try {
      Backend backend;
      try {
        backend = Backends.resolve(solver);
        reply(new Codec().encode(List.of(Codec.fingerprint(), backend.version())));
      } catch (RuntimeException | LinkageError e) {
        frames.write(replies, Failures.encode(e));
        return;
      }
      for (long number = 0; ; number++) {
        serve(new ServedSession(backend, number));
      }
    } catch (IOException | InterruptedException parentIsGone) {
      exit(0);
    }
  }

  private void serve(ServedSession session) throws IOException, InterruptedException {
    current = session;
    for (byte[] frame = requests.take(); frame[0] != Protocol.CLOSE; frame = requests.take()) {
      try {
        reply(session.serve(Protocol.body(frame)));
      } catch (RuntimeException
          | StackOverflowError
          | OutOfMemoryError
          | AssertionError
          | LinkageError e) {
        frames.write(replies, Failures.encode(e));
      }
    }
    session.close();
    reply(new byte[0]);
  }

  private void reply(byte[] result) throws IOException {
    frames.write(replies, Protocol.frame(Protocol.RESULT, result));
  }

  private void cleanUp() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    WorkFolders.remove(folder);
  }

  private void exit(int status) {
    cleanUp();
    Runtime.getRuntime().halt(status);
  }
}
