/* Watches a pipe for a moment before sleeping on it, as the worker's Vigil does at its end. */
#ifndef ECODRIVE_VIGIL_H
#define ECODRIVE_VIGIL_H

#include <poll.h>
#include <stdbool.h>

/* All zero at first. */
typedef struct {
  int pause;
  int waits_to_skip;
} Vigil;

/* Whether the descriptor became ready within the moment. */
bool vigil_sees(Vigil *vigil, struct pollfd *watched);

#endif
