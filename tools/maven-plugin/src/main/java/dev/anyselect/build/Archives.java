package dev.anyselect.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads and writes folders and zip files. Equal contents give equal bytes. */
final class Archives {
  private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private Archives() {}

  /** Returns the files at or below a path, sorted; none if it does not exist. */
  static List<Path> filesIn(Path path) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(path)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Returns the files of a folder or zip file by relative name. */
  static SortedMap<String, byte[]> read(Path source) throws IOException {
    if (Files.isRegularFile(source)) {
      try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(source)) {
        return read(zip.getPath("/"));
      }
    }
    SortedMap<String, byte[]> entries = new TreeMap<>();
    for (Path file : filesIn(source)) {
      entries.put(source.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
    }
    return entries;
  }

  static byte[] zip(SortedMap<String, byte[]> entries, Predicate<String> compress)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_COMPRESSION);
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        if (!compress.test(file.getKey())) {
          CRC32 crc = new CRC32();
          crc.update(file.getValue());
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(file.getValue().length);
          entry.setCrc(crc.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] zip(SortedMap<String, byte[]> entries) throws IOException {
    return zip(entries, name -> true);
  }

  /** Copies a folder or a zip file into a folder. */
  static void unpack(Path source, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : read(source).entrySet()) {
      write(folder.resolve(file.getKey()), file.getValue());
    }
  }

  static Path write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    // An untouched file keeps the compiler from rebuilding all that depends on it.
    boolean same = Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes);
    return same ? file : Files.write(file, bytes);
  }

  static Path write(Path file, String text) throws IOException {
    return write(file, text.getBytes(UTF_8));
  }

  static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
