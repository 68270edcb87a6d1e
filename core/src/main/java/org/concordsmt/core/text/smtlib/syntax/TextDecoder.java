package org.concordsmt.core.text.smtlib.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. A byte that
 * is no UTF-8 counts as Latin-1. It waits for no more input than the next character needs.
 */
public final class TextDecoder extends Reader {
  private final InputStream input;
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
  private final CharBuffer characters = CharBuffer.allocate(8192).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;

  /** Decodes a stream, which {@link #close} closes. */
  public TextDecoder(InputStream input) {
    this.input = input;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!characters.hasRemaining()) {
      decode();
    }
    int count = Math.min(length, characters.remaining());
    characters.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void decode() throws IOException {
    if (decoder == null) {
      decoder = detect().newDecoder();
    }
    characters.clear();
    while (characters.position() == 0 && (bytes.hasRemaining() || !ended)) {
      CoderResult result = decoder.decode(bytes, characters, false);
      if (characters.position() > 0) {
        break;
      }
      if (result.isError() || (ended && bytes.hasRemaining())) {
        if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
          throw new IOException("the UTF-16 text is broken or cut off");
        }
        characters.put((char) (bytes.get() & 0xFF));
      } else {
        fill();
      }
    }
    characters.flip();
  }

  private Charset detect() throws IOException {
    while (bytes.remaining() < 2 && !ended) {
      fill();
    }
    int first = bytes.remaining() < 2 ? -1 : bytes.get(0) & 0xFF;
    int second = bytes.remaining() < 2 ? -1 : bytes.get(1) & 0xFF;
    if ((first == 0xFE && second == 0xFF) || (first == 0 && startsText(second))) {
      return StandardCharsets.UTF_16BE;
    }
    if ((first == 0xFF && second == 0xFE) || (startsText(first) && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (!startsText(first) && IntStream.range(0, bytes.limit()).anyMatch(i -> bytes.get(i) == 0)) {
      throw new IOException("this is a binary file, not text");
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsText(int c) {
    return "({; \t\r\n123456789".indexOf(c) >= 0;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
