/*
 * What the FMUs cost a C host.
 *
 * figures PLANT CONTROLLER MAP DRIVELINE [LONG_ROUTE]
 *
 * The first two are unpacked FMUs, MAP is an energy map, and DRIVELINE has six gears.
 */
#define _GNU_SOURCE
#include <math.h>
#include <sys/mman.h>
#include <time.h>

#include "linux/processes.h"

enum { RUNS = 7, INSTANCES = 200, MOST_SAMPLES = 20000, MAPPED_TRIPS = 8, GEARS = 6 };

static const double SAMPLE_TIME = 0.5;
static const double LONG_DEADLINE = 5200;

typedef struct {
  const char *plant;
  const char *controller;
  const char *memory;
  const char *map;        /* which the plant follows, with its meter connected; or NULL */
  bool map_is_given;      /* to the controller too */
  const char *driveline;  /* of the plant, with all that may be requested; or NULL */
  const char *long_route; /* in place of the built-in commute; or NULL */
} Setup;

/* What a fresh process is to do, and what it has measured, in s. */
static struct {
  Setup setup;
  double seconds;
  double preparation;
  double median_sample;
  double worst_sample;
  double megabytes;
} * job;

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Leaves them sorted. */
static double median(double values[], size_t count) {
  qsort(values, count, sizeof *values, ascending);
  return values[count / 2];
}

static void report(const char *what, double value, const char *unit) {
  printf("| %s | %.2f %s |\n", what, value, unit);
}

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void load_and_step(void) {
  double start = seconds_now();
  Slave *slave = instantiate(load(job->setup.plant));
  initialize(slave, 0);
  step(slave, SAMPLE_TIME);
  job->seconds = seconds_now() - start;
  release(slave);
}

static void choose_driveline(Loop *loop) {
  OK(set_string(loop->plant, "driveline.file", job->setup.driveline));
  OK(set_integer(loop->controller, "driveline.gears", GEARS));
  OK(set_integer(loop->controller, "driveline.coasting", 2));
  OK(set_real(loop->controller, "comfort.underspeed", 8 / 3.6));
  OK(set_real(loop->controller, "comfort.overspeed", 5 / 3.6));
  if (job->setup.long_route) {
    OK(set_string(loop->plant, "route.file", job->setup.long_route));
    OK(set_string(loop->controller, "route.file", job->setup.long_route));
    OK(set_real(loop->controller, "trip.deadline", LONG_DEADLINE));
  }
}

/* Without a driveline these are all zero, which means none. */
static void pass_driveline(Loop *loop) {
  OK(set_integer(loop->controller, "gear", get_integer(loop->plant, "gear")));
  OK(set_real(loop->controller, "engineSpeed", get_real(loop->plant, "engineSpeed")));
}

