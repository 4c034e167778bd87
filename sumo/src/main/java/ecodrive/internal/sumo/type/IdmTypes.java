package ecodrive.internal.sumo.type;

import ecodrive.internal.text.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * The user's vehicle types again, with SUMO's Intelligent Driver Model at the wheel. TraCI cannot
 * change a type's driver model, so these are copied from a saved state, and loaded from a file.
 *
 * @param xml the contents of an additional file
 */
public record IdmTypes(String xml) {
  /** Of a calm driver, in m/s². */
  public static final double ACCELERATION = 1.5;

  public static final double DECELERATION = 2;

  /** The id of a type's copy. */
  public static String idOf(CarType type) {
    return type.id() + ".idm";
  }

  /** Copies these types from a state, which is streamed since that of a city is huge. */
  public static IdmTypes read(Path state, Map<String, CarType> types) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    StringWriter text = new StringWriter();
    try (InputStream file = Files.newInputStream(state)) {
      XMLStreamReader in = factory.createXMLStreamReader(file);
      XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      out.writeStartElement("additional");
      while (in.hasNext()) {
        if (in.next() == XMLStreamConstants.START_ELEMENT && in.getLocalName().equals("vType")) {
          CarType type = types.get(in.getAttributeValue(null, "id"));
          if (type != null) {
            copy(in, out, idmAttributes(type));
          }
        }
      }
      out.writeEndElement();
      out.close();
      return new IdmTypes(text.toString());
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException("SUMO's saved state cannot be read: " + e.getMessage(), e);
    }
  }

  private static Map<String, String> idmAttributes(CarType type) {
    return Map.of(
        "id", idOf(type),
        "carFollowModel", "IDM",
        "accel", Decimals.exact(Math.min(ACCELERATION, type.acceleration())),
        "decel", Decimals.exact(Math.min(DECELERATION, type.deceleration())),
        // It brakes harder when it must, and those behind have to allow for that.
        "apparentDecel", Decimals.exact(type.deceleration()));
  }

  /** The element that has just begun and all within it, with some of its attributes replaced. */
  private static void copy(XMLStreamReader in, XMLStreamWriter out, Map<String, String> changes)
      throws XMLStreamException {
    Map<String, String> attributes = new TreeMap<>(changes);
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.putIfAbsent(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    out.writeStartElement(in.getLocalName());
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      copy(in, out, Map.of());
    }
    out.writeEndElement();
  }
}
