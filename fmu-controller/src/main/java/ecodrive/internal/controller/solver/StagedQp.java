package ecodrive.internal.controller.solver;

/**
 * A convex quadratic program over a chain of stages with three states x and two inputs u.
 *
 * <pre>
 * minimise    sum of ½ z'Hz + g'z over the stages, z = (x, u), plus the terminal cost
 * subject to  x[0] = 0,  x[k+1] = A x[k] + B u[k] + c,  bounds on u,  rows a'x ≤ b
 * </pre>
 *
 * <p>The variables are meant as deviations from a guess, and the solver starts from zero inputs. A
 * row with a compliance e > 0 is soft: it may be broken by d at the cost d² / 2e. The problem is
 * allocated once and filled again for each solve.
 */
public final class StagedQp {
  public static final int STATES = 3;
  public static final int INPUTS = 2;

  private final Stage[] stages;
  private final TerminalStage terminal;
  private int length;

  /** Room for this many stages, and for this many extra variables in the terminal stage. */
  public StagedQp(int maxLength, int maxExtras) {
    stages = new Stage[maxLength];
    for (int k = 0; k < maxLength; k++) {
      stages[k] = new Stage();
    }
    terminal = new TerminalStage(maxExtras);
  }

  /** Starts a new problem with no cost and no rows. */
  public void reset(int newLength) {
    if (newLength < 1 || newLength > stages.length) {
      throw new IllegalArgumentException(newLength + " stages, but room for " + stages.length);
    }
    length = newLength;
    for (int k = 0; k < length; k++) {
      stages[k].reset();
    }
    terminal.reset(0);
  }

  public int length() {
    return length;
  }

  public Stage stage(int k) {
    return stages[k];
  }

  public TerminalStage terminal() {
    return terminal;
  }

  int maxLength() {
    return stages.length;
  }
}
