package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.Variable;
import java.util.Optional;

/**
 * The Boolean parameter that adds some connectors to the Modelica block. Modelica leaves no input
 * open, so every input that a vehicle may lack has one: that of its kin, or else its own.
 *
 * @param group where the tool's dialog shows it
 */
record ModelicaSwitch(String name, String group, boolean isOn) {
  private static final String ALWAYS = "position|speed";
  private static final String GEARS = "gear.*|engineSpeed|coastRequest";
  private static final String LEADER = "lead.*";
  private static final String TRAFFIC = "stopLine.*|speedLimit|signal.*";
  private static final String METERS = "fuel.*|battery.*";

  /** Empty for a connector that is always there. */
  static Optional<ModelicaSwitch> of(Variable signal) {
    String name = signal.name();
    if (name.matches(GEARS)) {
      return Optional.of(new ModelicaSwitch("useGears", "Gears", false));
    }
    if (signal.causality() == Causality.OUTPUT || name.matches(ALWAYS)) {
      return Optional.empty();
    }
    if (name.matches(LEADER)) {
      return Optional.of(new ModelicaSwitch("useLeader", "Traffic", false));
    }
    String stem = name.split("\\.", 2)[0];
    String own = "use" + Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
    String group = name.matches(TRAFFIC) ? "Traffic" : name.matches(METERS) ? "Meters" : "Vehicle";
    return Optional.of(new ModelicaSwitch(own, group, name.equals("wheelForce")));
  }
}
