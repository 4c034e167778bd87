package ecodrive.internal.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.testing.Mutations;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
  private static final String HALF = "[20,10,100],[20,10.0045205,110]";
  private static final String REST = "[20,10.0045205,110],[20,10.009041,120,7]";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'coordinates':[%s,[20,10.0045205,NaN],%s],'type':'Linestring'}",
        "{'type':'Feature','geometry':{'type':'MultiLineString','coordinates':[[%s],[%s]]}}",
        "{'type':'FeatureCollection','features':[{'geometry':{'type':'Point','coordinates':[1,1]}},"
            + "{'geometry':{'type':'LineString','coordinates':[%s]}},"
            + "{'geometry':{'type':'Polygon','coordinates':[[[1,1],[2,2],[1,2]]]}},"
            + "{'geometry':{'type':'LineString','coordinates':[%s]}}]}",
        "{'routes':[{'legs':[{'geometry':{'type':'LineString','coordinates':[%1$s]}}],"
            + "'geometry':{'type':'LineString','coordinates':[%1$s,%2$s]}}]}"
      })
  void theSameLineReadsFromEveryStructureOfGeoJson(String json) throws IOException {
    assertIsTheClimb(write(json.formatted(HALF, REST).replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'LineString','coordinates':[[20,10],[20,10.1]]}|no heights",
        "{'type':'LineString','coordinates':[[500000,4e6,5],[500100,4e6,6]]}|WGS 84",
        "{'type':'Point','coordinates':[20,10,5]}|no GeoJSON line",
        "{'type':'LineString','coordinates':[[20,10,5],[20,|malformed or cut short"
      })
  void geoJsonThatIsNoRoadIsRefusedForTheRightReason(String json, String cause) throws IOException {
    Cli.run("route", write(json.replace('\'', '"'))).assertRefused(cause);
  }

  @Test
  void damagedGeoJsonGivesARoadOrOneLine() throws IOException {
    String sample = Files.readString(Samples.named("line.geojson"));
    Random random = new Random(9);
    for (int round = 0; round < 150; round++) {
      Path file = Files.write(folder.resolve("road"), Mutations.ofText(sample, random));
      try {
        assertThat(InputFile.route(file).route().length()).isPositive();
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1);
      }
    }
  }

  @Test
  void aFileIsReadFromGzipAndFromKmz() throws IOException {
    String kml = Files.readString(Samples.named("line.kml"));
    assertIsTheClimb(gzip(kml.getBytes(StandardCharsets.UTF_8)));
    assertIsTheClimb(zip(Map.of("doc.kml", kml, "icon.png", "")));
    Cli.run("route", zip(Map.of("a.csv", "", "b.csv", ""))).assertRefused("of 2 files");
    Cli.run("route", gzip(new byte[64_000_001])).assertRefused("unpacks to more than the limit");
    Cli.run("route", write("PK\3\4 and no more")).assertRefused("damaged");
  }

  @Test
  void aWorkbookGivesTheFirstSheetThatIsARoadWithItsTimesAndPercentages() throws IOException {
    String header =
        "<row r='3'>%s%s%s</row>"
            .formatted(text("A3", "time"), text("B3", "speed [km/h]"), text("D3", "grade"));
    String row =
        "<row r='%1$s'><c r='A%1$s' s='1'><v>%2$s</v></c><c r='B%1$s'><v>%3$s</v></c>"
            + "<c r='D%1$s' s='2'><v>0.02</v></c></row>";
    String rows =
        row.formatted(4, 45_000 - 50 / 86_400.0, 36) + row.formatted(5, 45_000 + 50 / 86_400.0, 36);
    Route route = InputFile.route(workbook(header + rows)).route();
    assertThat(route.length()).isCloseTo(1000, within(0.1));
    assertThat(route.elevationAt(1000)).isCloseTo(20, within(0.1));
    Cli.run("route", workbook(header + rows + row.formatted(9, 45_001, -5)))
        .assertRefused("sheet \"Drive\": line 9: -5 in column \"speed [km/h]\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"road.xlsx", "line.geojson"})
  void whatTheFmusRefuseWithTheWayToConvertItRunDrives(String name) {
    Path file = Samples.named(name);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Routes.read(file))
        .withMessageContaining("convert it with: ecodrive route FILE --out road.csv");
    Cli run =
        Cli.run("run", "--route", file, "--trips=1", "--mode=cruise", "--direct", "--out", folder);
    assertThat(run.assertDone().out()).contains("Road: " + name + ", 1 km", "on time");
    assertIsTheClimb(folder.resolve("converted-road.csv"));
  }

  @Test
  void aWantOfMemoryIsOneLineThatSaysWhatToDo() {
    Path file = Samples.named("line.kml");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InputFile.read(file, text -> new long[Integer.MAX_VALUE]))
        .withMessageContainingAll(file.toString(), "more memory", "-Xmx");
  }

  private static void assertIsTheClimb(Path file) {
    Route route = InputFile.route(file).route();
    assertThat(route.length()).isCloseTo(1000, within(0.5));
    assertThat(route.elevationAt(route.length()) - route.elevationAt(0)).isCloseTo(20, within(0.1));
  }

  private static String text(String cell, String text) {
    return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(cell, text);
  }

  /**
   * A cover sheet, and then a sheet with these rows, where style 1 is a time and 2 a percentage.
   */
  private Path workbook(String rows) throws IOException {
    String sheet = "<worksheet><sheetData>%s</sheetData></worksheet>";
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/"
            + "vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type.formatted("workbook", "sheet.main")
            + type.formatted("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<sheets><sheet name='Cover' sheetId='1' r:id='a'/>"
            + "<sheet name='Drive' sheetId='2' r:id='b'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='a.xml'/>"
            + "<Relationship Id='b' Target='b.xml'/></Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/>"
            + "<xf numFmtId='22'/><xf numFmtId='10'/></cellXfs></styleSheet>");
    parts.put("xl/a.xml", sheet.formatted("<row r='1'>" + text("A1", "A test drive") + "</row>"));
    parts.put("xl/b.xml", sheet.formatted(rows));
    return zip(parts);
  }

  private Path zip(Map<String, String> parts) throws IOException {
    Path file = folder.resolve("packed");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private Path gzip(byte[] bytes) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    return file;
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("road"), text);
  }
}
