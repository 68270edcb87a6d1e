package org.concordsmt.process.wire;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;

/**
 * Messages on a stream that others write to as well: native solvers and the JVM print to standard
 * output, and Java cannot stop them. A message is a marker, its length, a checksum and its bytes.
 * Whatever stands between messages is noise.
 */
public final class Frames {
  private final long marker;

  /** Creates the framing for a marker, which should be random so that no printed text holds it. */
  public Frames(long marker) {
    this.marker = marker;
  }

  /** Writes and flushes a message. */
  public void write(OutputStream out, byte[] message) throws IOException {
    out.write(
        ByteBuffer.allocate(16)
            .putLong(marker)
            .putInt(message.length)
            .putInt(checksum(message))
            .array());
    out.write(message);
    out.flush();
  }

  /**
   * Reads the next message, and hands each byte before it to {@code noise}.
   *
   * @throws IOException at the end of the stream, or if the message is damaged
   */
  public byte[] read(InputStream in, IntConsumer noise) throws IOException {
    skipToMarker(in, noise);
    DataInputStream data = new DataInputStream(in);
    int length = data.readInt();
    int checksum = data.readInt();
    byte[] message = data.readNBytes(Math.max(length, 0));
    if (message.length != length || checksum(message) != checksum) {
      throw new IOException("a message arrived damaged");
    }
    return message;
  }

  private void skipToMarker(InputStream in, IntConsumer noise) throws IOException {
    long window = 0;
    int held = 0;
    while (held < Long.BYTES || window != marker) {
      int next = in.read();
      if (next < 0) {
        while (held > 0) {
          held--;
          noise.accept((int) (window >>> (8 * held)) & 0xFF);
        }
        throw new EOFException();
      }
      if (held == Long.BYTES) {
        noise.accept((int) (window >>> 56));
      } else {
        held++;
      }
      window = window << 8 | next;
    }
  }

  private static int checksum(byte[] message) {
    CRC32 crc = new CRC32();
    crc.update(message);
    return (int) crc.getValue();
  }
}
