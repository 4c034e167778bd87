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
  while (handle && newest && newest->handle != handle) {
    newest = newest->older;
  }
  return handle ? newest : NULL;
}

static SavedState *saved_states_add(SavedState **newest) {
  SavedState *state = calloc(1, sizeof *state);
  if (state) {
    state->handle = new_handle();
    state->older = *newest;
    *newest = state;
  }
  return state;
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
