package org.concordsmt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.concordsmt.api.SolverUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeLibrariesTest {
  private static final String ANY_RESOURCE = "NativeLibrariesTest.class";

  @TempDir Path folder;

  private List<URL> packed(String content) throws IOException {
    Path jar = Files.createTempFile(folder, "library", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("native/libx.so"));
      zip.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return List.of(URI.create("jar:" + jar.toUri() + "!/native/libx.so").toURL());
  }

  @Test
  void aLibraryIsUnpackedOnceAndAgainWhenDamaged() throws IOException {
    LibraryCache cache = new LibraryCache(folder.resolve("cache"));
    List<URL> library = packed("code");
    Path file = cache.files(library).get(0);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(Files.getLastModifiedTime(cache.files(library).get(0)))
        .isEqualTo(FileTime.fromMillis(0));
    Files.writeString(file, "cone");
    assertThat(cache.files(library).get(0)).hasContent("code").hasFileName("libx.so");
  }

  @Test
  void versionsLiveSideBySide() throws IOException {
    LibraryCache cache = new LibraryCache(folder.resolve("cache"));
    Path older = cache.files(packed("one")).get(0);
    assertThat(cache.files(packed("two")).get(0)).hasContent("two");
    assertThat(older).hasContent("one");
  }

  @Test
  void aFolderThatOthersCanWriteIsNotUsed() throws IOException {
    Path shared = Files.createDirectory(folder.resolve("shared"));
    Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxrwx"));
    List<URL> library = packed("code");
    assertThatThrownBy(() -> new LibraryCache(shared).files(library))
        .hasMessageContaining("not private");
  }

  @Test
  void aFileThatDoesNotLoadIsTriedAsAPrivateCopyThatIsThenRemoved() {
    List<Path> tried = new ArrayList<>();
    NativeLibraries.load(
        "toy",
        NativeLibrariesTest.class,
        file -> {
          tried.add(Path.of(file));
          assertThat(Path.of(file)).hasSameBinaryContentAs(tried.get(0));
          if (tried.size() == 1) {
            throw new UnsatisfiedLinkError("already loaded in another class loader");
          }
        },
        ANY_RESOURCE);
    assertThat(tried).hasSize(2);
    assertThat(tried.get(1).getParent()).doesNotExist();
  }

  @Test
  void failuresNameTheSolverAndTheCause() {
    assertThatThrownBy(
            () ->
                NativeLibraries.load("toy", NativeLibrariesTest.class, System::load, "missing.so"))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("toy", NativeLibraries.platform(), "missing.so");
    assertThatThrownBy(
            () ->
                NativeLibraries.load(
                    "toy",
                    NativeLibrariesTest.class,
                    file -> {
                      throw new UnsatisfiedLinkError("GLIBC_9 not found");
                    },
                    ANY_RESOURCE))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("toy", "GLIBC_9");
  }
}
