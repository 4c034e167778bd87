package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The C host's scenarios, as far as FMI4j and JavaFMI can express them. */
abstract class JavaImporterScenarios {
  private final String memory = Workspace.newFolder("memory").toString();

  private final Importer importer;
  private Loop loop;

  JavaImporterScenarios(Importer importer) {
    this.importer = importer;
  }

  @BeforeEach
  void load() {
    CCompiler.requireLinux();
    loop = new Loop(importer);
  }

  @AfterEach
  void unload() {
    if (loop != null) {
      loop.close();
    }
  }

  private int nextTrip() {
    try (Loop probe = new Loop(importer)) {
      return probe.shortTrip(memory).start(0).controller.integer("trip");
    }
  }

  @Test
  void loadingAgainGivesEqualResultsAlsoOnOtherThreads() {
    List<Double> first = loop.shortTrip("").start(0).run(20, 0.5);
    for (int i = 0; i < (Command.SOAK ? 50 : 1); i++) {
      loop.close();
      loop =
          CompletableFuture.supplyAsync(
                  () -> new Loop(importer), JavaImporterScenarios::onNewThread)
              .join();
      assertThat(loop.shortTrip("").start(0).run(20, 0.5)).isEqualTo(first);
    }
  }

  private static void onNewThread(Runnable job) {
    new Thread(job).start();
  }

  @Test
  void resetsRestoreTheDefaultsAndOnlyFinishedTripsCount() {
    for (int i = 0; i < (Command.SOAK ? 100 : 3); i++) {
      loop.shortTrip(memory).start(10 * i).run(10, 0.5);
    }
    assertThat(loop.shortTrip(memory).start(0).driveToTheEnd().trip()).isEqualTo(1);
    assertThat(loop.shortTrip(memory).start(0).driveToTheEnd().trip()).isEqualTo(2);
    assertThat(loop.controller.reset()).isTrue();
    assertThat(loop.controller.real("route.length")).isEqualTo(5000);
  }

  @Test
  void aLateStartGivesTheSameTripAndAJumpIsAnError() {
    TripResult first = loop.shortTrip("").start(0).driveToTheEnd();
    assertThat(loop.shortTrip("").start(360).driveToTheEnd()).isEqualTo(first);
    assertThat(loop.shortTrip("").start(1e6).driveToTheEnd()).isEqualTo(first);
    assertThat(loop.plant.step(loop.time + 1, 0.5)).isFalse();
  }

  @Test
  void aJacobiMasterWithOddStepsArrivesOnTime() {
    loop.jacobi = true;
    loop.shortTrip("").start(0).run(1, 1e-16);
    loop.run(250, 0.04);
    loop.run(162, 0.37);
    assertThat(loop.time).isLessThan(70);
    loop.run(1, 70 - loop.time);
    loop.run(1, Loop.STEP);
    assertThat(loop.controller.bool("arrived")).isTrue();
  }

  @Test
  void booleansStringsAndEarlyInputsAreKept() {
    Slave controller = loop.controller;
    controller.set("memory.directory", memory);
    controller.set("route.useElevation", true);
    controller.set("memory.learn", false);
    controller.set("route.id", "50% uphill");
    controller.set("controller.mode", "cruise");
    controller.set("speedLimit", 12.5);
    loop.start(0);
    assertThat(controller.bool("route.useElevation")).isTrue();
    assertThat(controller.bool("memory.learn")).isFalse();
    assertThat(controller.real("speedLimit")).isEqualTo(12.5);
    assertThat(controller.strings("route.id", "controller.mode", "route.file"))
        .containsExactly("50% uphill", "cruise", "");
  }

  @Test
  void badValuesAndLongMessagesFullOfFormatSignsAreErrorsAndNoCrash() {
    assertThat(loop.plant.set("tractionForce", Double.NaN)).isFalse();
    assertThat(loop.plant.set("route.file", "%s%n#/".repeat(500))).isTrue();
    assertThat(loop.plant.initialize(0)).isFalse();
  }

  @Test
  void aRollbackGivesIdenticalBitsAndWithdrawsTheTrip() {
    loop.shortTrip(memory).start(0).run(20, 0.5);
    List<Runnable> rollbacks = List.of(loop.plant.save(), loop.controller.save());
    List<Double> first = loop.run(50, 0.5);
    loop.plant.save();
    loop.controller.save();
    loop.driveToTheEnd();
    rollbacks.forEach(Runnable::run);
    loop.time = 10;
    assertThat(loop.run(50, 0.5)).isEqualTo(first);
    assertThat(nextTrip()).isEqualTo(1);
  }

  @Test
  void aSerialisedStateGoesOnInNewInstances() {
    loop.shortTrip("").start(0).run(20, 0.5);
    byte[] plant = loop.plant.serialize();
    byte[] controller = loop.controller.serialize();
    List<Double> expected = loop.run(50, 0.5);
    loop.close();
    loop = new Loop(importer);
    loop.plant.deserialize(plant);
    loop.controller.deserialize(controller);
    loop.time = 10;
    assertThat(loop.run(50, 0.5)).isEqualTo(expected);
  }
}
