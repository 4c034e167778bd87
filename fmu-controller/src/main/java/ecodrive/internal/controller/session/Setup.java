package ecodrive.internal.controller.session;

import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.trip.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose, apart from the road's shape.
 *
 * @param memory the memory's folder; null keeps nothing
 * @param learn whether the trip is added to the memory
 * @param storeAtTerminate whether that waits for the end of the run, and so takes no step's time
 */
public record Setup(
    Settings settings,
    String routeId,
    @Nullable Path memory,
    boolean learn,
    boolean storeAtTerminate) {
  public static final String DEFAULT_ROUTE_ID = "default";

  public Setup {
    if (routeId.length() > RoadKey.LONGEST_ID) {
      throw new IllegalArgumentException(
          "route.id is longer than " + RoadKey.LONGEST_ID + " characters");
    }
  }
}
