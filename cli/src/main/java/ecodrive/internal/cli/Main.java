package ecodrive.internal.cli;

import ecodrive.internal.cli.fuel.FitFuelCommand;
import ecodrive.internal.cli.memory.MemoryCommand;
import ecodrive.internal.cli.route.RouteCommand;
import ecodrive.internal.cli.run.ReplayCommand;
import ecodrive.internal.cli.run.RunCommand;
import ecodrive.internal.cli.sumo.SumoCommand;
import ecodrive.internal.master.system.Shutdown;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/**
 * The {@code ecodrive} command. A subcommand prints to its {@code spec.commandLine().getOut()} and
 * reports trouble by throwing: see {@link Failures}.
 */
@Command(
    name = "ecodrive",
    description = "A cruise controller that learns its road.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    subcommands = {
      RunCommand.class,
      SumoCommand.class,
      RouteCommand.class,
      FitFuelCommand.class,
      ReplayCommand.class,
      MemoryCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    System.exit(Shutdown.interruptibly(() -> execute(out, err, arguments)));
  }

  /** Runs one command and gives its exit status: 0 done, 2 bad input, 1 anything else. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((error, all) -> Failures.reportUsage(error, err))
            .setExecutionExceptionHandler((error, line, parsed) -> Failures.report(error, err));
    try {
      if (arguments.length == 0) {
        commandLine.usage(out);
        return Failures.BAD_INPUT;
      }
      return commandLine.execute(arguments);
    } catch (OutOfMemoryError e) {
      String advice = "out of memory; allow more, as with JAVA_TOOL_OPTIONS=-Xmx2g";
      return Failures.report(new IllegalStateException(advice, e), err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ecodrive " + (version == null ? "(not packaged)" : version)};
    }
  }
}
