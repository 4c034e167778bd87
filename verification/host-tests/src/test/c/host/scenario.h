/* A scenario is a test that runs in a process and a working directory of its own. */
#ifndef HOST_SCENARIO_H
#define HOST_SCENARIO_H

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "loop.h"

#define SCENARIO(name)                                         \
  static void name(void);                                      \
  __attribute__((constructor)) static void list_##name(void) { \
    list_scenario(#name, name);                                \
  }                                                            \
  static void name(void)

void list_scenario(const char *name, void (*run)(void));

/* The unpacked FMUs. */
extern const char *plant_folder;
extern const char *controller_folder;

/* Loaded at first use, and unloaded after the scenario. */
const Fmu *plant_fmu(void);
const Fmu *controller_fmu(void);

/* The model of Probe.java, from the folder that has the plant's name and " probe". */
Fmu *load_probe(void);

/* The second number if ECODRIVE_SOAK is set, else the first. */
int soak(int shortened, int full);

#endif
