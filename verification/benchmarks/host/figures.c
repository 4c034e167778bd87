/*
 * What the FMUs cost a C host, each figure beside its peer.
 *
 * figures PLANT CONTROLLER C_PLANT OLD_PLANT OLD_CONTROLLER MAP JVM
 *
 * The first five are unpacked FMUs, and MAP is an energy map. For each line written to the pipe
 * JVM, a warm JVM drives a trip, and its median sample arrives on the standard input.
 */
#define _GNU_SOURCE
#include <math.h>
#include <sys/mman.h>
#include <time.h>

#include "linux/processes.h"

enum { ROUNDS = 21, STEPS_PER_ROUND = 20000, RUNS = 7, INSTANCES = 200, MOST_SAMPLES = 2000 };
enum { MAPPED_TRIPS = 8 };

static const double SAMPLE_TIME = 0.5;

typedef struct {
  const char *plant;
  const char *controller;
  const char *memory;
  const char *map;   /* which the plant follows, with its meter connected; or NULL */
  bool map_is_given; /* to the controller too */
} Setup;

/* What a fresh process is to do, and what it has measured, in s. */
static struct {
  Setup setup;
  double seconds;
  double preparation;
  double median_sample;
  double worst_sample;
} * job;

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Leaves them sorted. */
static double median(double values[], size_t count) {
  qsort(values, count, sizeof *values, ascending);
  return values[count / 2];
}

static bool report(const char *what, double value, const char *unit, double limit) {
  printf("%-70s %7.2f %-2s (at most %.3g) %s\n", what, value, unit, limit,
         value <= limit ? "met" : "MISSED");
  return value <= limit;
}

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* In ns, for two inputs and three outputs. The force keeps changing, so its lag never settles. */
static double set_step_get(Slave *plant, const char *const names[5], double drive) {
  fmi2ValueReference variables[5];
  for (size_t i = 0; i < COUNT(variables); i++) {
    variables[i] = reference(plant->fmu, names[i]);
  }
  double state[3];
  double start = cpu_seconds();
  for (int i = 0; i < STEPS_PER_ROUND; i++) {
    OK(CALL(plant, SetReal, variables, 2, (double[]){drive * (1 + i % 100 / 1500.0), 0}));
    step(plant, 0.001);
    OK(CALL(plant, GetReal, variables + 2, COUNT(state), state));
  }
  CHECK(state[1] > 0);
  return (cpu_seconds() - start) * 1e9 / STEPS_PER_ROUND;
}

/* The two take turns, so that both meet the same machine. */
static bool measure_step(const char *our_folder, const char *their_folder) {
  static const char *const ours[] = {"tractionForce", "brakeForce", "position", "speed",
                                     "wheelForce"};
  static const char *const theirs[] = {"T_request", "brakePedal", "odometer", "v_kmh", "T_wheel"};
  Slave *plant = instantiate(load(our_folder));
  Slave *peer = instantiate(load(their_folder));
  double our_times[ROUNDS];
  double their_times[ROUNDS];
  for (int round = 0; round < ROUNDS; round++) {
    initialize(plant, 0);
    initialize(peer, 0);
    OK(set_real(peer, "slope_pct", 3));
    our_times[round] = set_step_get(plant, ours, 1500);
    their_times[round] = set_step_get(peer, theirs, 465);
    OK(CALL(plant, Reset));
    OK(CALL(peer, Reset));
  }
  double our_ns = median(our_times, ROUNDS);
  double their_ns = median(their_times, ROUNDS);
  return report(
      text("plant: set, step 1 ms, get %.0f ns / the plant in C %.0f ns", our_ns, their_ns),
      our_ns / their_ns, "x", 3);
}

static void load_and_step(void) {
  double start = seconds_now();
  Slave *slave = instantiate(load(job->setup.plant));
  initialize(slave, 0);
  step(slave, SAMPLE_TIME);
  job->seconds = seconds_now() - start;
  release(slave);
}

/* The step that sees the arrival stores the trip, and is not among the samples. */
static void drive_the_commute(void) {
  static double samples[MOST_SAMPLES];
  size_t count = 0;
  double start = seconds_now();
  Loop loop = open_loop(load(job->setup.plant), load(job->setup.controller));
  OK(set_string(loop.controller, "memory.directory", job->setup.memory));
  if (job->setup.map) {
    OK(set_string(loop.plant, "powertrain.file", job->setup.map));
    OK(set_string(loop.controller, "powertrain.file",
                  job->setup.map_is_given ? job->setup.map : ""));
  }
  double unprepared = cpu_seconds();
  start_loop(&loop, 0);
  job->preparation = cpu_seconds() - unprepared;
  while (!get_boolean(loop.controller, "arrived")) {
    CHECK(count < MOST_SAMPLES);
    pass_measurements(&loop);
    if (job->setup.map) {
      OK(set_real(loop.controller, "fuelRate", get_real(loop.plant, "fuelRate")));
    }
    double before = cpu_seconds();
    step(loop.controller, SAMPLE_TIME);
    samples[count++] = cpu_seconds() - before;
    pass_commands(&loop);
    step(loop.plant, SAMPLE_TIME);
  }
  close_loop(&loop);
  job->seconds = seconds_now() - start;
  job->median_sample = median(samples, count - 1);
  job->worst_sample = samples[count - 2];
}

