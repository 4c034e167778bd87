/* The FMI functions that get and set variables. */
#include <string.h>

#include "instance.h"

static fmi2Status exchange(Instance *instance, Operation operation,
                           const fmi2ValueReference references[], size_t count,
                           const void *values) {
  if (instance && count > 0 && !(references && values)) {
    return log_error(&instance->logger, "the array of value references or of values is NULL");
  }
  return instance_call(instance, operation, references, count, values);
}

fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                       fmi2Real values[]) {
  return exchange(c, OP_GET_REAL, references, count, values);
}

fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          fmi2Integer values[]) {
  return exchange(c, OP_GET_INTEGER, references, count, values);
}

fmi2Status fmi2GetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          fmi2Boolean values[]) {
  return exchange(c, OP_GET_BOOLEAN, references, count, values);
}

fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                         fmi2String values[]) {
  Instance *instance = c;
  if (!instance) {
    return fmi2Error;
  }
  fmi2Status status = exchange(instance, OP_GET_STRING, references, count, values);
  /* The strings are set aside, so that they outlast calls of other kinds. */
  buffer_free(&instance->strings);
  instance->strings = instance->output.result;
  instance->output.result = (Buffer){0};
  const char *next = instance->strings.data;
  for (size_t i = 0; i < count && status == fmi2OK; i++) {
    values[i] = next;
    next += strlen(next) + 1;
  }
  return status;
}

fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                       const fmi2Real values[]) {
  return exchange(c, OP_SET_REAL, references, count, values);
}

fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          const fmi2Integer values[]) {
  return exchange(c, OP_SET_INTEGER, references, count, values);
}

fmi2Status fmi2SetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          const fmi2Boolean values[]) {
  return exchange(c, OP_SET_BOOLEAN, references, count, values);
}

fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                         const fmi2String values[]) {
  return exchange(c, OP_SET_STRING, references, count, values);
}
