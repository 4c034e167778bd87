/* Waking an idle core takes several times as long as a plant's step. Where watching does not pay,
 * because the steps are long or both processes share a core, it is tried ever more rarely. */
#define _GNU_SOURCE
#include "vigil.h"

#include <stdint.h>
#include <time.h>

enum { MOMENT_NS = 60000, LONGEST_PAUSE = 1000 };

static int64_t now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

bool vigil_sees(Vigil *vigil, struct pollfd *watched) {
  if (vigil->waits_to_skip > 0) {
    vigil->waits_to_skip--;
    return false;
  }
  int64_t end = now_ns() + MOMENT_NS;
  do {
    if (poll(watched, 1, 0) > 0) {
      vigil->pause -= vigil->pause > 0;
      return true;
    }
  } while (now_ns() < end);
  vigil->pause = vigil->pause < LONGEST_PAUSE / 2 ? 2 * vigil->pause + 1 : LONGEST_PAUSE;
  vigil->waits_to_skip = vigil->pause;
  return false;
}
