package ecodrive.internal.controller.session;

import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.text.Decimals;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import java.util.Arrays;
import java.util.List;

/**
 * The road as the controller is told it.
 *
 * @param useElevation whether the route's elevation may serve as a prior
 */
public record Road(Route route, boolean useElevation) {
  public Road {
    Parameter.ROUTE_LENGTH.checked(route.length());
  }

  /** The sine of the road angle in equal cells, if the elevation may be used. */
  List<Double> givenSines() {
    return useElevation ? Arrays.stream(LearnedRoad.sinesOf(route)).boxed().toList() : List.of();
  }

  /** The road for a user who gave a length in m and no route. */
  public static Road ofLength(double length, boolean useElevation) {
    Parameter.ROUTE_LENGTH.checked(length);
    if (!useElevation) {
      return new Road(new Route(List.of(new Route.Point(0, 0), new Route.Point(length, 0))), false);
    }
    Route commute = Routes.builtIn();
    if (length != commute.length()) {
      throw new IllegalArgumentException(
          "route.useElevation with no route.file takes the built-in commute of "
              + (Decimals.exact(commute.length()) + " m, but route.length is ")
              + (Decimals.exact(length) + " m; give the road's file"));
    }
    return new Road(commute, true);
  }
}
