package ecodrive.internal.benchmarks;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.study.Entrant;
import ecodrive.internal.sumo.study.Equipment;
import ecodrive.internal.sumo.study.Study;
import ecodrive.internal.sumo.traci.SumoInstallation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The bundled corridor, set up as {@code ecodrive sumo --direct} does it. */
final class SumoCorridor {
  /** No day is driven on for the sake of SUMO's own outputs. */
  private static final int NO_SEED = -1;

  private SumoCorridor() {}

  /** Unpacks it into a folder, with the petrol commuter or with SUMO's VW ID.3 in its place. */
  static Scenario in(Path folder, boolean electric) {
    SumoInstallation sumo = SumoInstallation.find(System.getenv());
    try {
      Path configuration = Corridor.unpack(folder);
      if (electric) {
        Path type = sumo.home().orElseThrow().resolve("data/emissions/MMPEVEM/VW_ID3.xml");
        Files.copy(type, folder.resolve("id3.xml"));
        edit(configuration, "corridor.rou.xml", "id3.xml,corridor.rou.xml");
        edit(folder.resolve("corridor.rou.xml"), "type=\"commuterCar\"", "type=\"VW_ID3\"");
      }
      return new Scenario(sumo, configuration);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void edit(Path file, String old, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  /**
   * The packaged FMUs give the same bits, but take longer. Departures are spread over so many s.
   */
  static Study study(Fleet fleet, double spread, Path folder) {
    Models models = new Models(true);
    Component controller = models.openController();

    Settings defaults = Settings.of(controller, models.openPlant());
    List<Entrant> entrants = Equipment.fit(fleet, defaults, UnaryOperator.identity(), folder);
    return new Study(fleet, entrants, controller, spread, NO_SEED);
  }
}
