/* What would end the host if the compiled Java were left to itself. See Probe.java. */
#include <xmmintrin.h>

#include "../host/scenario.h"

static Slave *start(const Fmu *probe, const char *task) {
  Slave *slave = instantiate(probe);
  OK(set_string(slave, "task", task));
  initialize(slave, 0);
  return slave;
}

static double result_of_a_step(Slave *slave) {
  step(slave, 1);
  return get_real(slave, "result");
}

/* Another instance goes on all the while, and the failed one recovers with a reset. */
static void expect_fault(const Fmu *probe, const char *task, const char *message) {
  Slave *bystander = start(probe, "garbage");
  double expected = result_of_a_step(bystander);
  Slave *failing = start(probe, task);
  REFUSED(failing, CALL(failing, DoStep, 0, 1, 1), message);
  CHECK(result_of_a_step(bystander) == expected);
  CHECK(CALL(failing, DoStep, 0, 1, 1) == fmi2Error);
  OK(CALL(failing, Reset));
  OK(set_string(failing, "task", "garbage"));
  initialize(failing, 0);
  CHECK(result_of_a_step(failing) == expected);
  release(failing);
  release(bystander);
}

SCENARIO(a_java_exception_is_an_error_of_that_instance_alone) {
  static const char *const faults[][2] = {
      {"divide", "ArithmeticException"},          {"null", "NullPointerException"},
      {"index", "IndexOutOfBoundsException"},     {"cast", "ClassCastException"},
      {"negative", "NegativeArraySizeException"}, {"recurse", "StackOverflowError"}};
  Fmu *probe = load_probe();
  for (size_t i = 0; i < COUNT(faults); i++) {
    expect_fault(probe, faults[i][0], faults[i][1]);
  }
  unload(probe);
}

SCENARIO(an_exhausted_heap_is_an_error_of_that_instance_alone) {
  static const char *const tasks[] = {"hoard small", "hoard large", "hoard wide", "giant"};
  set_environment("ECODRIVE_HEAP_MB", "16");
  Fmu *probe = load_probe();
  for (size_t i = 0; i < 2 * COUNT(tasks); i++) {
    expect_fault(probe, tasks[i % COUNT(tasks)], "out of memory");
  }
  unload(probe);
}

SCENARIO(the_heap_grows_far_beyond_its_first_addresses_and_shrinks_again) {
  Fmu *probe = load_probe();
  for (int round = 0; round < 2; round++) {
    Slave *slave = start(probe, "keep 100 MB");
    for (int i = 0; i < 3; i++) {
      step(slave, 1);
    }
    CHECK(get_real(slave, "result") == 31 * 31 * '3' + 31 * '0' + '0'); /* The hash of "300" */
    release(slave);
  }
  unload(probe);
}

SCENARIO(a_route_too_large_for_the_heap_is_an_error_and_a_reset_recovers) {
  enum { POINTS = 300000, LONGEST_LINE = 16 };
  char *road = malloc(POINTS * LONGEST_LINE);
  int size = sprintf(road, "distance_m,elevation_m\n");
  for (int i = 0; i < POINTS; i++) {
    size += sprintf(road + size, "%d,0\n", i);
  }
  write_file("long.csv", road, (size_t)size);
  free(road);
  set_environment("ECODRIVE_HEAP_MB", "12");
  Slave *plant = instantiate(plant_fmu());
  OK(set_string(plant, "route.file", "long.csv"));
  OK(CALL(plant, EnterInitializationMode));
  REFUSED(plant, CALL(plant, ExitInitializationMode), "out of memory");
  OK(CALL(plant, Reset));
  push(plant);
  release(plant);
}

SCENARIO(the_hosts_floating_point_mode_is_neither_used_nor_changed) {
  enum { FLAGS = 0x3F, TRAPS_FLUSHES_AND_ROUNDS_UP = 0xD940 };
  Fmu *probe = load_probe();
  Slave *slave = start(probe, "mathematics");
  double expected = result_of_a_step(slave);
  unsigned int usual = _mm_getcsr();
  _mm_setcsr(TRAPS_FLUSHES_AND_ROUNDS_UP);
  fmi2Status status = CALL(slave, DoStep, 1, 1, 1);
  unsigned int after = _mm_getcsr();
  _mm_setcsr(usual);
  CHECK(status == fmi2OK && (after & ~FLAGS) == TRAPS_FLUSHES_AND_ROUNDS_UP);
  CHECK(get_real(slave, "result") == expected);
  release(slave);
  unload(probe);
}
