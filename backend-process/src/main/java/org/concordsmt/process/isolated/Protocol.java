package org.concordsmt.process.isolated;

import java.util.Arrays;
import org.concordsmt.spi.Session;

/**
 * What a parent and its worker say to each other. The worker speaks first, with a greeting. From
 * then on it answers each batch of calls with one reply.
 */
final class Protocol {
  /**
   * The first byte of a frame: the rest is a list of calls, each a list of a name and arguments.
   */
  static final byte CALLS = 0;

  /** The rest is the number of the session to interrupt. There is no reply. */
  static final byte INTERRUPT = 1;

  /** Ends the session and forgets the nodes that it has seen. */
  static final byte CLOSE = 2;

  /** The rest is the result of the last call. */
  static final byte RESULT = 3;

  /** The rest is an exception, which does not depend on earlier messages. */
  static final byte FAILURE = 4;

  /** The methods of {@link Session}, and its opening. */
  enum Call {
    OPEN,
    PUSH,
    POP,
    ADD,
    CHECK,
    STEERED_CHECK,
    HAS_CANDIDATE_MODEL,
    REOPEN_WITH,
    CAN_CONTINUE,
    FAILED_ASSUMPTIONS,
    VALUES,
    UNIVERSE,
    HEAP,
    ASK
  }

  private Protocol() {}

  static byte[] frame(byte kind, byte[] body) {
    byte[] frame = new byte[body.length + 1];
    frame[0] = kind;
    System.arraycopy(body, 0, frame, 1, body.length);
    return frame;
  }

  static byte[] body(byte[] frame) {
    return Arrays.copyOfRange(frame, 1, frame.length);
  }
}
