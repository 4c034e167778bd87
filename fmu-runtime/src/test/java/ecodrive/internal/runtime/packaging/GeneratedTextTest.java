package ecodrive.internal.runtime.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.runtime.Integrator;
import ecodrive.internal.runtime.Variables;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GeneratedTextTest {
  private final Variables variables = new Integrator().variables();

  @Test
  void unitsAreReducedToTheirBase() {
    assertThat(Units.baseUnit("1")).isEmpty();
    assertThat(Units.baseUnit("N")).isEqualTo(Map.of("kg", "1", "m", "1", "s", "-2"));
    assertThat(Units.baseUnit("g.s/(N.m2)"))
        .isEqualTo(Map.of("m", "-3", "s", "3", "factor", "1e-3"));
    assertThatThrownBy(() -> Units.baseUnit("m/furlong")).hasMessageContaining("furlong");
  }

  @Test
  void numbersAreShortAndReadBackExactly() {
    assertThat(Text.literal(0.0)).isEqualTo("0");
    assertThat(Text.literal(-4000.0)).isEqualTo("-4000");
    assertThat(Text.literal(4.19e-4)).isEqualTo("4.19e-4");
    new Random(3)
        .doubles(500, -30, 30)
        .map(Math::sinh)
        .forEach(value -> assertThat(Double.parseDouble(Text.literal(value))).isEqualTo(value));
  }

  @Test
  void descriptionsStayTextInXmlAndHtml() {
    assertThat(ModelDescription.of(variables, "1", 1, 1))
        .contains("Sums its &lt;input&gt; &amp; more", "A &quot;label&quot;")
        .doesNotContain("${");
    assertThat(VariableTables.html(variables)).contains("<td>Sum &gt; 0</td>");
  }

  @Test
  void theGuidChangesWithTheVariables() {
    String before = variables.guid();
    variables.booleanOutput(variables.all().size(), "another", "");
    assertThat(variables.guid()).isNotEqualTo(before).hasSameSizeAs(before);
  }
}