/* This process has loaded no FMU so far, so its child is as good as a new one. */
static double in_a_fresh_process(void (*run)(void), Setup setup) {
  job->setup = setup;
  await_success(start_child(run));
  return job->seconds;
}

/* With an empty memory the controller has no plan to make. */
static bool measure_start(const char *name, const char *folder, const char *old_folder) {
  double times[RUNS];
  double old_times[RUNS];
  for (int i = 0; i < RUNS; i++) {
    times[i] = 1e3 * in_a_fresh_process(load_and_step, (Setup){.plant = folder});
    old_times[i] = 1e3 * in_a_fresh_process(load_and_step, (Setup){.plant = old_folder});
  }
  return report(text("%s: load to first step (release 1: %.0f ms)", name, median(old_times, RUNS)),
                median(times, RUNS), "ms", 10);
}

/* Each run has a memory of its own, with one trip in it to plan from. */
static double planned_trip(Setup setup) {
  static int memories;
  setup.memory = text("memory-%d", memories++);
  in_a_fresh_process(drive_the_commute, setup);
  return in_a_fresh_process(drive_the_commute, setup);
}

static double warm_jvm_microseconds(FILE *jvm) {
  double microseconds = 0;
  CHECK(fputs("\n", jvm) >= 0 && fflush(jvm) == 0 && scanf("%lf", &microseconds) == 1);
  return microseconds;
}

static bool measure_trip(Setup setup, Setup old, FILE *jvm) {
  double times[RUNS];
  double old_times[RUNS];
  double medians[RUNS];
  double jvm_medians[RUNS];
  double worst[RUNS];
  for (int i = 0; i < RUNS; i++) {
    old_times[i] = planned_trip(old);
    times[i] = planned_trip(setup);
    medians[i] = 1e6 * job->median_sample;
    worst[i] = 1e3 * job->worst_sample;
    jvm_medians[i] = warm_jvm_microseconds(jvm);
  }
  double seconds = median(times, RUNS);
  double old_seconds = median(old_times, RUNS);
  double sample_us = median(medians, RUNS);
  double jvm_us = median(jvm_medians, RUNS);
  double worst_ms = median(worst, RUNS);
  bool met = report(
      text("a planned trip from a fresh process %.3f s / release 1 %.3f s", seconds, old_seconds),
      seconds / old_seconds, "x", 1.0 / 3);
  met &= report(text("its worst sample, in CPU time (%.2f ms in the worst of %d runs)",
                     worst[RUNS - 1], RUNS),
                worst_ms, "ms", 2);
  met &= report(text("its median sample %.0f us / a warm JVM's %.0f us", sample_us, jvm_us),
                sample_us / jvm_us, "x", 4.0 / 3);
  return met;
}

static bool measure_planning(Setup setup, const char *map, bool given) {
  const char *origin = given ? "given" : "learned";
  setup.memory = text("memory-%s", origin);
  setup.map = map;
  setup.map_is_given = given;
  double longest = 0;
  for (int trip = 0; trip < MAPPED_TRIPS; trip++) {
    in_a_fresh_process(drive_the_commute, setup);
    longest = fmax(longest, job->preparation);
  }
  return report(
      text("planning 5 km on a %s map, in CPU time: the longest of %d trips", origin, MAPPED_TRIPS),
      longest, "s", 0.5);
}

/* The peak resident memory, after all have driven the commute side by side. */
static bool measure_memory(Setup setup) {
  static Loop loops[INSTANCES];
  Fmu *plant = load(setup.plant);
  Fmu *controller = load(setup.controller);
  for (int i = 0; i < INSTANCES; i++) {
    loops[i] = open_loop(plant, controller);
    OK(set_string(loops[i].controller, "memory.directory", "memory-1"));
    OK(set_boolean(loops[i].controller, "memory.learn", false));
    start_loop(&loops[i], 0);
  }
  for (int i = 0; i < INSTANCES; i++) {
    drive_to_the_end(&loops[i], SAMPLE_TIME);
  }
  return report(text("%d closed loops through a whole planned trip", INSTANCES),
                (double)process_status(getpid(), "VmHWM") * 1024 / 1e6, "MB", 1000);
}

int main(int count, char **arguments) {
  CHECK(count == 8);
  setvbuf(stdout, NULL, _IONBF, 0);
  job = mmap(NULL, sizeof *job, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  CHECK(job != MAP_FAILED);
  Setup setup = {.plant = arguments[1], .controller = arguments[2]};
  Setup old = {.plant = arguments[4], .controller = arguments[5]};
  FILE *jvm = fopen(arguments[7], "w");
  CHECK(jvm != NULL);
  warm_jvm_microseconds(jvm); /* Nothing is measured while it warms up. */
  bool met = measure_start("plant", setup.plant, old.plant);
  met &= measure_start("controller", setup.controller, old.controller);
  met &= measure_trip(setup, old, jvm);
  met &= measure_planning(setup, arguments[6], true);
  met &= measure_planning(setup, arguments[6], false);
  met &= measure_step(setup.plant, arguments[3]);
  met &= measure_memory(setup);
  return met ? 0 : 1;
}
