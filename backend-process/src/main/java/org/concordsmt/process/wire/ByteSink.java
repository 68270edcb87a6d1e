package org.concordsmt.process.wire;

import java.math.BigInteger;
import java.util.Arrays;

/** A growing buffer of variable-length numbers. */
final class ByteSink {
  private byte[] bytes = new byte[256];
  private int size;

  void unsigned(long value) {
    reserve(10);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
  }

  void signed(long value) {
    unsigned((value << 1) ^ (value >> 63));
  }

  @SuppressWarnings("EnumOrdinal") // The two sides compare their tables when a worker starts.
  void constant(Enum<?> constant) {
    unsigned(constant.ordinal());
  }

  /** Writes UTF-16 units, since names may hold lone surrogates that no charset keeps. */
  void string(String text) {
    unsigned(text.length());
    for (int i = 0; i < text.length(); i++) {
      unsigned(text.charAt(i));
    }
  }

  void bigInteger(BigInteger value) {
    byte[] digits = value.toByteArray();
    unsigned(digits.length);
    reserve(digits.length);
    System.arraycopy(digits, 0, bytes, size, digits.length);
    size += digits.length;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, Math.addExact(size, more)));
    }
  }
}
