/*
 * The states that an instance has handed out. Hosts pass uninitialised and stale pointers, so a
 * handle is a number that is never used twice, and is looked up and never followed.
 */
#ifndef ECODRIVE_SAVED_STATES_H
#define ECODRIVE_SAVED_STATES_H

#include "buffer.h"
#include "fmi2.h"

typedef struct SavedState {
  struct SavedState *older;
  fmi2FMUstate handle;
  Buffer bytes; /* empty while only Java has the state, under the handle as its key */
} SavedState;

/* NULL if the list has no such handle. */
static SavedState *saved_states_find(SavedState *newest, fmi2FMUstate handle);
/* One with a new handle and no bytes. NULL if out of memory. */
static SavedState *saved_states_add(SavedState **newest);
static bool saved_states_free(SavedState **newest, fmi2FMUstate handle);
static void saved_states_free_all(SavedState **newest);

#endif
