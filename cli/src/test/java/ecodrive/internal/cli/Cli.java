package ecodrive.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one call of the command line, made in this JVM, printed and returned. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  public Cli assertDone() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Exit status 2, and one line that has all these parts. */
  public void assertRefused(String... parts) {
    assertThat(err).hasLineCount(1).startsWith("ecodrive: ").contains(parts);
    assertThat(status).as(err).isEqualTo(2);
  }
}
