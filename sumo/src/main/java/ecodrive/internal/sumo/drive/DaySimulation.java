package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One simulation of a day, with a driver in each equipped car, until all of them have arrived. */
final class DaySimulation implements AutoCloseable {
  /** Makes the driver of a car that has just entered the road. */
  interface Drivers {
    Driver seat(Poller poller, Network network, SumoCar car);
  }

  /** A car that departed at a time of day in s, and may be waiting beside the road. */
  private record Entering(Car car, double departed) {}

  private record Occupied(SumoCar car, Driver driver) {}

  private final Day day;
  private final Poller poller;
  private final Network network;
  private final Entry entry;
  private final OtherTraffic others;
  private final Drivers drivers;
  private final Optional<Camera> camera;
  private final Map<String, Car> awaited = new LinkedHashMap<>();
  private final Map<String, Entering> entering = new LinkedHashMap<>();
  private final List<Occupied> underWay = new ArrayList<>();
  private final Map<String, SumoTrip> trips = new HashMap<>();
  private double now;
  private double firstDeparture = Double.POSITIVE_INFINITY;
  private final double lastDeparture;
  private boolean anyLeft = true;

  private DaySimulation(
      Day day, Traci traci, Habits habits, OtherTraffic others, boolean gui, Drivers drivers) {
    this.day = day;
    this.others = others;
    this.drivers = drivers;
    poller = new Poller(traci);
    network = day.fleet().network().in(traci);
    entry = new Entry(traci, day, habits);
    camera = gui ? Optional.of(new Camera(traci)) : Optional.empty();
    lastDeparture = Scenario.lastDeparture(traci);
    day.cars().forEach(car -> awaited.put(car.id(), car));
  }

