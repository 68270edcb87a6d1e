package org.concordsmt.testsuite.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.concordsmt.api.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class InputTest {
  private static final byte[] SCRIPT =
      "(assert true)\n".repeat(500).getBytes(StandardCharsets.UTF_8);

  private static byte[] compress(Compression format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case GZIP -> new GZIPOutputStream(bytes);
          case BZIP2 -> new BZip2CompressorOutputStream(bytes);
          case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
          case ZSTANDARD -> new ZstdOutputStream(bytes);
        }) {
      out.write(SCRIPT);
    }
    return bytes.toByteArray();
  }

  private static byte[] read(byte[] stored) throws IOException {
    try (InputStream in = Compression.decompress(new ByteArrayInputStream(stored))) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @EnumSource
  void compressedBytesReadAsThePlainOnes(Compression format) throws IOException {
    assertThat(read(compress(format))).isEqualTo(SCRIPT);
  }

  @ParameterizedTest
  @EnumSource
  void aCutNamesTheFormat(Compression format) throws IOException {
    byte[] stored = compress(format);
    for (int length = 6; length < stored.length; length++) {
      byte[] cut = Arrays.copyOf(stored, length);
      assertThatThrownBy(() -> read(cut), "at %d of %d", length, stored.length)
          .isInstanceOf(IOException.class)
          .hasMessageContaining(format.name().toLowerCase(Locale.ROOT) + " data is cut off");
    }
  }

  @Test
  void decompressionStopsAtTheLimit() throws IOException {
    byte[] stored = compress(Compression.GZIP);
    System.setProperty("concord.limit.decompressedBytes", "1000");
    try {
      assertThatThrownBy(() -> read(stored))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContaining("1000 bytes");
      assertThat(read(SCRIPT)).isEqualTo(SCRIPT);
    } finally {
      System.clearProperty("concord.limit.decompressedBytes");
    }
  }

  @Test
  void foldersGiveTheirScriptsOnceAndNamedFilesAreTakenAsTheyAre(@TempDir Path folder)
      throws IOException {
    Files.createDirectories(folder.resolve("sub folder"));
    for (String name : List.of("B.SMT2", "a.btor2.GZ", "sub folder/c.sy", "notes.txt", "rows.gz")) {
      Files.createFile(folder.resolve(name));
    }
    Files.createSymbolicLink(folder.resolve("sub folder/loop"), folder);
    List<Path> named =
        List.of(
            folder,
            folder.resolve("./B.SMT2"),
            folder.resolve("notes.txt"),
            folder.resolve("missing"));
    assertThat(ScriptFiles.find(named).stream().map(file -> folder.relativize(file).toString()))
        .containsExactly("B.SMT2", "a.btor2.GZ", "sub folder/c.sy", "notes.txt", "missing");
  }
}
