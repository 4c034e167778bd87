/*
 * The FMI functions that save and restore state. Java keeps a saved state, which shares what has
 * not changed with the running one, and writes it out only if the host asks for its bytes.
 */
#include <stdint.h>
#include <string.h>

#include "instance.h"

static const char UNKNOWN_HANDLE[] = "this FMU state was not made by this instance, or was freed";
static const char NO_MEMORY[] = "out of memory for the FMU state";

static bool pointer_exists(Instance *instance, const void *pointer) {
  if (instance && !pointer) {
    log_error(&instance->logger, "an argument for the FMU state is NULL");
  }
  return instance && pointer;
}

static SavedState *state_of(Instance *instance, fmi2FMUstate handle) {
  SavedState *state = instance ? saved_states_find(instance->states, handle) : NULL;
  if (instance && !state) {
    log_error(&instance->logger, UNKNOWN_HANDLE);
  }
  return state;
}

static fmi2Status call_with_key(Instance *instance, Operation operation, fmi2FMUstate handle) {
  uint64_t key = (uintptr_t)handle;
  return instance_call(instance, operation, NULL, 1, &key);
}

static const Buffer *bytes_of(Instance *instance, fmi2FMUstate handle) {
  SavedState *state = state_of(instance, handle);
  if (state && state->bytes.size == 0) {
    if (call_with_key(instance, OP_GET_STATE, handle) != fmi2OK) {
      return NULL;
    }
    state->bytes = instance->output.result;
    instance->output.result = (Buffer){0};
  }
  return state ? &state->bytes : NULL;
}

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *handle) {
  Instance *instance = c;
  if (!pointer_exists(instance, handle)) {
    return fmi2Error;
  }
  SavedState *reused = saved_states_find(instance->states, *handle);
  SavedState *state = reused ? reused : saved_states_add(&instance->states);
  if (!state) {
    return log_error(&instance->logger, NO_MEMORY);
  }
  fmi2Status status = call_with_key(instance, OP_SAVE, state->handle);
  if (status == fmi2OK) {
    buffer_free(&state->bytes);
    *handle = state->handle;
  } else if (!reused) {
    saved_states_free(&instance->states, state->handle);
  }
  return status;
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate handle) {
  const SavedState *state = state_of(c, handle);
  if (!state) {
    return fmi2Error;
  }
  return state->bytes.size == 0
             ? call_with_key(c, OP_RESTORE, handle)
             : instance_call(c, OP_SET_STATE, NULL, state->bytes.size, state->bytes.data);
}

fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *handle) {
  Instance *instance = c;
  if (!instance) {
    return fmi2Error;
  }
  if (!handle || !*handle) {
    return fmi2OK;
  }
  if (!saved_states_free(&instance->states, *handle)) {
    return log_error(&instance->logger, UNKNOWN_HANDLE);
  }
  fmi2Status status = call_with_key(instance, OP_FORGET, *handle);
  *handle = NULL;
  return status;
}

fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate handle, size_t *size) {
  const Buffer *state = pointer_exists(c, size) ? bytes_of(c, handle) : NULL;
  if (!state) {
    return fmi2Error;
  }
  *size = state->size;
  return fmi2OK;
}

fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate handle, fmi2Byte bytes[],
                                 size_t size) {
  Instance *instance = c;
  const Buffer *state = pointer_exists(instance, bytes) ? bytes_of(instance, handle) : NULL;
  if (!state) {
    return fmi2Error;
  }
  if (size < state->size) {
    return log_error(&instance->logger, "the buffer is smaller than fmi2SerializedFMUstateSize");
  }
  memcpy(bytes, state->data, state->size);
  return fmi2OK;
}

fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size,
                                   fmi2FMUstate *handle) {
  if (!pointer_exists(c, bytes) || !pointer_exists(c, handle) ||
      instance_call(c, OP_CHECK_STATE, NULL, size, bytes) != fmi2OK) {
    return fmi2Error;
  }
  Instance *instance = c;
  Buffer copy = {0};
  buffer_append(&copy, bytes, size);
  SavedState *state = copy.failed ? NULL : saved_states_add(&instance->states);
  if (!state) {
    buffer_free(&copy);
    return log_error(&instance->logger, NO_MEMORY);
  }
  state->bytes = copy;
  *handle = state->handle;
  return fmi2OK;
}
