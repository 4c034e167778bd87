package ecodrive.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpGoesToStandardOutput() {
    Cli result = Cli.run("--help").assertDone();

    assertThat(result.out()).contains("Usage: ecodrive");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void anUnknownCommandIsOneLineWithASuggestion() {
    Cli.run("helpp").assertRefused("'helpp'", "did you mean help?");
  }

  @Test
  void badInputStaysOneLineWhateverTheFileIsCalled() {
    report(new IllegalArgumentException("a\nb.csv: empty")).assertRefused("a b.csv: empty");
  }

  @Test
  void aFailureOfTheSystemIsOneLineAndStatusOne() {
    Cli result = report(new UncheckedIOException(new AccessDeniedException("out")));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).isEqualToIgnoringNewLines("ecodrive: out: permission denied");
  }

  private static Cli report(Exception error) {
    StringWriter err = new StringWriter();
    return new Cli(Failures.report(error, new PrintWriter(err)), "", err.toString());
  }
}