static void pass_requests(Loop *loop) {
  OK(set_integer(loop->plant, "gearRequest", get_integer(loop->controller, "gearRequest")));
  OK(set_integer(loop->plant, "coastRequest", get_integer(loop->controller, "coastRequest")));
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
  if (job->setup.driveline) {
    choose_driveline(&loop);
  }
  double unprepared = cpu_seconds();
  start_loop(&loop, 0);
  job->preparation = cpu_seconds() - unprepared;
  while (!get_boolean(loop.controller, "arrived")) {
    CHECK(count < MOST_SAMPLES);
    pass_measurements(&loop);
    pass_driveline(&loop);
    if (job->setup.map || job->setup.driveline) {
      OK(set_real(loop.controller, "fuelRate", get_real(loop.plant, "fuelRate")));
    }
    double before = cpu_seconds();
    step(loop.controller, SAMPLE_TIME);
    samples[count++] = cpu_seconds() - before;
    pass_commands(&loop);
    pass_requests(&loop);
    step(loop.plant, SAMPLE_TIME);
  }
  job->megabytes = (double)process_status(getpid(), "VmHWM") * 1024 / 1e6;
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
static void measure_start(const char *name, const char *folder) {
  double times[RUNS];
  for (int i = 0; i < RUNS; i++) {
    times[i] = 1e3 * in_a_fresh_process(load_and_step, (Setup){.plant = folder});
  }
  report(text("the %s, from loading to the first step", name), median(times, RUNS), "ms");
}

/* Each run has a memory of its own, with one trip in it to plan from. */
static double planned_trip(Setup setup) {
  static int memories;
  setup.memory = text("memory-%d", memories++);
  in_a_fresh_process(drive_the_commute, setup);
  return in_a_fresh_process(drive_the_commute, setup);
}

static void measure_trip(Setup setup) {
  double times[RUNS];
  double medians[RUNS];
  double worst[RUNS];
  for (int i = 0; i < RUNS; i++) {
    times[i] = planned_trip(setup);
    medians[i] = 1e6 * job->median_sample;
    worst[i] = 1e3 * job->worst_sample;
  }
  double worst_ms = median(worst, RUNS);
  report("a planned trip from a fresh process", median(times, RUNS), "s");
  report("its median sample, in CPU time", median(medians, RUNS), "µs");
  report(text("its worst sample, in CPU time (%.2f ms in the worst of %d runs)", worst[RUNS - 1],
              RUNS),
         worst_ms, "ms");
}

static void measure_planning(Setup setup, const char *map, bool given) {
  const char *origin = given ? "given" : "learned";
  setup.memory = text("memory-%s", origin);
  setup.map = map;
  setup.map_is_given = given;
  double longest = 0;
  for (int trip = 0; trip < MAPPED_TRIPS; trip++) {
    in_a_fresh_process(drive_the_commute, setup);
    longest = fmax(longest, job->preparation);
  }
  report(
      text("planning 5 km on a %s map, in CPU time: the longest of %d trips", origin, MAPPED_TRIPS),
      longest, "s");
}

static void measure_gears(Setup setup, const char *driveline, const char *long_route, int trips) {
  const char *road = long_route ? "the long haul" : "5 km";
  setup.memory = long_route ? "memory-long" : "memory-geared";
  setup.driveline = driveline;
  setup.long_route = long_route;
  double longest = 0;
  for (int trip = 0; trip < trips; trip++) {
    in_a_fresh_process(drive_the_commute, setup);
    longest = fmax(longest, job->preparation);
  }
  report(text("planning %s with gears, in CPU time: the longest of %d trips", road, trips), longest,
         "s");
  report("the last one's median sample, in CPU time", 1e6 * job->median_sample, "µs");
  report("its process, at its largest", job->megabytes, "MB");
}

/* As a master does that may have to repeat any step. */
static void measure_saving(Setup setup) {
  enum { PART = 100 };
  static double times[MOST_SAMPLES];
  size_t count = 0;
  Loop loop = open_loop(load(setup.plant), load(setup.controller));
  OK(set_string(loop.controller, "memory.directory", "memory-1"));
  OK(set_boolean(loop.controller, "memory.learn", false));
  start_loop(&loop, 0);
  fmi2FMUstate state = NULL;
  while (!get_boolean(loop.controller, "arrived")) {
    CHECK(count < MOST_SAMPLES);
    double before = cpu_seconds();
    OK(CALL(loop.controller, GetFMUstate, &state));
    OK(CALL(loop.controller, SetFMUstate, state));
    times[count++] = 1e6 * (cpu_seconds() - before);
    run_steps(&loop, 1, SAMPLE_TIME);
  }
  close_loop(&loop);
  CHECK(count > 2 * PART);
  report("saving and restoring the controller's state, early in a planned trip",
         median(times, PART), "µs");
  report("the same, late in it", median(times + count - PART, PART), "µs");
}

/* The peak resident memory, after all have driven the commute side by side. */
static void measure_memory(Setup setup) {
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
  report(text("%d closed loops through a whole planned trip", INSTANCES),
         (double)process_status(getpid(), "VmHWM") * 1024 / 1e6, "MB");
}

int main(int count, char **arguments) {
  CHECK(count == 5 || count == 6);
  setvbuf(stdout, NULL, _IONBF, 0);
  job = mmap(NULL, sizeof *job, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  CHECK(job != MAP_FAILED);
  Setup setup = {.plant = arguments[1], .controller = arguments[2]};
  puts("| what | measured |\n|---|---|");
  measure_start("plant", setup.plant);
  measure_start("controller", setup.controller);
  measure_trip(setup);
  measure_planning(setup, arguments[3], true);
  measure_planning(setup, arguments[3], false);
  measure_gears(setup, arguments[4], NULL, MAPPED_TRIPS);
  if (count == 6) {
    measure_gears(setup, arguments[4], arguments[5], 3);
  }
  measure_memory(setup);
  measure_saving(setup);
  return 0;
}
