package org.concordsmt.testsuite.input;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The compressed formats. They are told by their first bytes, so a wrong ending does no harm. */
public enum Compression {
  GZIP(".gz", 0x1f, 0x8b),
  BZIP2(".bz2", 'B', 'Z', 'h'),
  XZ(".xz", 0xfd, '7', 'z', 'X', 'Z', 0),
  ZSTANDARD(".zst", 0x28, 0xb5, 0x2f, 0xfd);

  private static final int LONGEST_MAGIC = 6;

  /** Twice the dictionary of {@code xz -9}. */
  private static final int XZ_MEMORY_LIMIT_KIB = 128 << 10;

  private final String ending;
  private final String magic;

  Compression(String ending, int... magic) {
    this.ending = ending;
    this.magic = new String(magic, 0, magic.length);
  }

  /** Returns a file name in lower case and without the ending of a compressed format. */
  public static String plainName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Compression format : values()) {
      if (lower.endsWith(format.ending)) {
        return lower.substring(0, lower.length() - format.ending.length());
      }
    }
    return lower;
  }

  /** Returns the plain bytes of a stream that may be compressed, and closes it on failure. */
  public static InputStream decompress(InputStream stored) throws IOException {
    try {
      InputStream buffered = new BufferedInputStream(stored);
      buffered.mark(LONGEST_MAGIC);
      String start = new String(buffered.readNBytes(LONGEST_MAGIC), StandardCharsets.ISO_8859_1);
      buffered.reset();
      for (Compression format : values()) {
        if (start.startsWith(format.magic)) {
          return new Decompressed(format, buffered);
        }
      }
      return buffered;
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  InputStream decoder(InputStream stored) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPInputStream(stored, 1 << 16);
      case BZIP2 -> Codecs.bzip2(stored);
      case XZ -> Codecs.xz(stored);
      case ZSTANDARD -> Codecs.zstandard(stored);
    };
  }

  /** A class apart, so that reading a plain file opens none of these libraries' jars. */
  private static final class Codecs {
    static InputStream bzip2(InputStream stored) throws IOException {
      return new BZip2CompressorInputStream(stored, /* decompressConcatenated= */ true);
    }

    static InputStream xz(InputStream stored) throws IOException {
      return new XZInputStream(stored, XZ_MEMORY_LIMIT_KIB);
    }

    static InputStream zstandard(InputStream stored) {
      return new ZstdInputStream(stored);
    }

    private Codecs() {}
  }
}
