package ecodrive.internal.classlib.regex;

import ecodrive.internal.classlib.regex.Step.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Compiles a regular expression to the steps of a {@link Search}. It takes Java's syntax, without
 * named groups and comments, and with the flags i, m and s.
 */
public final class Regex {
  private static final int KNOWN_FLAGS =
      Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL;
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private final Syntax syntax;
  private final Step[] steps;
  private int flags;
  private int groups;
  private int loops;

  public Regex(String text, int flags) {
    syntax = new Syntax(text);
    this.flags = flags;
    List<Step> all = alternatives();
    if (!syntax.atEnd() || (flags & ~KNOWN_FLAGS) != 0) {
      throw syntax.problem("A bracket is not opened");
    }
    all.add(Step.of(Kind.ACCEPT, 0, 0));
    steps = all.toArray(new Step[0]);
  }

  public int groupCount() {
    return groups;
  }

  Step[] steps() {
    return steps;
  }

  /**
   * Each group has two slots from the front, the whole match first. Each loop has one from the end.
   */
  int slotCount() {
    return 2 * (groups + 1) + loops;
  }

  private List<Step> alternatives() {
    List<Step> first = new ArrayList<>();
    while (!syntax.atEnd() && !syntax.at("|") && !syntax.at(")")) {
      first.addAll(quantified(atom()));
    }
    if (!syntax.take("|")) {
      return first;
    }
    List<Step> rest = alternatives();
    first.add(0, Step.of(Kind.FORK, 1, first.size() + 2));
    first.add(Step.of(Kind.JUMP, rest.size() + 1, 0));
    first.addAll(rest);
    return first;
  }

  private List<Step> atom() {
    if (syntax.take("(")) {
      return group();
    }
    for (String anchor : new String[] {"^", "$", "\\A", "\\z", "\\Z", "\\b", "\\B", "\\G"}) {
      if (syntax.take(anchor)) {
        int eachLine = anchor.length() == 1 && has(Pattern.MULTILINE) ? 1 : 0;
        return List.of(Step.of(Kind.ANCHOR, anchor.charAt(anchor.length() - 1), eachLine));
      }
    }
    for (int group = 1; group <= Math.min(groups, 9); group++) {
      if (syntax.take("\\" + group)) {
        return List.of(Step.of(Kind.REPEAT_GROUP, group, 0));
      }
    }
    if (syntax.take(".")) {
      boolean all = has(Pattern.DOTALL);
      return List.of(Step.one(c -> all || !CharacterSets.endsLine(c)));
    }
    if (syntax.at("*") || syntax.at("+") || syntax.at("?") || syntax.at("{")) {
      throw syntax.problem("There is nothing to repeat");
    }
    return List.of(Step.one(syntax.takeSet(has(Pattern.CASE_INSENSITIVE))));
  }

  private List<Step> group() {
    if (!syntax.take("?")) {
      int slot = 2 * ++groups;
      List<Step> body = throughBracket(flags);
      body.add(0, Step.of(Kind.MARK, slot, 0));
      body.add(Step.of(Kind.MARK, slot + 1, 0));
      return body;
    }
    if (syntax.take(">")) {
      return part(Kind.ATOMIC, throughBracket(flags), 1);
    }
    Kind look = syntax.take("<") ? Kind.LOOK_BEHIND : Kind.LOOK_AHEAD;
    if (look == Kind.LOOK_BEHIND || syntax.at("=") || syntax.at("!")) {
      int sign = "!=".indexOf(syntax.takeCharacter());
      if (sign < 0) {
        throw syntax.problem("A group has a name");
      }
      return part(look, throughBracket(flags), sign);
    }
    int outer = flags;
    return readFlags() ? throughBracket(outer) : List.of();
  }

  /** Returns whether a group follows that they hold for. */
  private boolean readFlags() {
    boolean on = true;
    while (true) {
      int letter = syntax.takeCharacter();
      if (letter == ':' || letter == ')') {
        return letter == ':';
      }
      int flag =
          switch (letter) {
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            case '-' -> 0;
            default -> throw syntax.problem("A flag is unknown");
          };
      on &= letter != '-';
      flags = on ? flags | flag : flags & ~flag;
    }
  }

  private List<Step> throughBracket(int flagsAfter) {
    List<Step> body = alternatives();
    if (!syntax.take(")")) {
      throw syntax.problem("A bracket is not closed");
    }
    flags = flagsAfter;
    return body;
  }

  private List<Step> quantified(List<Step> atom) {
    int least = syntax.at("+") ? 1 : 0;
    int most = syntax.at("?") ? 1 : UNBOUNDED;
    if (syntax.take("{")) {
      String counts = syntax.takeThrough("}");
      int comma = counts.indexOf(',');
      least = Integer.parseInt(comma < 0 ? counts : counts.substring(0, comma));
      most = counts.endsWith(",") ? UNBOUNDED : Integer.parseInt(counts.substring(comma + 1));
    } else if (!syntax.take("*") && !syntax.take("+") && !syntax.take("?")) {
      return atom;
    }
    boolean lazy = syntax.take("?");
    boolean possessive = !lazy && syntax.take("+");
    if (!lazy && atom.size() == 1 && atom.get(0).isOneCharacter()) {
      Kind run = possessive ? Kind.POSSESSIVE_RUN : Kind.GREEDY_RUN;
      return List.of(new Step(run, least, most, atom.get(0).set(), atom.get(0).ascii()));
    }
    List<Step> repeated = repeated(atom, least, most, lazy);
    return possessive ? part(Kind.ATOMIC, repeated, 1) : repeated;
  }

  private List<Step> repeated(List<Step> atom, int least, int most, boolean lazy) {
    List<Step> all = new ArrayList<>();
    for (int i = 0; i < least; i++) {
      all.addAll(atom);
    }
    if (most == UNBOUNDED) {
      int slot = - ++loops;
      all.add(choice(atom.size() + 4, lazy));
      all.add(Step.of(Kind.MARK, slot, 0));
      all.addAll(atom);
      all.add(Step.of(Kind.LEAVE_IF_EMPTY, slot, 2));
      all.add(Step.of(Kind.JUMP, -atom.size() - 3, 0));
    }
    for (int left = most == UNBOUNDED ? 0 : most - least; left > 0; left--) {
      all.add(choice(left * (atom.size() + 1), lazy));
      all.addAll(atom);
    }
    return all;
  }

  /** Between going on and skipping so far. */
  private static Step choice(int skip, boolean lazy) {
    return lazy ? Step.of(Kind.FORK, skip, 1) : Step.of(Kind.FORK, 1, skip);
  }

  private static List<Step> part(Kind kind, List<Step> body, int sign) {
    body.add(Step.of(Kind.ACCEPT, 0, 0));
    body.add(0, Step.of(kind, body.size(), sign));
    return body;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }
}
