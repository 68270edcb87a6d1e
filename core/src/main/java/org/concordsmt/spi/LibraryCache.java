package org.concordsmt.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/** A private folder of unpacked libraries, which any number of JVMs may fill and read at once. */
final class LibraryCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private final Path root;

  LibraryCache(Path root) {
    this.root = root.toAbsolutePath();
  }

  static LibraryCache ofUser() throws IOException {
    String chosen = System.getProperty("concord.cache", System.getenv("CONCORD_CACHE"));
    if (chosen != null && !chosen.isEmpty()) {
      return new LibraryCache(Path.of(chosen, "native"));
    }
    String caches = System.getenv("XDG_CACHE_HOME");
    Path base =
        caches == null || caches.isEmpty()
            ? Path.of(System.getProperty("user.home", ""), ".cache")
            : Path.of(caches);
    if (!base.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    return new LibraryCache(base.resolve("concord").resolve("native"));
  }

  static String fileName(URL library) {
    return library.getPath().substring(library.getPath().lastIndexOf('/') + 1);
  }

  /**
   * Returns a file for each entry of a jar, all in one folder. Missing or damaged ones are
   * unpacked.
   */
  List<Path> files(List<URL> libraries) throws IOException {
    List<ZipEntry> entries = new ArrayList<>();
    StringBuilder version = new StringBuilder();
    for (URL library : libraries) {
      if (!(library.openConnection() instanceof JarURLConnection jar)) {
        throw new IOException(library + " is in no jar");
      }
      ZipEntry entry = jar.getJarEntry();
      entries.add(entry);
      version.append(Long.toHexString(entry.getCrc())).append(Long.toHexString(entry.getSize()));
    }
    Path folder = privateRoot().resolve(version.toString());
    Files.createDirectories(folder);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < libraries.size(); i++) {
      Path file = folder.resolve(fileName(libraries.get(i)));
      if (!isIntact(file, entries.get(i))) {
        unpack(libraries.get(i), folder, file);
      }
      files.add(file);
    }
    return files;
  }

  /** Creates the root if need be, and makes sure that nobody else can have put code there. */
  private Path privateRoot() throws IOException {
    if (!root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(root);
    }
    Files.createDirectories(root, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    PosixFileAttributes attributes =
        Files.readAttributes(root, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!attributes.isDirectory()
        || !attributes.permissions().equals(OWNER_ONLY)
        || !attributes.owner().getName().equals(System.getProperty("user.name"))) {
      throw new IOException(root + " is not private to the user");
    }
    return root;
  }

  private static boolean isIntact(Path file, ZipEntry entry) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || Files.size(file) != entry.getSize()) {
      return false;
    }
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 18];
    try (InputStream content = Files.newInputStream(file)) {
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    }
    return checksum.getValue() == entry.getCrc();
  }

  private static void unpack(URL library, Path folder, Path file) throws IOException {
    Path partial = Files.createTempFile(folder, "partial", null);
    try {
      try (InputStream content = library.openStream();
          OutputStream copy = Files.newOutputStream(partial)) {
        content.transferTo(copy);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
