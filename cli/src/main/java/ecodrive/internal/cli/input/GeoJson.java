package ecodrive.internal.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import ecodrive.internal.route.format.Fixes;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads GeoJSON: its lines, or else the points of a logger. A geometry is found wherever it is
 * nested, as in a router's reply.
 */
final class GeoJson {
  /** Fewer points than this are places, and no recording. */
  private static final int FEWEST_POINTS = 10;

  /** Python writes NaN for a height that it lacks. */
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** A position, and whether it is the first of its line. */
  private record Position(
      int line, double longitude, double latitude, double height, boolean first) {}

  private final TextFile file;
  private final JsonParser json;
  private final Fixes lines;
  private final Fixes points;

  private GeoJson(TextFile file, JsonParser json) {
    this.file = file;
    this.json = json;
    lines = new Fixes(file);
    points = new Fixes(file);
  }

  static RouteReading read(TextFile file) {
    try (JsonParser json = JSON.createParser(file.text())) {
      return new GeoJson(file, json).reading();
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw file.problem(line, "the JSON is malformed or cut short");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RouteReading reading() throws IOException {
    while (json.nextToken() != null) {
      readValue();
    }
    boolean hasLines = lines.size() > 0;
    if (!hasLines && points.size() < FEWEST_POINTS) {
      throw file.problem(
          "is JSON with no GeoJSON line; export the route as GPX or as a LineString");
    }
    Fixes fixes = hasLines ? lines : points;
    fixes.requireHeights();
    return fixes.reading(
        hasLines ? "GeoJSON line" : "GeoJSON points",
        List.of("coordinates: longitude and latitude in deg, elevation in m"));
  }

  /** Jackson limits the depth of nesting, and so of this recursion. */
  private void readValue() throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      readObject();
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readValue();
      }
    }
  }

  /** The type may come after the coordinates. */
  private void readObject() throws IOException {
    String type = "";
    List<Position> positions = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (name.equals("type") && value == JsonToken.VALUE_STRING) {
        type = json.getText().strip().toLowerCase(Locale.ROOT);
      } else if (name.equals("coordinates") && value == JsonToken.START_ARRAY) {
        readCoordinates(positions, true);
      } else if (name.equals("properties") || name.equals("legs") || name.equals("instructions")) {
        json.skipChildren(); // A router repeats pieces of its line there.
      } else {
        readValue();
      }
    }
    if (type.endsWith("linestring")) {
      lines.startTrack();
      positions.forEach(position -> add(lines, position));
    } else if (type.endsWith("point")) {
      positions.forEach(p -> points.add(p.line(), p.latitude(), p.longitude(), p.height()));
    }
  }

  private static void add(Fixes fixes, Position position) {
    if (position.first()) {
      fixes.startSegment();
    }
    fixes.add(position.line(), position.latitude(), position.longitude(), position.height());
  }

  private void readCoordinates(List<Position> positions, boolean first) throws IOException {
    int line = json.currentTokenLocation().getLineNr();
    double[] values = {Double.NaN, Double.NaN, Double.NaN};
    boolean hasNumbers = false;
    for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        readCoordinates(positions, i == 0);
      } else if (i < values.length && json.currentToken().isScalarValue()) {
        values[i] = Decimals.parse(json.getText());
        hasNumbers = true;
      } else {
        json.skipChildren();
      }
    }
    if (hasNumbers) {
      positions.add(new Position(line, values[0], values[1], values[2], first));
    }
  }
}
