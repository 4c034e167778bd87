/* What the FMUs cost a C host: the time of a step, the time to the first step, and memory. */
#define _GNU_SOURCE
#include "linux/processes.h"

enum { ROUNDS = 21, TRIPS_PER_ROUND = 5000, STARTS = 11, INSTANCES = 200 };

/* About the sizes of the plant's request and reply, in bytes. */
enum { REQUEST_SIZE = 53, REPLY_SIZE = 82 };

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double values[], size_t count) {
  qsort(values, count, sizeof *values, ascending);
  return values[count / 2];
}

static bool report(const char *what, double value, const char *unit, double limit) {
  printf("%-62s %8.2f %-3s (target: at most %g) %s\n", what, value, unit, limit,
         value <= limit ? "met" : "MISSED");
  return value <= limit;
}

static int requests[2];
static int replies[2];

static void echo(void) {
  char bytes[REPLY_SIZE] = {0};
  close(requests[1]);
  while (read(requests[0], bytes, sizeof bytes) > 0) {
    CHECK(write(replies[1], bytes, REPLY_SIZE) == REPLY_SIZE);
  }
}

/* In microseconds. */
static double bare_round_trip(void) {
  char bytes[REPLY_SIZE] = {0};
  double start = seconds_now();
  for (int i = 0; i < TRIPS_PER_ROUND; i++) {
    CHECK(write(requests[1], bytes, REQUEST_SIZE) == REQUEST_SIZE);
    CHECK(read(replies[0], bytes, REPLY_SIZE) == REPLY_SIZE);
  }
  return (seconds_now() - start) * 1e6 / TRIPS_PER_ROUND;
}

/* In microseconds. The force keeps changing, so the car moves and its lag never settles. */
static double set_step_get(Slave *plant) {
  const Fmu *fmu = plant->fmu;
  fmi2ValueReference inputs[] = {reference(fmu, "tractionForce"), reference(fmu, "brakeForce")};
  fmi2ValueReference outputs[] = {reference(fmu, "position"), reference(fmu, "speed"),
                                  reference(fmu, "wheelForce")};
  double state[COUNT(outputs)];
  double start = seconds_now();
  for (int i = 0; i < TRIPS_PER_ROUND; i++) {
    OK(CALL(plant, SetReal, inputs, COUNT(inputs), (double[]){1500 + i % 100, 0}));
    step(plant, 0.01);
    OK(CALL(plant, GetReal, outputs, COUNT(outputs), state));
  }
  CHECK(state[1] > 0);
  return (seconds_now() - start) * 1e6 / TRIPS_PER_ROUND;
}

/* The two take turns, so that both meet the same machine. */
static bool measure_step(const Fmu *fmu) {
  CHECK(pipe(requests) == 0 && pipe(replies) == 0);
  pid_t echoer = start_child(echo);
  Slave *plant = instantiate(fmu);
  initialize(plant, 0);
  double bare[ROUNDS];
  double ours[ROUNDS];
  for (int round = 0; round < ROUNDS; round++) {
    bare[round] = bare_round_trip();
    ours[round] = set_step_get(plant);
  }
  release(plant);
  close(requests[1]);
  await_success(echoer);
  double pipe_us = median(bare, ROUNDS);
  double plant_us = median(ours, ROUNDS);
  return report(
      text("plant set, step, get %.1f us / bare pipe round trip %.1f us", plant_us, pipe_us),
      plant_us / pipe_us, "x", 2);
}

/* Each start has a new worker. The memory is the default folder, which stays empty. */
static bool measure_start(const Fmu *fmu) {
  double times[STARTS];
  for (int i = 0; i < STARTS; i++) {
    double start = seconds_now();
    Slave *slave = instantiate(fmu);
    initialize(slave, 0);
    step(slave, 0.5);
    times[i] = seconds_now() - start;
    release(slave);
  }
  double typical = median(times, STARTS);
  return report(
      text("%s instantiate to first step (worst %.2f s)", fmu->identifier, times[STARTS - 1]),
      typical, "s", 0.5);
}

/* The peak resident memory of host and worker, after all have driven the commute side by side. */
static bool measure_memory(const Fmu *plant, const Fmu *controller, const char *which) {
  static Slave *controllers[INSTANCES];
  for (int i = 0; i < INSTANCES; i++) {
    controllers[i] = instantiate(controller);
    OK(set_boolean(controllers[i], "memory.learn", i == 0));
    initialize(controllers[i], 0);
  }
  pid_t worker = only_child();
  static Loop loops[INSTANCES];
  for (int i = 0; i < INSTANCES; i++) {
    loops[i] = (Loop){.plant = instantiate(plant), .controller = controllers[i]};
    initialize(loops[i].plant, 0);
    drive_to_the_end(&loops[i], 0.5);
  }
  long peak_kb = process_status(worker, "VmHWM") + process_status(getpid(), "VmHWM");
  for (int i = 0; i < INSTANCES; i++) {
    close_loop(&loops[i]);
  }
  return report(text("%d controllers through a whole trip, %s", INSTANCES, which),
                (double)peak_kb * 1024 / 1e6, "MB", 1000);
}

int main(int count, char **arguments) {
  CHECK(count == 3);
  setvbuf(stdout, NULL, _IONBF, 0);
  Fmu *plant = load(arguments[1]);
  Fmu *controller = load(arguments[2]);
  bool met = measure_step(plant);
  met &= measure_start(plant);
  met &= measure_start(controller);
  met &= measure_memory(plant, controller, "empty memory");
  met &= measure_memory(plant, controller, "planned from trip 1");
  return met ? 0 : 1;
}
