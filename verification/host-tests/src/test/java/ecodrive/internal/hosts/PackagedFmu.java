package ecodrive.internal.hosts;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The two FMUs as the build has packed them. */
enum PackagedFmu {
  PLANT("fmu-plant", "EcoDrivePlant"),
  CONTROLLER("fmu-controller", "EcoDriveController");

  private final String module;
  private final String identifier;

  PackagedFmu(String module, String identifier) {
    this.module = module;
    this.identifier = identifier;
  }

  String identifier() {
    return identifier;
  }

  Path file() {
    return Prerequisites.projectRoot().resolve(module + "/target/" + identifier + ".fmu");
  }

  Path linuxLibraryIn(Path unpacked) {
    return unpacked.resolve("binaries/linux64/" + identifier + ".so");
  }

  Path windowsLibraryIn(Path unpacked) {
    return unpacked.resolve("binaries/win64/" + identifier + ".dll");
  }

  Path unpack() {
    return unzip(file());
  }

  /** Into a new folder with an awkward name. Like FMPy, it sets no execute bit. */
  static Path unzip(Path archive) {
    return unzip(archive, Workspace.newFolder("unpacked"));
  }

  static Path unzip(Path archive, Path folder) {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      Files.createDirectories(folder);
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.isDirectory()) {
          Files.createDirectory(folder.resolve(entry.getName()));
        } else {
          Files.copy(zip, folder.resolve(entry.getName()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }
}
