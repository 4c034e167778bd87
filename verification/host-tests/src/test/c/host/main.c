/*
 * host                          lists the scenarios
 * host PLANT CONTROLLER NAME    runs one on these unpacked FMUs
 * host PLANT CONTROLLER replay  repeats the calls of the file "transcript", and checks the results
 * host PLANT CONTROLLER         drives the built-in commute once, with no parameter set
 */
#include "replay.h"
#include "scenario.h"

enum { MOST_SCENARIOS = 100 };

static struct {
  const char *name;
  void (*run)(void);
} scenarios[MOST_SCENARIOS];
static size_t scenario_count;
static Fmu *plant;
static Fmu *controller;

const char *plant_folder;
const char *controller_folder;

void list_scenario(const char *name, void (*run)(void)) {
  CHECK(scenario_count < MOST_SCENARIOS);
  scenarios[scenario_count].name = name;
  scenarios[scenario_count++].run = run;
}

const Fmu *plant_fmu(void) {
  return plant ? plant : (plant = load(plant_folder));
}

const Fmu *controller_fmu(void) {
  return controller ? controller : (controller = load(controller_folder));
}

Fmu *load_probe(void) {
  return load(text("%s probe", plant_folder));
}

int soak(int shortened, int full) {
  return getenv("ECODRIVE_SOAK") ? full : shortened;
}

static void commute(void) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  start_loop(&loop, 0);
  double arrival = drive_to_the_end(&loop, 0.5);
  printf("trip %d %.17g %.17g\n", get_integer(loop.controller, "trip"), arrival,
         get_real(loop.plant, "fuelUsed"));
  OK(CALL(loop.plant, Terminate));
  OK(CALL(loop.controller, Terminate));
  close_loop(&loop);
}

static int run(int count, char **arguments) {
  setvbuf(stdout, NULL, _IONBF, 0);
  void (*chosen)(void) = count == 3 ? commute : NULL;
  if (count == 4 && strcmp(arguments[3], "replay") == 0) {
    chosen = replay;
  }
  for (size_t i = 0; i < scenario_count; i++) {
    if (count == 1) {
      printf("scenario %s\n", scenarios[i].name);
    } else if (count == 4 && strcmp(arguments[3], scenarios[i].name) == 0) {
      chosen = scenarios[i].run;
    }
  }
  if (count == 1) {
    return 0;
  }
  CHECK(chosen);
  plant_folder = arguments[1];
  controller_folder = arguments[2];
  chosen();
  if (plant) {
    unload(plant);
  }
  if (controller) {
    unload(controller);
  }
  return 0;
}

#ifdef _WIN32
#include <windows.h>

int wmain(int count, wchar_t **wide) {
  char *arguments[4];
  CHECK(count <= (int)COUNT(arguments));
  for (int i = 0; i < count; i++) {
    char utf8[4 * MAX_PATH];
    CHECK(WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, utf8, sizeof utf8, NULL, NULL) > 0);
    arguments[i] = text("%s", utf8);
  }
  return run(count, arguments);
}
#else
int main(int count, char **arguments) {
  return run(count, arguments);
}
#endif
