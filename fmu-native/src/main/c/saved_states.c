#include "saved_states.h"

#include <stdint.h>
#include <stdlib.h>

#include "system.h"

/* Far from small integers and from the addresses that junk on a stack is likely to hold. */
static uintptr_t last_handle = (uintptr_t)0xEC0D << (sizeof(uintptr_t) * 8 - 24);

static fmi2FMUstate new_handle(void) {
  system_lock();
  uintptr_t handle = ++last_handle;
  system_unlock();
  return (fmi2FMUstate)handle;
}

static SavedState *saved_states_find(SavedState *newest, fmi2FMUstate handle) {
  while (newest && newest->handle != handle) {
    newest = newest->older;
  }
  return newest;
}

static fmi2FMUstate saved_states_store(SavedState **newest, fmi2FMUstate reused, const char *bytes,
                                       size_t size) {
  Buffer copy = {0};
  buffer_append(&copy, bytes, size);
  SavedState *state = saved_states_find(*newest, reused);
  if (!state && !copy.failed && (state = calloc(1, sizeof *state)) != NULL) {
    state->handle = new_handle();
    state->older = *newest;
    *newest = state;
  }
  if (!state || copy.failed) {
    buffer_free(&copy);
    return NULL;
  }
  buffer_free(&state->bytes);
  state->bytes = copy;
  return state->handle;
}

static bool saved_states_free(SavedState **newest, fmi2FMUstate handle) {
  for (SavedState **link = newest; *link; link = &(*link)->older) {
    SavedState *state = *link;
    if (state->handle == handle) {
      *link = state->older;
      buffer_free(&state->bytes);
      free(state);
      return true;
    }
  }
  return false;
}

static void saved_states_free_all(SavedState **newest) {
  while (*newest) {
    saved_states_free(newest, (*newest)->handle);
  }
}
