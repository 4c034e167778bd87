/* The FMI functions that save and restore state. A saved state is already its serialised form. */
#include <string.h>

#include "instance.h"

static const char UNKNOWN_HANDLE[] = "this FMU state was not made by this instance, or was freed";

static bool pointer_exists(Instance *instance, const void *pointer) {
  if (instance && !pointer) {
    log_error(&instance->logger, "an argument for the FMU state is NULL");
  }
  return instance && pointer;
}

static const Buffer *bytes_of(Instance *instance, fmi2FMUstate handle) {
  const SavedState *state = instance ? saved_states_find(instance->states, handle) : NULL;
  if (instance && !state) {
    log_error(&instance->logger, UNKNOWN_HANDLE);
  }
  return state ? &state->bytes : NULL;
}

static fmi2Status store(Instance *instance, fmi2FMUstate reused, const char *bytes, size_t size,
                        fmi2FMUstate *handle) {
  fmi2FMUstate stored = saved_states_store(&instance->states, reused, bytes, size);
  if (!stored) {
    return log_error(&instance->logger, "out of memory for the FMU state");
  }
  *handle = stored;
  return fmi2OK;
}

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *handle) {
  Instance *instance = c;
  if (!pointer_exists(instance, handle)) {
    return fmi2Error;
  }
  fmi2Status status = instance_call(instance, OP_GET_STATE, NULL, 0, NULL);
  if (status == fmi2OK) {
    status = store(instance, *handle, instance->output.result.data, instance->output.result.size,
                   handle);
  }
  buffer_clear(&instance->output.result);
  return status;
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate handle) {
  const Buffer *state = bytes_of(c, handle);
  return state ? instance_call(c, OP_SET_STATE, NULL, state->size, state->data) : fmi2Error;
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
  *handle = NULL;
  return fmi2OK;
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
  return store(c, NULL, bytes, size, handle);
}
