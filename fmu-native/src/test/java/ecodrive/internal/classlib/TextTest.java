package ecodrive.internal.classlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.classlib.text.Charsets;
import ecodrive.internal.classlib.text.Decimal;
import ecodrive.internal.classlib.text.DoubleParser;
import ecodrive.internal.classlib.text.Formats;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @Test
  void aNumberIsPrintedAsTheJdkDoesOrShorterAndReadsBackExactly() {
    for (double x : Samples.doubles(30_000)) {
      String ours = Decimal.toString(x);
      String theirs = Double.toString(x);
      assertThat(Double.valueOf(ours)).isEqualTo(Double.valueOf(x));
      assertThat(Double.valueOf(DoubleParser.parse(theirs))).isEqualTo(Double.valueOf(x));
      if (Runtime.version().feature() >= 19 || (Math.abs(x) > 1e-3 && Math.abs(x) < 1e7)) {
        assertThat(ours).isEqualTo(theirs);
      }
      assertThat(ours.length()).as(theirs).isLessThanOrEqualTo(theirs.length() + 1);
    }
  }

  @Test
  void numbersAtAndBesideATieAreRoundedAsTheJdkDoes() {
    for (double x : Samples.doubles(2000)) {
      if (Double.isFinite(Math.nextUp(x)) && Double.isFinite(x)) {
        BigDecimal sum = new BigDecimal(x).add(new BigDecimal(Math.nextUp(x)));
        BigDecimal tie = sum.multiply(new BigDecimal("0.5"));
        for (BigDecimal near : List.of(tie, tie.add(tie.ulp()), tie.subtract(tie.ulp()))) {
          assertThat(DoubleParser.parse(near.toString())).isEqualTo(Double.parseDouble("" + near));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" 1. ", "+.5e+1", "-0", "1e99999999999", "1e-400", "2d", "1.8e308"})
  void unusualSpellingsAreRead(String text) {
    assertThat(Double.valueOf(DoubleParser.parse(text))).isEqualTo(Double.valueOf(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "-", "1e", "e1", "1 1", "--1", "Infinit", "1,5"})
  void whatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> DoubleParser.parse(text)).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void formatsGiveWhatTheJdkGives() {
    String format = "%.0f|%.3f|%+,12.1f|%08.2f|%.2e|%-9s|%5.2s|%06d|%,d|%x|%c %b 100%%";
    for (double x : Samples.doubles(3000)) {
      if (!(Math.abs(x) > 1e12 && Double.isFinite(x)) && !(x != 0 && Math.abs(x) < 1e-300)) {
        Object[] values = {x, x, x, x, x, "ab", "xyz", (int) x, (long) x, (int) x, 'ü', x > 0};
        assertThat(Formats.format(format, values))
            .isEqualTo(String.format(Locale.ROOT, format, values));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "windows-1252", "US-ASCII"})
  void anyBytesAreDecodedAsTheJdkDoes(String charset) {
    int[] telling = {0, 0, 0, 1, 'a', 0x80, 0x9F, 0xBF, 0xC3, 0xD8, 0xDC, 0xE0, 0xED, 0xF0, 0xF4};
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = new byte[random.nextInt(10)];
      for (int j = 0; j < bytes.length; j++) {
        int any = random.nextBoolean() ? random.nextInt() : 0xFE + random.nextInt(2);
        bytes[j] = (byte) (random.nextInt(4) == 0 ? any : telling[random.nextInt(telling.length)]);
      }
      String text = new String(bytes, Charset.forName(charset));
      assertThat(new String(Charsets.decode(charset, bytes, 0, bytes.length))).isEqualTo(text);
      for (String target : List.of("UTF-8", "US-ASCII", "ISO-8859-1")) {
        assertThat(Charsets.encode(target, text)).isEqualTo(text.getBytes(Charset.forName(target)));
      }
    }
  }
}
