#include "../host/scenario.h"

typedef struct {
  fmi2FMUstate plant;
  fmi2FMUstate controller;
  double time;
} Saved;

static void save(Loop *loop, Saved *saved) {
  OK(CALL(loop->plant, GetFMUstate, &saved->plant));
  OK(CALL(loop->controller, GetFMUstate, &saved->controller));
  saved->time = loop->plant->time;
}

static void restore(Loop *loop, const Saved *saved) {
  OK(CALL(loop->plant, SetFMUstate, saved->plant));
  OK(CALL(loop->controller, SetFMUstate, saved->controller));
  loop->plant->time = loop->controller->time = saved->time;
}

/* Every step of this host says that no earlier state will be set. */
SCENARIO(steps_after_a_rollback_give_identical_bits_in_every_mode) {
  static const char *const modes[] = {"cruise", "polynomial", "sampled", "planned"};
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "memory");
  drive_to_the_end(&loop, 0.5);
  Saved saved = {0};
  for (size_t i = 0; i < COUNT(modes); i++) {
    OK(CALL(loop.plant, Reset));
    OK(CALL(loop.controller, Reset));
    choose_short_trip(loop.controller, "memory");
    OK(set_string(loop.controller, "controller.mode", modes[i]));
    start_loop(&loop, 0);
    run_steps(&loop, 41, 0.25);
    save(&loop, &saved);
    uint64_t first = run_steps(&loop, 50, 0.25);
    OK(set_real(loop.controller, "speedLimit", 3));
    CHECK(run_steps(&loop, 50, 0.25) != first);
    restore(&loop, &saved);
    CHECK(run_steps(&loop, 50, 0.25) == first);
  }
  close_loop(&loop);
}

SCENARIO(a_state_of_every_step_can_be_restored_and_serialised_later) {
  enum { STEPS = 60 };
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  Saved saved[STEPS] = {0};
  uint64_t results[STEPS];
  restart_loop(&loop, "");
  size_t size = 0;
  char *early = NULL;
  for (int i = 0; i < STEPS; i++) {
    save(&loop, &saved[i]);
    early = i == STEPS / 2 ? serialize(loop.controller, &size) : early;
    results[i] = run_steps(&loop, 1, 0.5);
  }
  char *late = malloc(size);
  OK(CALL(loop.controller, SerializeFMUstate, saved[STEPS / 2].controller, late, size));
  CHECK(memcmp(early, late, size) == 0);
  for (int i = 0; i < STEPS; i++) {
    int any = i * 7 % STEPS;
    restore(&loop, &saved[any]);
    CHECK(run_steps(&loop, 1, 0.5) == results[any]);
  }
  free(early);
  free(late);
  close_loop(&loop);
}

SCENARIO(a_trip_that_is_rolled_back_is_not_kept) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  Saved unborn = {0};
  Saved under_way = {0};
  save(&loop, &unborn);
  restart_loop(&loop, "memory");
  run_steps(&loop, 60, 0.5);
  save(&loop, &under_way);
  for (int attempt = 0; attempt < 2; attempt++) {
    drive_to_the_end(&loop, 0.5);
    CHECK(next_trip(controller_fmu(), "memory") == 2);
    restore(&loop, attempt == 0 ? &under_way : &unborn);
    CHECK(next_trip(controller_fmu(), "memory") == 1);
  }
  close_loop(&loop);
}

SCENARIO(truncated_damaged_and_foreign_states_are_errors) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  Slave *plant = loop.plant;
  restart_loop(&loop, "");
  size_t size;
  size_t foreign_size;
  char *bytes = serialize(plant, &size);
  char *foreign = serialize(loop.controller, &foreign_size);
  fmi2FMUstate state = NULL;
  REFUSED(plant, CALL(plant, DeSerializeFMUstate, foreign, foreign_size, &state), "another FMU");
  quiet = true;
  for (size_t i = 0; i < size; i++) {
    REFUSED(plant, CALL(plant, DeSerializeFMUstate, bytes, i, &state), "truncated");
    bytes[i] ^= 0x10;
    REFUSED(plant, CALL(plant, DeSerializeFMUstate, bytes, size, &state), "logBadInput");
    bytes[i] ^= 0x10;
  }
  size_t huge_size = 40 << 20;
  char *huge = calloc(huge_size, 1);
  REFUSED(plant, CALL(plant, DeSerializeFMUstate, huge, huge_size, &state), "not a saved state");
  REFUSED(plant, CALL(plant, DeSerializeFMUstate, huge, (size_t)-1, &state), "1 GiB");
  CHECK(state == NULL);
  deserialize(plant, bytes, size);
  step(plant, 1);
  free(huge);
  free(bytes);
  free(foreign);
  close_loop(&loop);
}

SCENARIO(only_state_handles_that_were_issued_are_trusted) {
  Slave *plant = instantiate(plant_fmu());
  Slave *other = instantiate(plant_fmu());
  fmi2FMUstate junk = (fmi2FMUstate)(uintptr_t)0xDEADBEEF;
  fmi2FMUstate saved = junk;
  fmi2FMUstate copy = junk;
  size_t size;
  char *bytes = serialize(plant, &size);
  OK(CALL(plant, GetFMUstate, &saved));
  OK(CALL(plant, DeSerializeFMUstate, bytes, size, &copy));
  CHECK(saved != junk && copy != junk && saved != copy);
  REFUSED(plant, CALL(plant, SetFMUstate, junk), "not made by this instance");
  REFUSED(plant, CALL(plant, FreeFMUstate, &junk), "not made by this instance");
  REFUSED(other, CALL(other, SetFMUstate, saved), "not made by this instance");
  REFUSED(plant, CALL(plant, SerializeFMUstate, saved, bytes, size - 1), "smaller");
  fmi2FMUstate again = saved;
  OK(CALL(plant, GetFMUstate, &again));
  CHECK(again == saved);
  OK(CALL(plant, FreeFMUstate, &again));
  CHECK(again == NULL);
  OK(CALL(plant, FreeFMUstate, &again));
  REFUSED(plant, CALL(plant, SerializedFMUstateSize, saved, &size), "freed");
  free(bytes);
  release(plant);
  release(other);
}
