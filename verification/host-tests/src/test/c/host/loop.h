/* The controller and the plant, connected by equal names. Times are in s. */
#ifndef HOST_LOOP_H
#define HOST_LOOP_H

#include <stdint.h>

#include "fmu.h"

/* The start of the built-in commute, which keeps the tests short. In m and s. */
#define SHORT_LENGTH 600.0
#define SHORT_DEADLINE 70.0

typedef struct {
  Slave *plant;
  Slave *controller;
  bool jacobi;     /* both step on the signals from before the step */
  uint64_t digest; /* of every bit of the outputs so far */
} Loop;

Loop open_loop(const Fmu *plant, const Fmu *controller);
void close_loop(Loop *loop);

void choose_short_trip(Slave *controller, const char *memory);
void start_loop(Loop *loop, double start_time);
/* Resets both, and starts the short trip at time zero. */
void restart_loop(Loop *loop, const char *memory);

void pass_measurements(Loop *loop);
void pass_commands(Loop *loop);
void step_loop(Loop *loop, double size);
/* Returns the digest of these steps alone. */
uint64_t run_steps(Loop *loop, int count, double size);
/* Returns how long it took. The car must come to rest within 1 m of the end. */
double drive_to_the_end(Loop *loop, double step_size);

/* The number that a new instance would give the short trip with this memory. */
int next_trip(const Fmu *controller, const char *memory);

/* Starts the plant, pushes it for 2 s, and returns its position in m. */
double push(Slave *plant);

#endif
