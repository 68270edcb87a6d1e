package org.concordsmt.process.wire;

import java.math.BigInteger;
import java.util.Objects;

/** Reads what a {@link ByteSink} wrote. */
final class ByteSource {
  private final byte[] bytes;
  private int position;

  ByteSource(byte[] bytes) {
    this.bytes = bytes;
  }

  long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  long signed() {
    long folded = unsigned();
    return (folded >>> 1) ^ -(folded & 1);
  }

  int index() {
    return Math.toIntExact(unsigned());
  }

  /** Reads a count of things that follow, so that a damaged one cannot ask for a huge array. */
  int length() {
    return Objects.checkIndex(index(), bytes.length - position + 1);
  }

  String string() {
    char[] units = new char[length()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) unsigned();
    }
    return new String(units);
  }

  BigInteger bigInteger() {
    int length = length();
    position += length;
    return new BigInteger(bytes, position - length, length);
  }
}
