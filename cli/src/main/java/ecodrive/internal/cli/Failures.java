package ecodrive.internal.cli;

import ecodrive.internal.master.system.FileErrors;
import ecodrive.internal.master.system.Shutdown;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns what a command throws into one line and an exit status. An {@link IllegalArgumentException}
 * is bad input; an {@link IllegalStateException} or an I/O error is a failure that its message
 * explains. {@code ECODRIVE_DEBUG} adds the stack trace.
 */
final class Failures {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Failures() {}

  static int reportUsage(ParameterException error, PrintWriter err) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    String advice = "see '" + command + " --help'";
    if (error instanceof UnmatchedArgumentException unmatched) {
      List<String> suggestions = unmatched.getSuggestions();
      if (!suggestions.isEmpty()) {
        advice = "did you mean " + suggestions.get(0) + "?";
      }
    }
    printLine(error.getMessage() + "; " + advice, err);
    return BAD_INPUT;
  }

  static int report(Exception error, PrintWriter err) {
    if (Shutdown.requested()) {
      return FAILED;
    }
    printLine(describe(error), err);
    if (System.getenv("ECODRIVE_DEBUG") != null) {
      error.printStackTrace(err);
    }
    return error instanceof IllegalArgumentException ? BAD_INPUT : FAILED;
  }

  private static String describe(Exception error) {
    if (error instanceof IOException failure) {
      return FileErrors.describe(failure);
    }
    if (error instanceof UncheckedIOException failure && failure.getCause() != null) {
      return FileErrors.describe(failure.getCause());
    }
    boolean expected =
        error instanceof IllegalArgumentException || error instanceof IllegalStateException;
    if (expected && error.getMessage() != null) {
      return error.getMessage();
    }
    return "internal error: " + error + " (set ECODRIVE_DEBUG=1 for the stack trace)";
  }

  /** A file name may hold a line break or a terminal's escape code. */
  private static void printLine(String message, PrintWriter err) {
    err.println("ecodrive: " + message.strip().replaceAll("\\p{Cc}+", " "));
  }
}
