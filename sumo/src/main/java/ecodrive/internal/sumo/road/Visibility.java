package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.text.Decimals;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * From how far before its line a link's foes can be seen. TraCI does not tell, so this comes from
 * the network's file, which is streamed since that of a city is huge.
 */
final class Visibility {
  private static final int GZIP_MAGIC = 0x1f;

  private record Connection(String fromLane, String toLane) {}

  private final Map<Connection, Double> distances = new HashMap<>();

  private Visibility() {}

  /** Reads a file that SUMO has loaded already. */
  static Visibility read(Path network) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Visibility visibility = new Visibility();
    try (InputStream file = new BufferedInputStream(Files.newInputStream(network))) {
      XMLStreamReader xml = factory.createXMLStreamReader(unzipped(file));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("connection")) {
          visibility.add(xml);
        }
      }
      return visibility;
    } catch (IOException | XMLStreamException e) {
      throw new IllegalArgumentException(network + ": " + e.getMessage(), e);
    }
  }

  private static InputStream unzipped(InputStream file) throws IOException {
    file.mark(1);
    boolean zipped = file.read() == GZIP_MAGIC;
    file.reset();
    return zipped ? new GZIPInputStream(file) : file;
  }

  private void add(XMLStreamReader xml) {
    String text = xml.getAttributeValue(null, "visibility");
    double distance = text == null ? Double.NaN : Decimals.parse(text.strip());
    if (distance >= 0) {
      distances.put(new Connection(lane(xml, "from"), lane(xml, "to")), distance);
    }
  }

  private static String lane(XMLStreamReader xml, String end) {
    return xml.getAttributeValue(null, end) + "_" + xml.getAttributeValue(null, end + "Lane");
  }

  /** In m; empty where the network keeps SUMO's default. */
  Optional<Double> of(LaneId from, LaneId to) {
    return Optional.ofNullable(distances.get(new Connection(from.toString(), to.toString())));
  }
}
