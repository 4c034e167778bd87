package ecodrive.internal.distribution;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/**
 * A user's machine, as the launcher sees it: a PATH with Java, a few POSIX tools and nothing else.
 *
 * @param bin the one folder on the PATH
 */
record Machine(Path bin) {
  private static final List<String> POSIX_TOOLS =
      List.of("dirname", "find", "grep", "ln", "mkdir", "readlink", "rm", "sed", "sleep", "uname");

  static Machine in(Path folder) throws IOException {
    Machine machine = new Machine(Files.createDirectories(folder.resolve("bin")));
    Files.createSymbolicLink(
        machine.bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
    for (String tool : POSIX_TOOLS) {
      Files.createSymbolicLink(machine.bin.resolve(tool), Prerequisites.tool(tool));
    }
    return machine;
  }

  /** Puts a shell script on the PATH. */
  void install(String name, String script) throws IOException {
    Files.deleteIfExists(bin.resolve(name));
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** A command with no other variable than the PATH. */
  ProcessBuilder command(Path folder, Object... words) {
    ProcessBuilder command = Execution.command(folder, words);
    command.environment().clear();
    command.environment().put("PATH", bin.toString());
    return command;
  }
}
