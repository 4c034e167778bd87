#include "loop.h"

#include <math.h>
#include <string.h>

static const char *const MEASUREMENTS[] = {"position", "speed", "wheelForce"};
static const char *const COMMANDS[] = {"tractionForce", "brakeForce"};

Loop open_loop(const Fmu *plant, const Fmu *controller) {
  return (Loop){.plant = instantiate(plant), .controller = instantiate(controller)};
}

void close_loop(Loop *loop) {
  release(loop->plant);
  release(loop->controller);
}

void choose_short_trip(Slave *controller, const char *memory) {
  OK(set_real(controller, "route.length", SHORT_LENGTH));
  OK(set_real(controller, "trip.deadline", SHORT_DEADLINE));
  OK(set_string(controller, "memory.directory", memory));
}

void start_loop(Loop *loop, double start_time) {
  initialize(loop->plant, start_time);
  initialize(loop->controller, start_time);
  loop->digest = 0;
}

void restart_loop(Loop *loop, const char *memory) {
  OK(CALL(loop->plant, Reset));
  OK(CALL(loop->controller, Reset));
  choose_short_trip(loop->controller, memory);
  start_loop(loop, 0);
}

static double digested(Loop *loop, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  loop->digest = (loop->digest ^ bits ^ loop->digest >> 29) * 0x100000001B3u;
  return value;
}

static void pass(Loop *loop, Slave *from, Slave *to, const char *const names[], size_t count) {
  for (size_t i = 0; i < count; i++) {
    OK(set_real(to, names[i], digested(loop, get_real(from, names[i]))));
  }
}

void pass_measurements(Loop *loop) {
  pass(loop, loop->plant, loop->controller, MEASUREMENTS, COUNT(MEASUREMENTS));
}

void pass_commands(Loop *loop) {
  pass(loop, loop->controller, loop->plant, COMMANDS, COUNT(COMMANDS));
}

void step_loop(Loop *loop, double size) {
  pass_measurements(loop);
  if (loop->jacobi) {
    pass_commands(loop);
    step(loop->controller, size);
  } else {
    step(loop->controller, size);
    pass_commands(loop);
  }
  step(loop->plant, size);
  digested(loop, get_real(loop->controller, "expectedArrival"));
  digested(loop, get_real(loop->controller, "gradeEstimate"));
  digested(loop, get_real(loop->plant, "fuelUsed"));
}

uint64_t run_steps(Loop *loop, int count, double size) {
  loop->digest = 0;
  for (int i = 0; i < count; i++) {
    step_loop(loop, size);
  }
  return loop->digest;
}

double drive_to_the_end(Loop *loop, double step_size) {
  double patience = 2 * get_real(loop->controller, "trip.deadline");
  int steps = 0;
  for (; !get_boolean(loop->controller, "arrived"); steps++) {
    CHECK(steps * step_size < patience);
    step_loop(loop, step_size);
  }
  double length = get_real(loop->controller, "route.length");
  CHECK(fabs(get_real(loop->plant, "position") - length) <= 1);
  CHECK(get_real(loop->plant, "speed") < 0.05);
  /* The controller saw the arrival at the beginning of the last step. */
  return (steps - 1) * step_size;
}

int next_trip(const Fmu *controller, const char *memory) {
  Slave *probe = instantiate(controller);
  choose_short_trip(probe, memory);
  initialize(probe, 0);
  int trip = get_integer(probe, "trip");
  CHECK(probe->warnings == 0);
  release(probe);
  return trip;
}

double push(Slave *plant) {
  initialize(plant, 0);
  OK(set_real(plant, "tractionForce", 2500));
  step(plant, 2);
  double position = get_real(plant, "position");
  CHECK(position > 0);
  return position;
}
