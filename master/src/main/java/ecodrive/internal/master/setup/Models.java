package ecodrive.internal.master.setup;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.master.direct.DirectComponent;
import ecodrive.internal.master.fmi.FmuComponent;
import ecodrive.internal.master.fmi.Platform;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.system.Installation;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.text.TextFile;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Opens ecodrive's two models, packaged or in this JVM, and collects what they warn of. */
public final class Models {
  private static final String CONTROLLER = "the controller";
  private static final String PLANT = "the plant";

  private final boolean direct;

  /** By their text without the time, which differs from trip to trip. */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  /** The packaged FMUs, unless {@code direct} is asked for or FMI4j cannot run here. */
  public Models(boolean direct) {
    this.direct = direct || Platform.current().isEmpty();
  }

  public Component openController() {
    return direct
        ? new DirectComponent(ControllerModel::new, CONTROLLER, this::warn)
        : FmuComponent.own(Installation.controllerFmu(), CONTROLLER, this::warn);
  }

  public Component openPlant() {
    return direct
        ? new DirectComponent(PlantModel::new, PLANT, this::warn)
        : FmuComponent.own(Installation.plantFmu(), PLANT, this::warn);
  }

  /** A fleet's models warn from several threads. */
  public synchronized void warn(String warning) {
    warnings.putIfAbsent(warning.replaceFirst("at [0-9.]+ s ", ""), warning);
  }

  /** Prints each warning once. An FMU's are known only when its component has been closed. */
  public void printWarnings(PrintWriter err) {
    warnings
        .values()
        .forEach(warning -> err.println("ecodrive: warning: " + TextFile.oneLine(warning)));
  }
}
