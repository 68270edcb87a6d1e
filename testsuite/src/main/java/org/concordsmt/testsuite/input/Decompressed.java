package org.concordsmt.testsuite.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.concordsmt.api.LimitExceededException;

/** Decoded bytes, up to a limit, with errors that name the format. */
final class Decompressed extends InputStream {
  private static final String LIMIT_PROPERTY = "concord.limit.decompressedBytes";
  private static final long DEFAULT_LIMIT = 2L << 30;

  private final long limit = Long.getLong(LIMIT_PROPERTY, DEFAULT_LIMIT);
  private final Compression format;
  private final InputStream decoder;
  private long count;

  Decompressed(Compression format, InputStream stored) throws IOException {
    this.format = format;
    try {
      decoder = format.decoder(stored);
    } catch (IOException e) {
      throw damaged(format, e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read;
    try {
      read = decoder.read(buffer, offset, length);
    } catch (IOException | RuntimeException e) {
      // The Zstandard decoder reports bad data with unchecked exceptions.
      throw damaged(format, e);
    }
    count += Math.max(read, 0);
    if (count > limit) {
      throw new LimitExceededException(
          "the decompressed size is past the limit of "
              + limit
              + " bytes (system property "
              + LIMIT_PROPERTY
              + ")");
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private static IOException damaged(Compression format, Exception cause) {
    String name = format.name().toLowerCase(Locale.ROOT);
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new IOException("the " + name + " data is cut off or damaged" + detail, cause);
  }
}
