package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.route.Route.Point;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives the same road as a clean one. */
class SavedFormsTest {
  private static final String CLEAN =
      """
      distance_m,elevation_m,speed_limit_mps,stop_s
      0,128.593,13.9,0
      500,131.25,13.9,20
      1250,119.004,25,0
      """;
  private static final List<Point> POINTS =
      List.of(
          new Point(0, 128.593, 13.9, 0),
          new Point(500, 131.25, 13.9, 20),
          new Point(1250, 119.004, 25, 0));

  enum Cells {
    PLAIN(text -> text),
    SEMICOLONS(text -> text.replace(',', ';')),
    DECIMAL_COMMAS(text -> text.replace(',', ';').replace('.', ',')),
    TABS(text -> text.replace(',', '\t')),
    TABS_AND_DECIMAL_COMMAS(text -> text.replace(',', '\t').replace('.', ',')),
    ALIGNED(text -> text.replace(",", "   ").indent(2)),
    PADDED(text -> text.replace(",", " , ")),
    QUOTED(text -> text.replaceAll("[^,\n]+", "\"$0\"")),
    QUOTED_DECIMAL_COMMAS(text -> text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ',')),
    THOUSANDS(text -> text.replace("1250", "\"1,250\"")),
    GERMAN(text -> text.replace(',', ';').replace('.', ',').replace("1250", "1.250")),
    FRENCH(text -> text.replace(',', ';').replace('.', ',').replace("1250", "1\u00A0250")),
    EXTRA_COLUMNS(text -> text.replaceAll("(?m)^(.+)$", "\"M\u00FChle, \"\"alt\"\"\",$1,x,")),
    UNITS_BELOW(text -> text.replaceFirst(".*", "Distance,Elevation,Limit,Stop\n[m],m,m/s,s")),
    UNITS_TWICE(text -> text.replace("stop_s", "stop_s\nm,m,-,s")),
    UNITS_IN_CELLS(text -> text.replace("500,", "500 m,").replace(",20", ",20s")),
    UPPER_CASE(text -> text.toUpperCase(Locale.ROOT)),
    BARS(text -> text.replace(",", " | ").replaceAll("(?m)^(.+)$", "| $1 |"));

    final UnaryOperator<String> change;

    Cells(UnaryOperator<String> change) {
      this.change = change;
    }
  }

  enum Lines {
    PLAIN(text -> text),
    TITLE(text -> "H\u00F6he, distance and elevation; time, speed\nLength,5 km\n\n" + text),
    SEPARATOR_HINT(text -> "sep=;\n" + text),
    COMMENTS(text -> "# distance (km), elevation (ft)\n" + text.replace("\n", "\n# 1,2\n")),
    COMMENTED_HEADER(text -> "# " + text),
    EMPTY_ROWS(text -> "\n" + text.replace("\n", "\n\n  \n")),
    FOOTER(text -> text + "\nExported by a route planner\n"),
    NO_FINAL_LINE_END(String::stripTrailing);

    final UnaryOperator<String> change;

    Lines(UnaryOperator<String> change) {
      this.change = change;
    }
  }

  enum Encoding {
    UTF_8("UTF-8", "", "\n"),
    UTF_8_WITH_MARK("UTF-8", "\uFEFF", "\r\n"),
    UTF_16_WINDOWS("UTF-16LE", "\uFEFF", "\r\n"),
    UTF_16_BIG_ENDIAN("UTF-16BE", "\uFEFF", "\n"),
    UTF_16_UNMARKED("UTF-16LE", "", "\n"),
    UTF_32("UTF-32LE", "\uFEFF", "\n"),
    WINDOWS("windows-1252", "", "\r\n"),
    OLD_MAC("ISO-8859-1", "", "\r");

    final Charset charset;
    final String mark;
    final String lineEnd;

    Encoding(String charset, String mark, String lineEnd) {
      this.charset = Charset.forName(charset);
      this.mark = mark;
      this.lineEnd = lineEnd;
    }
  }

  @Property(tries = 2000, seed = "1")
  void everyCombinationOfHabitsGivesTheSamePoints(
      @ForAll Cells cells, @ForAll Lines lines, @ForAll Encoding encoding) {
    String text = lines.change.apply(cells.change.apply(CLEAN));
    byte[] bytes =
        (encoding.mark + text.replace("\n", encoding.lineEnd)).getBytes(encoding.charset);
    assertThat(Roads.read(bytes).route().points()).isEqualTo(POINTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance_m;elevation_m ~ 0;128,593 ~ 1000;129,323",
        "distance_m;elevation_m ~ 0;128.593 ~ 1000;129.323",
        "distance_m\televation_m ~ 0\t128,593 ~ 1000\t129,323",
        "distance_m,elevation_m ~ 0,128.593 ~ \"1,000\",129.323",
        "distance_km;elevation_m ~ 0,000;128,593 ~ 1,000;129,323",
        "distance_m,elevation_m ~ 0,128.593 ~ 1E+03,1.29323e2 ~ Total,257.916"
      })
  void threeDigitsAfterAMarkAreReadByWhatTheRestOfTheFileShows(String rows) {
    assertThat(Roads.readRows(rows).route().points())
        .containsExactly(new Point(0, 128.593), new Point(1000, 129.323));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distance_m;elevation_m ~ 0;5 ~ 990;6 ~ 1.500;7"
            + "|line 4: \"1.500\" in column \"distance_m\" is a",
        "distance_m\televation_ft ~ 0\t1,200 ~ 900\t1,210|line 2: \"1,200\" in column",
        "distance_m;elevation_m ~ 0;5,5 ~ 90;6.5"
            + "|line 3: \"6.5\" in column \"elevation_m\" has another",
        "distance_m,elevation_m ~ 0,5,5 ~ 90,6,5|line 2: 3 cells, but the header has 2",
        "distance_m,elevation_m ~ 0,5 ~ 90,6d"
            + "|line 3: \"6d\" in column \"elevation_m\" is not a number",
        "distance_m,elevation_m ~ 0,5 ~ 90,6 ft|line 3: \"6 ft\" in column",
        "distance_m,elevation_m ~ 0,5 ~ #REF!,6 ~ 90,6|line 3: \"#REF!\" in column",
        "distance_m,elevation_m ~ 0,5 ~ part two ~ 90,6|line 3: \"part two\" is not a row",
        "distance_m,elevation_m,n ~ 0,5,\"a ~ 50,5,b ~ 70,5,c\" ~ 90,6|line 2: a quotation mark",
        "distance_m,elevation_m ~ 0,5 ~ 90,\"6|line 3: a quotation mark",
        "distance_m,elevation_m ~ km,m ~ 0,5 ~ 9,6|line 1: column \"distance_m [km]\" is in",
        "distance_m,elevation_m|line 1: no row of numbers",
        "0,5 ~ 90,6|no header names a known column"
      })
  void whatCouldBeMisreadIsRefusedWithItsLine(String rows, String message) {
    Roads.assertRefused(rows, message);
  }

  @Test
  void linesAreCountedThroughTitlesAndRemarksOfSeveralLines() {
    Roads.assertRefused(
        "Title ~  ~ distance_m,elevation_m,remark ~ 0,5,\"two ~ lines\" ~  ~ 90,x",
        "line 7: \"x\"");
  }
}
