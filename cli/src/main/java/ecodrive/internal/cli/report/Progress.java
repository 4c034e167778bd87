package ecodrive.internal.cli.report;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/**
 * One line on a terminal that tells how far a trip has come. A log or a pipe gets nothing. It is
 * drawn here because the libraries open the terminal through JLine, which takes longer than a trip.
 */
public final class Progress implements AutoCloseable {
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int BAR_WIDTH = 30;

  private final PrintWriter out;
  private final boolean visible = isTerminal();
  private final String label;
  private long nextUpdate = System.nanoTime();
  private int width;

  /** Shows the label at once, since the controller may plan for a while before it drives. */
  public Progress(PrintWriter out, String label) {
    this.out = out;
    this.label = label;
    draw(label + " starting");
  }

  /** From Java 22 to 24 there is a console even without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Shows a fraction between 0 and 1. */
  public void show(double fraction) {
    if (visible && System.nanoTime() - nextUpdate >= 0) {
      nextUpdate = System.nanoTime() + INTERVAL;
      int done = (int) Math.round(Math.max(0, Math.min(1, fraction)) * BAR_WIDTH);
      draw(label + " [" + "#".repeat(done) + ".".repeat(BAR_WIDTH - done) + "]");
    }
  }

  /** Prints a line that stays. */
  public void printAbove(String line) {
    wipe();
    out.println(line);
  }

  @Override
  public void close() {
    wipe();
  }

  private void wipe() {
    draw(" ".repeat(width));
  }

  private void draw(String line) {
    if (visible) {
      width = line.length();
      out.print(line + "\r");
      out.flush();
    }
  }
}
