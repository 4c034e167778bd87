package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.route.format.RouteReading;
import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormatTest {
  /** A grade of 2 % over 1 km of road. */
  private static final double RISE = 19.996;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Distance (km),Elevation (ft) ~ 0,0 ~ 1,65.604",
        "Distance\uFF08km\uFF09,Elevation\uFF08ft\uFF09 ~ 0,0 ~ 1,65.604",
        "distanceMiles,altitude_in_feet ~ 0,0 ~ 0.621371,65.604",
        "Strecke, m;H\u00F6he, m ~ 500;0 ~ 1500;19,996",
        "distance_m,elevation_gain_m,elevation_m,elevation_ft ~ 0,7,0,0 ~ 1000,7,19.996,66",
        "distance_m,grade_% ~ 0,2 ~ 1000,-5",
        "distance_m,grade ~ 0,2% ~ 1000,2%",
        "dist [m],slope [-] ~ 0,0.02 ~ 400, ~ 1000,0.02",
        "distance_m,Slope (\u00B0) ~ 0,1.14576 ~ 1000,0",
        "position_m,grade_rad ~ 0,0.0199973 ~ 1000,0",
        "time_s,mps,grade ~ 0,0,0.02 ~ 50,20,0.02 ~ 100,0,0.02",
        "cycSecs,cycMps,cycGrade,cycRoadType ~ 0,10,0.02,0 ~ 100,10,0.02,0",
        "time_seconds,speed_meters_per_second,grade ~ 0,10,0.02 ~ 100,10,0.02",
        "timestamp,speed_kmh,grade_pct ~ 2024-05-01 23:59:00,36,2 ~ 2024-05-02 00:00:40,36,2",
        "<t> , <v> , <grad> , <n> , <Padd> ~ 0 , 36 , 2 , 600 , 1 ~ 100 , 36 , 2 , 600 , 1",
        "# VECTO ~ <s> [m],<v> [km/h],<grad> [%],<stop> [s],HW ~ 0,50,2E+00,0,1 ~ 1000,0,0,2,1",
        "s,v,grad,stop ~ 0,50,2,0 ~ 1000,50,2,0",
        "station,lat,lon,ele ~ Mill,45,7,0 ~ Church,45.008996525,7,19.996",
        "Latitude,Longitude,Grade (%) ~ 0,179.9955093,2 ~ 0,-179.9955093,2"
      })
  void theSameKilometreOfClimbReadsFromEveryKindOfTable(String rows) {
    Route route = Roads.readRows(rows).route();
    assertThat(route.length()).isCloseTo(1000, within(0.01));
    assertThat(route.elevationAt(route.length())).isCloseTo(RISE, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distance_m,grade ~ 0,1 ~ 90,2|line 3: 2 in column \"grade\" is ambiguous: is it in % or",
        "distance_m,grade ~ 0,0.02 ~ 90,0|line 2: 0.02 in column \"grade\" is ambiguous",
        "time_s,mps,grade ~ 0,9,0 ~ 9,9,2|line 3: 2 in column \"grade\" is ambiguous",
        "distance,elevation_m ~ 0,1 ~ 90,2|line 3: 90 in column \"distance\" is ambiguous",
        "distance_mi,elevation ~ 0,1 ~ 1,2|line 3: 2 in column \"elevation\" is ambiguous",
        "time_s,speed ~ 0,50 ~ 9,50|line 2: 50 in column \"speed\" is ambiguous",
        "distance_m,elevation_m,limit ~ 0,1,50 ~ 90,2,50|line 2: 50 in column \"limit\" is ambig",
        "distance [furlong],elevation_m ~ 0,1 ~ 9,2|line 1: column \"distance [furlong]\" is in",
        "distance_m,altitude_m,height_m ~ 0,1,5 ~ 90,2,6|line 1: both \"altitude_m\" and",
        "x_m,y_m,z_m ~ 0,0,1 ~ 90,90,2|line 1: no values of distance",
        "distance_m,elevaton_m ~ 0,1 ~ 90,2|line 1: no values of elevation or grade",
        "distance_m,elevation_m ~ 0,1 ~ 90,2 ~ 80,2|line 4: 80 in column \"distance_m\" is less",
        "distance_m,elevation_m ~ 0,1 ~ ,2 ~ 80,2|line 3: column \"distance_m\" needs a number",
        "distance_m,elevation_m ~ 0,1|the route is 0 m long",
        "distance_m,elevation_m ~ 0,0 ~ 10,50|line 3: the height changes by 50 m within 10 m",
        "distance_km,elevation_m ~ 0,0 ~ 2001,0|line 3: the route is 2001 km long",
        "distance_m,grade_fraction ~ 0,2 ~ 90,2|line 2: 2 in column \"grade_fraction\" (fraction)",
        "time_s,mps ~ 0,5 ~ 9,5 ~ 8,5|line 4: 8 in column \"time_s\" is less",
        "time_s,mps ~ 0,5 ~ 9,-5|line 3: -5 in column \"mps\" is not the speed",
        "lat,lon,ele ~ 95,7,0 ~ 45,7,0|line 2: 95 in column \"lat\" is no latitude",
        "s_m,z_m,limit_mph ~ 0,0,30 ~ 50,0,0 ~ 90,0,30|line 3: 0 in column \"limit_mph\" closes",
        "s_m,z_m,limit_mph ~ 0,0,-1 ~ 90,0,30|line 2: -1 in column \"limit_mph\" is negative",
        "s_m,z_m,stop_s ~ 0,0,0 ~ 50,0,-3 ~ 90,0,0|line 3: -3 in column \"stop_s\" is not a time"
      })
  void whatIsAmbiguousOrImpossibleIsRefusedWithItsLineAndValue(String rows, String message) {
    Roads.assertRefused(rows, message);
  }

  @Test
  void aVectoStopTakesTheLimitThatFollowsIt() {
    String rows =
        "<s>,<v>,<grad>,<stop> ~ 0,0,0,2 ~ 1,36,0,0 ~ 500,0,0,30 ~ 4500,72,0,0 ~ 5000,0,0,2";
    Route route = Roads.readRows(rows).route();
    assertThat(route.points())
        .extracting(Point::speedLimit)
        .containsExactly(10d, 10d, 20d, 20d, 20d);
    assertThat(route.stops()).containsExactly(new Point(500, 0, 20, 30));
  }

  @Test
  void aVectoSpeedOfZeroWithNoTimeIsOneBriefStop() {
    String rows = "<s>,<v>,<grad> ~ 0,36,0 ~ 50,0,0 ~ 51,0,0 ~ 52,36,0 ~ 90,36,0";
    assertThat(Roads.readRows(rows).route().stops()).containsExactly(new Point(50, 0, 10, 1));
  }

  @Test
  void aLimitHoldsOverEmptyCellsUntilItIsEnded() {
    String rows = "s_m,z_m,Speed limit (mph) ~ 0,0, ~ 10,0,25 ~ 20,0, ~ 30,0,none ~ 40,0,";
    double none = Double.POSITIVE_INFINITY;
    assertThat(Roads.readRows(rows).route().points())
        .extracting(Point::speedLimit)
        .containsExactly(none, 11.176, 11.176, none, none);
  }

  @Test
  void aRepeatedRowKeepsItsStopAndItsNewLimit() {
    String rows = "s_m,z_m,limit_mps,stop_min ~ 0,0,9,0 ~ 50,1,9,2 ~ 50,1,7,0 ~ 90,0,7,0";
    assertThat(Roads.readRows(rows).route().stops()).containsExactly(new Point(50, 1, 7, 120));
  }

  @Test
  void theReadingTellsWhatWasUsedAssumedAndIgnored() {
    RouteReading reading = Roads.readRows("km,ele,speed_kmh,surface ~ 0,1,50,a ~ 1,2,50,b");
    assertThat(reading.columns()).containsExactly("km: distance in km", "ele: elevation in m");
    assertThat(reading.notes())
        .containsExactly(
            "column \"ele\" has no unit: read as metres",
            "the speed is not taken as a limit; name the column speed_limit if it is one",
            "columns not used: \"speed_kmh\", \"surface\"");
  }
}
