package ecodrive.internal.master.vehicle;

import ecodrive.internal.master.vehicle.VehicleSettings.Parameter;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;
import java.util.Map;

/** Vehicle settings as an SSP 1.0 parameter set (.ssv). */
public final class ParameterSet {
  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <ssv:ParameterSet xmlns:ssv="http://ssp-standard.org/SSP1/SystemStructureParameterValues"
          version="1.0" name="vehicle" generationTool="ecodrive">
        <ssv:Parameters>
      %s  </ssv:Parameters>
      </ssv:ParameterSet>
      """;

  // A value without a unit attribute is in the unit of the variable that it is bound to.
  private static final String PARAMETER =
      """
          <ssv:Parameter name="%s" description="%s [%s]">
            <ssv:Real value="%s"/>
          </ssv:Parameter>
      """;

  private static final String MAP =
      """
          <ssv:Parameter name="%s" description="Energy map">
            <ssv:String value="%s"/>
          </ssv:Parameter>
      """;

  private ParameterSet() {}

  /**
   * Writes settings that have been checked. A host knows no folder of the set, so a map goes by its
   * absolute path.
   */
  public static void write(Path path, Map<String, String> settings) {
    StringBuilder parameters = new StringBuilder();
    settings.forEach(
        (name, value) -> {
          if (!VehicleSettings.FILES.contains(name)) {
            Parameter known = VehicleSettings.parameter(name);
            parameters.append(PARAMETER.formatted(name, known.description(), known.unit(), value));
          } else if (!value.isEmpty()) {
            String map = Path.of(value).toAbsolutePath().normalize().toString();
            parameters.append(
                MAP.formatted(
                    name, map.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;")));
          }
        });
    OutputFile.write(path, DOCUMENT.formatted(parameters));
  }

  static VehicleSettings read(TextFile file) {
    XmlFile xml = new XmlFile(file);
    if (!xml.nextElement() || !xml.name().equals("parameterset")) {
      throw file.problem("is XML, but not an SSP parameter set (.ssv)");
    }
    VehicleSettings settings = new VehicleSettings();
    String name = "";
    while (xml.nextElement()) {
      if (xml.name().equals("parameter")) {
        name = withoutComponent(xml.attribute("name"));
      } else if (xml.parent().equals("parameter") && !xml.name().equals("annotations")) {
        try {
          if (!VehicleSettings.FILES.contains(name)) {
            requireOwnUnit(VehicleSettings.parameter(name), xml.attribute("unit"));
          }
          settings.setOnce(name, xml.attribute("value"));
        } catch (IllegalArgumentException e) {
          throw xml.problem(String.valueOf(e.getMessage()));
        }
      }
    }
    return settings;
  }

  /** A set that is bound to a whole system names the component too: plant.vehicle.mass. */
  private static String withoutComponent(String name) {
    return VehicleSettings.names()
        .filter(known -> name.endsWith("." + known))
        .findFirst()
        .orElse(name);
  }

  private static void requireOwnUnit(Parameter parameter, String unit) {
    if (!unit.isEmpty() && !unit.equals(parameter.unit())) {
      throw new IllegalArgumentException(
          "%s is in %s; give it in %s"
              .formatted(parameter.name(), TextFile.quote(unit), parameter.unit()));
    }
  }
}
