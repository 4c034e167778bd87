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
  Buffer bytes;
} SavedState;

/* NULL if the list has no such handle. */
static SavedState *saved_states_find(SavedState *newest, fmi2FMUstate handle);
/* Copies the bytes over those of the given handle, or else to a new one. NULL if out of memory. */
static fmi2FMUstate saved_states_store(SavedState **newest, fmi2FMUstate reused, const char *bytes,
                                       size_t size);
static bool saved_states_free(SavedState **newest, fmi2FMUstate handle);
static void saved_states_free_all(SavedState **newest);

#endif
