package ecodrive.internal.classlib.regex;

import java.util.function.IntPredicate;

/**
 * An instruction of a compiled regular expression. Jumps are relative, so a list of steps can be
 * repeated as it is.
 *
 * @param ascii the set's members below 128, as bits, which spares most calls of the set
 */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
record Step(Kind kind, int first, int second, IntPredicate set, long[] ascii) {
  private static final long[] NO_BITS = {};

  /** What a step does, with its two numbers. */
  enum Kind {
    /** From first to second members of the set, as many as can be, and fewer if the rest fails. */
    GREEDY_RUN,
    /** The same, but it gives none back. */
    POSSESSIVE_RUN,
    /** Goes on at first, and at second if that fails. */
    FORK,
    JUMP,
    /** Notes the position in the slot first. */
    MARK,
    /** Jumps by second if the position is still that in the slot first. */
    LEAVE_IF_EMPTY,
    /** First is the anchor's letter, and second is 1 if it holds at each line. */
    ANCHOR,
    /** Takes again what the group first has taken. */
    REPEAT_GROUP,
    /** These three have first steps as a part of their own, which ends in ACCEPT. */
    ATOMIC,
    /** Second is 1 if the part must match, and 0 if it must not. */
    LOOK_AHEAD,
    LOOK_BEHIND,
    ACCEPT
  }

  static Step of(Kind kind, int first, int second) {
    return new Step(kind, first, second, c -> false, NO_BITS);
  }

  static Step one(IntPredicate set) {
    long[] ascii = new long[2];
    for (int c = 0; c < 2 * Long.SIZE; c++) {
      ascii[c / Long.SIZE] |= set.test(c) ? 1L << c : 0;
    }
    return new Step(Kind.POSSESSIVE_RUN, 1, 1, set, ascii);
  }

  boolean isOneCharacter() {
    return kind == Kind.POSSESSIVE_RUN && first == 1 && second == 1;
  }

  boolean takes(int c) {
    return c < 2 * Long.SIZE ? ((ascii[c / Long.SIZE] >> c) & 1) != 0 : set.test(c);
  }
}
