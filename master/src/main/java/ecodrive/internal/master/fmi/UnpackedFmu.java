package ecodrive.internal.master.fmi;

import ecodrive.internal.master.system.FileErrors;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An FMU that was found fit for this platform, and its files in a folder. */
record UnpackedFmu(ModelDescription description, Path library, Path resources) {
  private static final String DESCRIPTION = "modelDescription.xml";
  private static final long MOST_BYTES = 4_000_000_000L;
  private static final int MOST_DESCRIPTION_BYTES = 200_000_000;
  private static final int MOST_ENTRIES = 100_000;

  /**
   * Checks an FMU and unpacks it.
   *
   * @throws IllegalArgumentException with one line that says why it cannot be used
   */
  static UnpackedFmu unpack(Path fmu, Platform platform, Path folder) {
    if (!Files.isRegularFile(fmu)) {
      throw problem(fmu, Files.exists(fmu) ? "is not a file" : "no such file");
    }
    try (ZipFile zip = new ZipFile(fmu.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      requireModestSize(fmu, entries);
      ModelDescription description = describe(fmu, zip);
      String binary =
          "binaries/" + platform.folder() + "/" + description.identifier() + platform.extension();
      if (entries.stream().noneMatch(entry -> name(entry).equals(binary))) {
        throw problem(
            fmu,
            "has no "
                + binary
                + " for this platform"
                + otherPlatforms(entries)
                + howToBuild(entries));
      }
      for (ZipEntry entry : entries) {
        extract(zip, entry, target(fmu, entry, folder));
      }
      return new UnpackedFmu(description, folder.resolve(binary), folder.resolve("resources"));
    } catch (ZipException e) {
      throw problem(fmu, "is not an FMU: not a zip archive, or a damaged one: " + e.getMessage());
    } catch (IOException e) {
      throw problem(fmu, "cannot be unpacked: " + FileErrors.describe(e));
    }
  }

  private static void requireModestSize(Path fmu, List<? extends ZipEntry> entries) {
    double bytes = entries.stream().mapToDouble(ZipEntry::getSize).sum();
    if (entries.size() > MOST_ENTRIES || bytes > MOST_BYTES) {
      throw problem(fmu, "unpacks to more than the limit of 4 GB or " + MOST_ENTRIES + " files");
    }
  }

  private static ModelDescription describe(Path fmu, ZipFile zip) throws IOException {
    ZipEntry entry = zip.getEntry(DESCRIPTION);
    if (entry == null) {
      throw problem(fmu, "is not an FMU: it has no " + DESCRIPTION + " at its top level");
    }
    if (entry.getSize() > MOST_DESCRIPTION_BYTES) {
      throw problem(fmu, DESCRIPTION + " is larger than the limit of 200 MB");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MOST_DESCRIPTION_BYTES);
      return ModelDescription.read(TextFile.decode(fmu + ": " + DESCRIPTION, bytes));
    }
  }

  private static String otherPlatforms(List<? extends ZipEntry> entries) {
    List<String> platforms =
        entries.stream()
            .map(entry -> name(entry).split("/", -1))
            .filter(parts -> parts.length > 2 && parts[0].equals("binaries"))
            .filter(parts -> !parts[2].isEmpty())
            .map(parts -> parts[1])
            .distinct()
            .toList();
    return platforms.isEmpty()
        ? "; it has no binaries at all"
        : "; it has binaries for " + String.join(", ", platforms);
  }

  private static String howToBuild(List<? extends ZipEntry> entries) {
    return entries.stream().anyMatch(entry -> name(entry).matches("(?s)sources/.*\\.(c|cpp)"))
        ? "; it has C sources, so unzip it, compile sources/ into that file with cc -shared -fPIC,"
            + " and zip it again, as docs/own-plant.md shows"
        : "";
  }

  /** Some Windows exporters write backslashes. */
  private static String name(ZipEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  private static Path target(Path fmu, ZipEntry entry, Path folder) {
    String quoted = "its entry " + TextFile.quote(entry.getName());
    try {
      Path target = folder.resolve(name(entry)).normalize();
      if (!target.startsWith(folder.normalize())) {
        throw problem(fmu, quoted + " would be unpacked outside the FMU's folder");
      }
      return target;
    } catch (InvalidPathException e) {
      throw problem(fmu, quoted + " is not a file name here");
    }
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    if (name(entry).endsWith("/")) {
      Files.createDirectories(target);
      return;
    }
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    try (InputStream in = zip.getInputStream(entry);
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        Shutdown.check();
        left -= read;
        if (left < 0) {
          throw new ZipException(entry.getName() + " is larger than it claims");
        }
        out.write(buffer, 0, read);
      }
    }
    // ZipFile does not tell the modes, and an FMU may start a program of its own.
    target.toFile().setExecutable(true);
  }

  private static IllegalArgumentException problem(Path fmu, String cause) {
    return new IllegalArgumentException(fmu + ": " + cause);
  }
}
