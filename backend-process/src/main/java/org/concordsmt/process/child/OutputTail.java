package org.concordsmt.process.child;

import java.nio.charset.StandardCharsets;

/** The last few thousand bytes that a process printed, however much it prints. */
public final class OutputTail {
  private static final int CAPACITY = 2048;

  private final byte[] ring = new byte[CAPACITY];
  private long count;

  /** Adds one byte. */
  public synchronized void add(int value) {
    ring[(int) (count++ % CAPACITY)] = (byte) value;
  }

  synchronized void add(byte[] bytes, int length) {
    for (int i = Math.max(0, length - CAPACITY); i < length; i++) {
      add(bytes[i]);
    }
  }

  /** Forgets what was printed so far. */
  public synchronized void clear() {
    count = 0;
  }

  /** Returns the text, with a question mark for each control character but line ends and tabs. */
  public synchronized String text() {
    byte[] bytes = new byte[(int) Math.min(count, CAPACITY)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ring[(int) ((count - bytes.length + i) % CAPACITY)];
    }
    return new String(bytes, StandardCharsets.UTF_8)
        .replaceAll("[\\p{Cntrl}&&[^\r\n\t]]", "?")
        .strip();
  }
}
