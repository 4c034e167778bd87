package ecodrive.internal.master.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.master.expression.Expression.Variable;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest implements ExpressionParser.Scope {
  private static final Map<String, Double> VALUES =
      Map.of(
          "u",
          3.0,
          "U",
          5.0,
          "u-1",
          7.0,
          "der(a.x[1,2])",
          11.0,
          "Road Speed",
          13.0,
          "min",
          17.0,
          "e3",
          19.0,
          "2nd",
          23.0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u + U * 2                      | 13
          u - U - 1                      | -3
          u / U / 2                      | 0.3
          -u^2                           | -9
          u^(-1) * 6                     | 2
          u-1 + u-10 + u-1.5             | 1.5
          der(a.x[1,2]) * Road Speed     | 143
          min(min, 20, u) + max(u, U)    | 8
          1e3 + e3 + 2nd                 | 1042
          sin(pi / 2) * abs(-u)          | 3
          if(u >= U, 1, 2) + (u == 3)    | 3
          """)
  void anyNameOfAnFmuIsAnOperandAndPrecedenceIsThatOfMathematics(String text, double value) {
    assertThat(evaluate(text)).isCloseTo(value, within(1e-12));
  }

  @Test
  void anyTextIsAnExpressionOrAClearError() {
    String[] pieces =
        "u U 2 0 . + - * / ^ ( ) , < = ! \" [ ] % min( if( abs( _0 é 0x e".split(" ", -1);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + i % 7, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
      try {
        evaluate(text.toString());
        accepted++;
      } catch (RuntimeException e) {
        assertThat(e).as("%s", text).isExactlyInstanceOf(IllegalArgumentException.class);
      }
    }
    assertThat(accepted).isBetween(100, 10_000);
  }

  private double evaluate(String text) {
    return ExpressionParser.parse(text, this)
        .evaluate(each -> VALUES.getOrDefault(each.name(), 0.0));
  }

  @Override
  public Optional<Variable> find(String name) {
    return Optional.of(new Variable(name, true)).filter(each -> VALUES.containsKey(name));
  }

  @Override
  public IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(name);
  }
}