  static DayResult run(Day day, Habits habits, boolean gui, Drivers drivers) {
    Scenario scenario = day.fleet().scenario();
    try (Scratch folder = Scratch.create()) {
      OtherTraffic others =
          new OtherTraffic(day.fleet(), Files.createDirectory(folder.path().resolve("trips")));
      List<String> options = new ArrayList<>(others.options());
      options.addAll(Entry.options(day.fleet(), habits, folder.path()));
      try (Sumo sumo =
              gui
                  ? scenario.startWithGui(day.seed(), habits.name(), options)
                  : scenario.start(day.seed(), habits.name(), options);
          DaySimulation simulation =
              new DaySimulation(day, sumo.traci(), habits, others, gui, drivers)) {
        simulation.driveAll();
        simulation.letOthersFinish();
        sumo.finish();
        return new DayResult(
            simulation.trips, others.tripsAfter(simulation.firstDeparture, habits.name()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void driveAll() {
    while (!awaited.isEmpty() || !entering.isEmpty() || !underWay.isEmpty()) {
      Events events = step();
      forEachCar(occupied -> update(occupied, events));
      events.arrived().forEach(entering::remove);
      events.departed().stream().filter(id -> !events.arrived().contains(id)).forEach(this::admit);
      List.copyOf(entering.values()).forEach(this::seatOnceOnTheRoad);
      if (!anyLeft) {
        awaited.values().forEach(car -> neverSetsOff(car, "has not departed in this traffic"));
        awaited.clear();
      }
      forEachCar(occupied -> occupied.driver().look());
      decide();
      forEachCar(occupied -> occupied.driver().act());
      if (!underWay.isEmpty()) {
        camera.ifPresent(Camera::pace);
      }
    }
  }

  private void letOthersFinish() {
    Set<String> onTheRoad = others.onTheRoad(poller.traci());
    boolean toTheEnd = day.whole() && day.fleet().scenario().mayWriteOutputs();
    double limit = now + Scenario.LONGEST_STANDSTILL;
    while ((!onTheRoad.isEmpty() && now < limit) || (toTheEnd && anyLeft)) {
      step().arrived().forEach(onTheRoad::remove);
    }
  }

  private Events step() {
    Events events = poller.step();
    now = events.time();
    anyLeft = events.expected() > 0 && now < lastDeparture;
    others.admit(poller.traci(), events.departed());
    return events;
  }

  private void admit(String id) {
    Car car = awaited.remove(id);
    if (car == null) {
      return;
    }
    if (entry.admit(car)) {
      entering.put(id, new Entering(car, now));
      firstDeparture = Math.min(firstDeparture, now);
    } else {
      neverSetsOff(car, "does not depart on its commute, which is its route with the first seed");
    }
  }

  private void seatOnceOnTheRoad(Entering waiting) {
    Car entered = waiting.car();
    // A delay is over when SUMO says so, which is early for a type with a longer action step.
    boolean aboutToPark = day.delay().isPresent() && now == waiting.departed();
    if (!aboutToPark && poller.traci().ask(Vehicles.lane(entered.id())).isPresent()) {
      entering.remove(entered.id());
      seat(entered);
    } else if (now > waiting.departed() + day.delay().orElse(0) + Scenario.LONGEST_STANDSTILL) {
      entering.remove(entered.id());
      neverSetsOff(entered, "found no room to enter the road");
    }
  }

  private void seat(Car entered) {
    try {
      SumoCar car = new SumoCar(poller, network, entered, day.seed(), now);
      underWay.add(new Occupied(car, drivers.seat(poller, network, car)));
      camera.ifPresent(view -> view.mark(car.id(), isFirst(entered)));
    } catch (TripLost e) {
      neverSetsOff(entered, String.valueOf(e.getMessage()));
    }
  }

  /** Random flows have more vehicles on one day than on another, so only a named one is missed. */
  private void neverSetsOff(Car car, String what) {
    if (day.fleet().selection().named().contains(car.id())) {
      throw new IllegalStateException(Scenario.incident(day.seed(), now, car.id(), what));
    }
  }

  private void update(Occupied occupied, Events events) {
    SumoCar car = occupied.car();
    if (events.teleported().contains(car.id())) {

      throw new TripLost(stood(occupied) + ", and SUMO teleported it (time-to-teleport)");
    }
    car.update(events);
    occupied.driver().afterStep();
    if (car.arrived()) {
      end(occupied, Optional.empty());
    } else if (car.standstill() > Scenario.LONGEST_STANDSTILL) {
      throw new TripLost(stood(occupied));
    }
  }

  private static String stood(Occupied occupied) {
    return String.format(
        Locale.ROOT,
        "stood on lane '%s' for %.0f s %s",
        occupied.car().state().lane(),
        occupied.car().standstill(),
        occupied.driver().whyStanding());
  }

  /** Those that may store a trip go one by one, so that the memory is the same in every run. */
  private void decide() {
    Map<Boolean, List<Driver>> byStoring =
        underWay.stream()
            .map(Occupied::driver)
            .collect(Collectors.partitioningBy(Driver::mayStoreTrip));
    Objects.requireNonNull(byStoring.get(false)).parallelStream().forEach(Driver::decide);
    Objects.requireNonNull(byStoring.get(true)).forEach(Driver::decide);
  }

  private void forEachCar(Consumer<Occupied> action) {
    for (Occupied occupied : List.copyOf(underWay)) {
      try {
        action.accept(occupied);
      } catch (TripLost e) {
        String id = occupied.car().id();
        end(
            occupied,
            Optional.of(Scenario.incident(day.seed(), now, id, String.valueOf(e.getMessage()))));
        poller.remove(id);
      }
    }
  }

  private void end(Occupied occupied, Optional<String> failure) {
    SumoCar car = occupied.car();
    SumoTrip trip = car.trip(failure);
    underWay.remove(occupied);
    occupied.driver().close();
    trips.put(car.car().id(), isFirst(car.car()) ? trip : trip.withoutLog());
  }

  private boolean isFirst(Car car) {
    return car.id().equals(day.cars().get(0).id());
  }

  @Override
  public void close() {
    underWay.forEach(occupied -> occupied.driver().close());
  }
}
