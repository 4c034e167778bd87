package ecodrive.internal.master.expression;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token.TokenType;
import ecodrive.internal.master.expression.Expression.Call;
import ecodrive.internal.master.expression.Expression.Constant;
import ecodrive.internal.master.expression.Expression.Variable;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an expression with EvalEx. An FMU's names may hold anything, as in {@code der(car.x[1])} or
 * {@code Out-1}, so they are found first, and EvalEx sees a placeholder for each operand. Its tree
 * then becomes ours, which can be solved, and which computes in doubles as the plant does.
 */
public final class ExpressionParser {
  /** The names that an expression may use. */
  public interface Scope {
    Optional<Variable> find(String name);

    /** The error for a name that was not found. */
    IllegalArgumentException unknown(String name);
  }

  private static final int LONGEST_EXPRESSION = 1000;
  private static final String PLACEHOLDER = "_";
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\w.:\\[\\]]*");

  /** What shows that the name before it is only the start of a longer one, or a function's. */
  private static final Pattern CONTINUATION = Pattern.compile("[\\p{L}\\w.:\\[]|\\s*\\(");

  private static final Pattern ARGUMENTS = Pattern.compile("\\s*\\(");
  private static final Pattern SIGNED_EXPONENT = Pattern.compile("\\^\\s*[+-]");
  private static final String KNOWN = "+ - * / ^ < <= > >= == min max abs sqrt sin cos tan atan if";
  private static final ExpressionConfiguration SYNTAX =
      ExpressionConfiguration.builder()
          .arraysAllowed(false)
          .structuresAllowed(false)
          .implicitMultiplicationAllowed(false)
          .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
          .build();

  private final String text;
  private final Scope scope;
  private final List<Expression> operands = new ArrayList<>();
  private final StringBuilder masked = new StringBuilder();

  private ExpressionParser(String text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /**
   * The expression in a text.
   *
   * @throws IllegalArgumentException with what is wrong in it
   */
  public static Expression parse(String text, Scope scope) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("after the = comes a variable, such as v_kmh / 3.6");
    }
    if (text.length() > LONGEST_EXPRESSION) {
      throw new IllegalArgumentException(
          "the right side is longer than " + LONGEST_EXPRESSION + " characters");
    }
    return new ExpressionParser(text, scope).parse();
  }

  private Expression parse() {
    for (int at = 0; at < text.length(); ) {
      at = maskToken(at);
    }
    // EvalEx would take other operands for the power.
    if (SIGNED_EXPONENT.matcher(masked).find()) {
      throw new IllegalArgumentException("an exponent with a sign takes brackets, as in x^(-1)");
    }
    try {
      return convert(
          new com.ezylang.evalex.Expression(masked.toString(), SYNTAX).getAbstractSyntaxTree());
    } catch (ParseException e) {
      String hint = text.matches(".*\\d,\\d.*") ? "; numbers take a decimal point" : "";
      String cause = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
      throw new IllegalArgumentException("the right side is no expression: " + cause + hint, e);
    } catch (NoSuchElementException e) {
      throw new IllegalArgumentException("the right side is no expression: check its brackets", e);
    }
  }

  /** Takes the longest name that starts here, or else a number, a function or one character. */
  private int maskToken(int start) {
    for (int end = text.length(); end > start; end--) {
      String name = text.substring(start, end);
      Optional<Variable> variable = scope.find(name);
      if (variable.isPresent() && !follows(CONTINUATION, end) && !NUMBER.matcher(name).matches()) {
        mask(variable.get());
        return end;
      }
    }
    Matcher number = NUMBER.matcher(text).region(start, text.length());
    if (number.lookingAt()) {
      mask(finite(Decimals.parse(number.group())));
      return number.end();
    }
    Matcher word = WORD.matcher(text).region(start, text.length());
    if (!word.lookingAt()) {
      masked.append(text.charAt(start));
      return start + 1;
    }
    if (follows(ARGUMENTS, word.end())) {
      masked.append(operation(word.group()).symbol());
    } else if (word.group().equals("pi")) {
      mask(new Constant(Math.PI));
    } else {
      throw scope.unknown(word.group());
    }
    return word.end();
  }

  private boolean follows(Pattern pattern, int at) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  private void mask(Expression operand) {
    masked.append(' ').append(PLACEHOLDER).append(operands.size()).append(' ');
    operands.add(operand);
  }

  private Expression convert(ASTNode node) {
    String token = node.getToken().getValue();
    TokenType type = node.getToken().getType();
    if (type == TokenType.VARIABLE_OR_CONSTANT) {
      return operands.get(Integer.parseInt(token.substring(PLACEHOLDER.length())));
    }
    List<Expression> arguments = node.getParameters().stream().map(this::convert).toList();
    if (type == TokenType.STRING_LITERAL) {
      throw new IllegalArgumentException("a variable's name takes no quotes");
    }
    if (type == TokenType.PREFIX_OPERATOR && token.equals("+")) {
      return arguments.get(0);
    }
    boolean minus = type == TokenType.PREFIX_OPERATOR && token.equals("-");
    return folded(new Call(minus ? Operation.NEGATE : operation(token), arguments));
  }

  private static Operation operation(String symbol) {
    return Arrays.stream(Operation.values())
        .filter(operation -> operation.symbol().equalsIgnoreCase(symbol))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no operator or function %s, only %s"
                        .formatted(TextFile.quote(symbol), KNOWN)));
  }

  /** Computes what is constant, so that a factor that would lose its variable is seen now. */
  private static Expression folded(Call call) {
    if (call.variables().findAny().isEmpty()) {
      return finite(call.evaluate(variable -> Double.NaN));
    }
    boolean scales = call.operation() == Operation.MULTIPLY || call.operation() == Operation.DIVIDE;
    if (scales
        && call.operands().stream()
            .anyMatch(operand -> operand instanceof Constant factor && factor.value() == 0)) {
      throw badScale();
    }
    return call;
  }

  private static Constant finite(double value) {
    if (!Double.isFinite(value)) {
      throw badScale();
    }
    return new Constant(value);
  }

  private static IllegalArgumentException badScale() {
    return new IllegalArgumentException("the scale must be finite and not zero");
  }
}
