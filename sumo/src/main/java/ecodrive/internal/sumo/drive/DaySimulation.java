package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Traci;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One simulation of a day, with a driver in each equipped car, until all of them have arrived. */
final class DaySimulation implements AutoCloseable {
  /** Makes the driver of a car that has just entered the road. */
  interface Drivers {
    Driver seat(Poller poller, Network network, SumoCar car);
  }

  private record Occupied(SumoCar car, Driver driver) {}

  private final Day day;
  private final Poller poller;
  private final Network network;
  private final Entry entry;
  private final Drivers drivers;
  private final Optional<Camera> camera;
  private final Map<String, Car> awaited = new LinkedHashMap<>();
  private final Map<String, Car> entering = new LinkedHashMap<>();
  private final List<Occupied> underWay = new ArrayList<>();
  private final Map<String, SumoTrip> trips = new HashMap<>();
  private double now;
  private double firstDeparture = Double.POSITIVE_INFINITY;
  private double latestDeparture;

  private DaySimulation(Day day, Traci traci, Habits habits, boolean gui, Drivers drivers) {
    this.day = day;
    this.drivers = drivers;
    poller = new Poller(traci);
    network = day.fleet().network().in(poller);
    entry = new Entry(poller, habits);
    camera = gui ? Optional.of(new Camera(traci)) : Optional.empty();
    day.cars().forEach(car -> awaited.put(car.id(), car));
  }

  static DayResult run(Day day, Habits habits, boolean gui, Drivers drivers) {
    Scenario scenario = day.fleet().scenario();
    try (OtherTraffic others = new OtherTraffic(day)) {
      List<String> options = others.options();
      try (Sumo sumo =
              gui
                  ? scenario.startWithGui(day.seed(), options)
                  : scenario.start(day.seed(), options);
          DaySimulation simulation = new DaySimulation(day, sumo.traci(), habits, gui, drivers)) {
        simulation.driveAll();
        others.letFinish(simulation.poller);
        sumo.finish();
        return new DayResult(simulation.trips, others.tripsAfter(simulation.firstDeparture));
      }
    }
  }

  private void driveAll() {
    double lastDeparture = Scenario.lastDeparture(poller.traci());
    while (!awaited.isEmpty() || !entering.isEmpty() || !underWay.isEmpty()) {
      Events events = poller.step();
      now = events.time();
      forEachCar(occupied -> update(occupied, events));
      events.departed().forEach(this::noteDeparture);
      if (events.expected() == 0 || now >= lastDeparture) {
        awaited.values().forEach(car -> neverSetsOff(car, "has not departed in this traffic"));
        awaited.clear();
      }
      if (now > latestDeparture + Scenario.LONGEST_STANDSTILL) {
        entering.values().forEach(car -> neverSetsOff(car, "found no room to enter the road"));
        entering.clear();
      }
      forEachCar(occupied -> occupied.driver().look());
      decide();
      forEachCar(this::act);
      if (!underWay.isEmpty()) {
        camera.ifPresent(Camera::pace);
      }
    }
  }

  private void noteDeparture(String id) {
    Car replaced = awaited.remove(id);
    if (replaced != null) {
      latestDeparture = now + day.delay();
      firstDeparture = Math.min(firstDeparture, now);
      entry.replace(replaced, latestDeparture);
      entering.put(Entry.idOf(replaced), replaced);
    }
    Car entered = entering.remove(id);
    if (entered != null) {
      SumoCar car = new SumoCar(poller, network, entered, day.seed(), now);
      underWay.add(new Occupied(car, drivers.seat(poller, network, car)));
      camera.ifPresent(view -> view.mark(id, isFirst(entered)));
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
      if (events.arrived().contains(car.id())) {
        car.update(events);
      }
      throw new TripLost(stood(occupied) + ", and SUMO teleported it (time-to-teleport)");
    }
    car.update(events);
    occupied.driver().afterStep();
    if (car.standstill() > Scenario.LONGEST_STANDSTILL) {
      throw new TripLost(stood(occupied));
    }
  }

  private static String stood(Occupied occupied) {
    return String.format(
        Locale.ROOT,
        "stood on lane '%s' for %.0f s %s",
        occupied.car().state().place().lane(),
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

  private void act(Occupied occupied) {
    occupied.driver().act().ifPresent(time -> end(occupied, occupied.car().arrived(time)));
  }

  private void forEachCar(Consumer<Occupied> action) {
    for (Occupied occupied : List.copyOf(underWay)) {
      try {
        action.accept(occupied);
      } catch (TripLost e) {
        end(occupied, occupied.car().lost(String.valueOf(e.getMessage()), now));
      }
    }
  }

  private void end(Occupied occupied, SumoTrip trip) {
    SumoCar car = occupied.car();
    underWay.remove(occupied);
    occupied.driver().close();
    trips.put(car.car().id(), isFirst(car.car()) ? trip : trip.withoutLog());
    if (!car.gone()) {
      poller.remove(car.id());
    }
  }

  private boolean isFirst(Car car) {
    return car.id().equals(day.cars().get(0).id());
  }

  @Override
  public void close() {
    underWay.forEach(occupied -> occupied.driver().close());
  }
}
