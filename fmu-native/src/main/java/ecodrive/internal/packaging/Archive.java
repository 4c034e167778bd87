package ecodrive.internal.packaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The files of a zip, in memory. Equal files give equal bytes. */
final class Archive {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private final SortedMap<String, byte[]> files = new TreeMap<>();

  /** The files of a folder or of a zip. A link becomes a copy of its target. */
  static Archive read(Path source) throws IOException {
    Archive archive = new Archive();
    if (Files.isDirectory(source)) {
      for (Path file : filesUnder(source)) {
        String name = source.relativize(file).toString().replace('\\', '/');
        archive.add(name, Files.readAllBytes(file));
      }
      return archive;
    }
    try (ZipFile zip = new ZipFile(source.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (!entry.isDirectory()) {
            archive.add(entry.getName(), in.readAllBytes());
          }
        }
      }
    }
    return archive;
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  Map<String, byte[]> files() {
    return Collections.unmodifiableMap(files);
  }

  void add(String name, byte[] content) {
    if (files.putIfAbsent(name, content) != null) {
      throw new IllegalStateException("two files are named " + name);
    }
  }

  void add(String name, String text) {
    add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void addAll(String folder, Archive other) {
    other.files.forEach((name, content) -> add(folder + name, content));
  }

  byte[] zip() throws IOException {
    // Some importers' unzip code makes no folder that is not listed before its files.
    SortedMap<String, byte[]> entries = new TreeMap<>(files);
    for (String name : files.keySet()) {
      for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        entries.put(name.substring(0, slash + 1), new byte[0]);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        zip.putNextEntry(entry(file.getKey(), file.getValue()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static ZipEntry entry(String name, byte[] content) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    if (content.length == 0) {
      CRC32 crc = new CRC32();
      crc.update(content);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(content.length);
      entry.setCrc(crc.getValue());
    }
    return entry;
  }
}
