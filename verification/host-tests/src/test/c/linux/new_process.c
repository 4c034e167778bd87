/* A run that one process begins and another ends, with only files between them. */
#include "processes.h"

enum { STEPS_BEFORE = 30, STEPS_AFTER = 50 };

static void write_state(Slave *slave, const char *file) {
  size_t size;
  char *bytes = serialize(slave, &size);
  write_file(file, bytes, size);
  free(bytes);
}

static void read_state(Slave *slave, const char *file) {
  size_t size;
  char *bytes = read_file(file, &size);
  deserialize(slave, bytes, size);
  free(bytes);
}

static void begin_the_second_trip(void) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "memory");
  drive_to_the_end(&loop, 0.5);
  restart_loop(&loop, "memory");
  run_steps(&loop, STEPS_BEFORE, 0.5);
  write_state(loop.plant, "plant.state");
  write_state(loop.controller, "controller.state");
  uint64_t digest = run_steps(&loop, STEPS_AFTER, 0.5);
  write_file("digest", &digest, sizeof digest);
  close_loop(&loop);
}

SCENARIO(a_serialised_state_goes_on_in_a_new_process_with_its_parameters) {
  await_success(start_child(begin_the_second_trip));
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  read_state(loop.plant, "plant.state");
  read_state(loop.controller, "controller.state");
  CHECK(get_real(loop.controller, "route.length") == SHORT_LENGTH);
  uint64_t digest = run_steps(&loop, STEPS_AFTER, 0.5);
  size_t size;
  char *expected = read_file("digest", &size);
  CHECK(size == sizeof digest && memcmp(expected, &digest, size) == 0);
  drive_to_the_end(&loop, 0.5);
  CHECK(next_trip(controller_fmu(), "memory") == 3);
  free(expected);
  close_loop(&loop);
}
