package ecodrive.internal.hosts;

/** What a host prints after one trip: its number, the arrival in s and the fuel in g. */
record TripResult(int trip, double arrival, double fuel) {
  static TripResult in(String output) {
    String[] words =
        output
            .lines()
            .filter(line -> line.startsWith("trip "))
            .findFirst()
            .orElseThrow(() -> new AssertionError("the host reports no trip: " + output))
            .split(" ");
    return new TripResult(
        Integer.parseInt(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
  }

  String line() {
    return "trip " + trip + " " + arrival + " " + fuel;
  }
}
