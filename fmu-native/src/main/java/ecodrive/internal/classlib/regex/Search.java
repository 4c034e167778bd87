package ecodrive.internal.classlib.regex;

import java.util.Arrays;

/**
 * Runs a regular expression on a text by backtracking. The choices that are left lie in an array,
 * so a long text needs no more of the host's stack than a short one.
 */
public final class Search {
  private static final int ANYWHERE = -1;
  private static final int FAILED = -1;

  /** An entry is a step, a position and the least position; or this, a slot and its old value. */
  private static final int RESTORE = -1;

  private static final int ENTRY = 3;

  private final Step[] steps;
  private final String text;
  private final int[] slots;
  private int[] choices = new int[4 * ENTRY];
  private int top;
  private int lastEnd;

  public Search(Regex regex, String text) {
    this.text = text;
    steps = regex.steps();
    slots = new int[regex.slotCount()];
  }

  /** Tries for a match that starts here. The end of the last one is for the anchor G. */
  public boolean matchAt(int start, boolean toTheEnd, int lastEnd) {
    this.lastEnd = lastEnd;
    Arrays.fill(slots, -1);
    top = 0;
    slots[0] = start;
    slots[1] = run(0, start, toTheEnd ? text.length() : ANYWHERE);
    return slots[1] != FAILED;
  }

  /** Of the last match: the start and the end of each group in turn, or -1. */
  public int[] bounds() {
    return slots.clone();
  }

  /** Returns where the steps from here to their ACCEPT end. */
  private int run(int first, int start, int end) {
    int base = top;
    int at = first;
    int position = start;
    while (true) {
      Step step = steps[at];
      if (step.kind() == Step.Kind.ACCEPT && (end == ANYWHERE || position == end)) {
        keepOnlyRestores(base);
        return position;
      }
      int jump = jump(step, position);
      position = perform(step, at, position);
      at += jump;
      while (position == FAILED) {
        if (top == base) {
          return FAILED;
        }
        top -= ENTRY;
        at = choices[top];
        position = resume(at, choices[top + 1], choices[top + 2]);
      }
    }
  }

  private int jump(Step step, int position) {
    return switch (step.kind()) {
      case FORK, JUMP -> step.first();
      case LEAVE_IF_EMPTY -> slots[slot(step)] == position ? step.second() : 1;
      case ATOMIC, LOOK_AHEAD, LOOK_BEHIND -> step.first() + 1;
      default -> 1;
    };
  }

  /** Returns the position after the step. */
  private int perform(Step step, int at, int position) {
    return switch (step.kind()) {
      case GREEDY_RUN, POSSESSIVE_RUN -> takeRun(step, at, position);
      case FORK -> {
        push(at + step.second(), position, position);
        yield position;
      }
      case MARK -> {
        push(RESTORE, slot(step), slots[slot(step)]);
        slots[slot(step)] = position;
        yield position;
      }
      case JUMP, LEAVE_IF_EMPTY -> position;
      case ANCHOR -> holds(step.first(), step.second() == 1, position) ? position : FAILED;
      case REPEAT_GROUP ->
          takeAgain(slots[2 * step.first()], slots[2 * step.first() + 1], position);
      case ATOMIC -> run(at + 1, position, ANYWHERE);
      case LOOK_AHEAD, LOOK_BEHIND ->
          sees(step, at, position) == (step.second() == 1) ? position : FAILED;
      case ACCEPT -> FAILED;
    };
  }

  private int resume(int at, int position, int least) {
    if (at == RESTORE) {
      slots[position] = least;
      return FAILED;
    }
    offerShorter(at, position, least);
    return position;
  }

  private int takeRun(Step step, int at, int start) {
    int position = start;
    int least = start;
    int count = 0;
    while (count < step.second() && position < text.length()) {
      int c = text.codePointAt(position);
      if (!step.takes(c)) {
        break;
      }
      position += Character.charCount(c);
      least = ++count == step.first() ? position : least;
    }
    if (count < step.first()) {
      return FAILED;
    }
    if (step.kind() == Step.Kind.GREEDY_RUN) {
      offerShorter(at + 1, position, least);
    }
    return position;
  }

  private int takeAgain(int start, int end, int position) {
    boolean same =
        start >= 0 && end >= start && text.startsWith(text.substring(start, end), position);
    return same ? position + end - start : FAILED;
  }

  private void offerShorter(int at, int position, int least) {
    if (position > least) {
      push(
          at,
          Math.max(least, position - Character.charCount(text.codePointBefore(position))),
          least);
    }
  }

  private boolean sees(Step step, int at, int position) {
    if (step.kind() == Step.Kind.LOOK_AHEAD) {
      return run(at + 1, position, ANYWHERE) != FAILED;
    }
    long longest = 0;
    for (int i = 1; i <= step.first(); i++) {
      boolean isRun = steps[at + i].ascii().length > 0;
      longest += isRun ? 2L * steps[at + i].second() : 0;
    }
    for (int start = position; start >= Math.max(0, position - longest); start--) {
      if (run(at + 1, start, position) != FAILED) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(int anchor, boolean eachLine, int position) {
    int left = text.length() - position;
    boolean withinBreak = position > 0 && text.startsWith("\r\n", position - 1);
    return switch (anchor) {
      case 'b', 'B' -> (inWord(position - 1) != inWord(position)) == (anchor == 'b');
      case 'G' -> position == lastEnd;
      case 'z' -> left == 0;
      case '$', 'Z' ->
          left == 0
              || (CharacterSets.endsLine(text.charAt(position))
                  && !withinBreak
                  && (eachLine || left == (text.startsWith("\r\n", position) ? 2 : 1)));
      default ->
          eachLine
              ? left > 0
                  && !withinBreak
                  && (position == 0 || CharacterSets.endsLine(text.charAt(position - 1)))
              : position == 0;
    };
  }

  private boolean inWord(int index) {
    return index >= 0
        && index < text.length()
        && (text.charAt(index) == '_' || Character.isLetterOrDigit(text.charAt(index)));
  }

  private int slot(Step step) {
    return step.first() < 0 ? slots.length + step.first() : step.first();
  }

  private void push(int at, int position, int least) {
    if (top == choices.length) {
      choices = Arrays.copyOf(choices, 2 * top);
    }
    choices[top++] = at;
    choices[top++] = position;
    choices[top++] = least;
  }

  /** A part that has matched is not tried again, but what it captured may still be undone. */
  private void keepOnlyRestores(int base) {
    int end = top;
    top = base;
    for (int entry = base; entry < end; entry += ENTRY) {
      if (choices[entry] == RESTORE) {
        push(RESTORE, choices[entry + 1], choices[entry + 2]);
      }
    }
  }
}
