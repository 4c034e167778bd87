#include "../host/scenario.h"

SCENARIO(any_start_time_gives_the_same_trip_and_a_jump_is_an_error) {
  static const double starts[] = {0, -1, 360, 1e6};
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  uint64_t first = 0;
  for (size_t i = 0; i < COUNT(starts); i++) {
    OK(CALL(loop.plant, Reset));
    OK(CALL(loop.controller, Reset));
    choose_short_trip(loop.controller, "");
    start_loop(&loop, starts[i]);
    CHECK(drive_to_the_end(&loop, 0.1) <= SHORT_DEADLINE);
    first = i == 0 ? loop.digest : first;
    CHECK(loop.digest == first);
    Slave *plant = loop.plant;
    REFUSED(plant, CALL(plant, DoStep, plant->time + 0.1, 0.1, 1), "time jumps");
    REFUSED(plant, CALL(plant, DoStep, plant->time - 0.1, 0.1, 1), "time jumps");
  }
  close_loop(&loop);
}

enum { STEPS_PER_SAMPLE = 10 };
#define FINE_STEP 0.04
#define SAMPLE_TIME 0.4

static void begin_long_trip(Slave *controller, double duration) {
  OK(set_string(controller, "controller.mode", "cruise"));
  OK(set_string(controller, "memory.directory", ""));
  OK(set_real(controller, "controller.sampleTime", SAMPLE_TIME));
  OK(set_real(controller, "route.length", 12 * duration));
  OK(set_real(controller, "trip.deadline", duration));
  OK(CALL(controller, SetupExperiment, 0, 0, 0, 1, duration));
  OK(CALL(controller, EnterInitializationMode));
  OK(CALL(controller, ExitInitializationMode));
}

static void copy_measurements(Slave *from, Slave *to) {
  OK(set_real(to, "position", get_real(from, "position")));
  OK(set_real(to, "speed", get_real(from, "speed")));
  OK(set_real(to, "wheelForce", get_real(from, "wheelForce")));
}

static double command_of(Slave *controller) {
  return get_real(controller, "tractionForce") + get_real(controller, "brakeForce");
}

/* Two controllers with fine steps must command just what one does that takes a sample a step. */
SCENARIO(no_sample_is_skipped_or_doubled_whether_time_is_summed_or_multiplied) {
  int steps = soak(5000, 100000);
  double duration = steps / 25;
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  Slave *summed = instantiate(controller_fmu());
  Slave *multiplied = instantiate(controller_fmu());
  initialize(loop.plant, 0);
  begin_long_trip(loop.controller, duration);
  begin_long_trip(summed, duration);
  begin_long_trip(multiplied, duration);
  for (int i = 0; i < steps; i++) {
    if (i % STEPS_PER_SAMPLE == 0) {
      copy_measurements(loop.plant, summed);
      copy_measurements(loop.plant, multiplied);
      step_loop(&loop, SAMPLE_TIME);
    }
    step(summed, FINE_STEP);
    OK(CALL(multiplied, DoStep, i * FINE_STEP, (i + 1) * FINE_STEP - i * FINE_STEP, 1));
    CHECK(command_of(summed) == command_of(loop.controller));
    CHECK(command_of(multiplied) == command_of(loop.controller));
  }
  CHECK(get_boolean(summed, "arrived") && summed->time != duration);
  REFUSED(summed, CALL(summed, DoStep, summed->time, FINE_STEP, 1), "after the stop time");
  release(summed);
  release(multiplied);
  close_loop(&loop);
}

SCENARIO(a_last_step_past_the_stop_time_by_rounding_is_accepted) {
  Slave *plant = instantiate(plant_fmu());
  OK(CALL(plant, SetupExperiment, 0, 0, 0, 1, 0.3));
  OK(CALL(plant, EnterInitializationMode));
  OK(CALL(plant, ExitInitializationMode));
  for (int i = 0; i < 3; i++) {
    step(plant, 0.1);
  }
  CHECK(plant->time > 0.3);
  release(plant);
}

SCENARIO(steps_shorter_than_longer_than_and_unrelated_to_the_sample_time_arrive_on_time) {
  static const double sizes[] = {0.02, 0.37, 0.73, 1};
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  for (size_t i = 0; i < COUNT(sizes); i++) {
    restart_loop(&loop, "memory");
    CHECK(drive_to_the_end(&loop, sizes[i]) <= SHORT_DEADLINE);
  }
  restart_loop(&loop, "memory");
  unsigned seed = 16;
  while (loop.plant->time <= SHORT_DEADLINE && !get_boolean(loop.controller, "arrived")) {
    step_loop(&loop, 0.001 * (1 + random_below(&seed, 400)));
  }
  CHECK(get_boolean(loop.controller, "arrived"));
  close_loop(&loop);
}

SCENARIO(steps_of_no_length_do_nothing) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "");
  uint64_t plain = run_steps(&loop, 30, 0.5);
  restart_loop(&loop, "");
  for (int i = 0; i < 30; i++) {
    step(loop.controller, i % 2 ? 0 : 1e-16);
    step(loop.plant, i % 2 ? 0 : 1e-16);
    step_loop(&loop, 0.5);
  }
  CHECK(loop.digest == plain);
  close_loop(&loop);
}

SCENARIO(steps_too_long_to_control_the_car_are_reported_once) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  OK(set_string(loop.controller, "memory.directory", ""));
  OK(set_real(loop.controller, "trip.deadline", 1000));
  start_loop(&loop, 0);
  run_steps(&loop, 5, 10);
  CHECK(loop.controller->warnings == 1 && last_message_holds(loop.controller, "too long"));
  close_loop(&loop);
}

SCENARIO(jacobi_and_gauss_seidel_masters_both_arrive_on_time) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  for (int trip = 0; trip < 9; trip++) {
    static const char *const memories[] = {"gauss-seidel", "jacobi", "coarse-jacobi"};
    loop.jacobi = trip % 3 > 0;
    restart_loop(&loop, memories[trip % 3]);
    CHECK(drive_to_the_end(&loop, trip % 3 == 2 ? 0.5 : 0.1) <= SHORT_DEADLINE);
  }
  close_loop(&loop);
}
