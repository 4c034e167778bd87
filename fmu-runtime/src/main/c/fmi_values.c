/* The FMI functions that get and set variables. */
#include <limits.h>
#include <math.h>

#include "instance.h"

static bool arguments_exist(Instance *instance, const void *references, size_t count,
                            const void *values) {
  if (instance && count > 0 && !(references && values)) {
    log_error(&instance->logger, "the array of value references or of values is NULL");
    return false;
  }
  return instance != NULL;
}

/* Whether the call can do without the worker. If not, the worker says what is wrong, if anything.
 */
static bool all_are(const Instance *instance, ValueType type, Causality causality,
                    const fmi2ValueReference references[], size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (!instance->stepping || references[i] >= instance->slot_count) {
      return false;
    }
    const Slot *slot = &instance->slots[references[i]];
    if (slot->type != type || slot->causality != causality) {
      return false;
    }
  }
  return true;
}

static void put_variable(Buffer *request, Operation operation, ValueType type, uint32_t reference) {
  put_u8(request, operation);
  put_u8(request, type);
  put_u32(request, reference);
}

static fmi2Status fetch(Instance *instance, ValueType type, const fmi2ValueReference references[],
                        size_t count) {
  Buffer *request = instance_begin(instance);
  for (size_t i = 0; i < count; i++) {
    put_variable(request, OP_GET, type, references[i]);
  }
  return instance_call(instance);
}

static fmi2Status get_numbers(Instance *instance, ValueType type,
                              const fmi2ValueReference references[], size_t count, void *values) {
  if (!arguments_exist(instance, references, count, values)) {
    return fmi2Error;
  }
  bool known = all_are(instance, type, CAUSALITY_OUTPUT, references, count);
  if (!known && fetch(instance, type, references, count) != fmi2OK) {
    return fmi2Error;
  }
  for (size_t i = 0; i < count; i++) {
    double value = known ? instance->slots[references[i]].value : take_f64(&instance->results);
    if (type == TYPE_REAL) {
      ((double *)values)[i] = value;
    } else {
      ((int *)values)[i] = value >= INT_MIN && value <= INT_MAX ? (int)value : 0;
    }
  }
  return known ? fmi2OK : instance_check_results(instance);
}

static double number_at(ValueType type, const void *values, size_t index) {
  return type == TYPE_REAL ? ((const double *)values)[index] : ((const int *)values)[index];
}

static fmi2Status set_numbers(Instance *instance, ValueType type,
                              const fmi2ValueReference references[], size_t count,
                              const void *values) {
  if (!arguments_exist(instance, references, count, values)) {
    return fmi2Error;
  }
  bool can_wait = all_are(instance, type, CAUSALITY_INPUT, references, count);
  for (size_t i = 0; i < count && can_wait; i++) {
    can_wait = !isnan(number_at(type, values, i));
  }
  if (can_wait) {
    for (size_t i = 0; i < count; i++) {
      instance->slots[references[i]].value = number_at(type, values, i);
      instance->slots[references[i]].unsent = true;
    }
    return fmi2OK;
  }
  Buffer *request = instance_begin(instance);
  for (size_t i = 0; i < count; i++) {
    put_variable(request, OP_SET, type, references[i]);
    put_f64(request, number_at(type, values, i));
  }
  return instance_call(instance);
}

fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                       fmi2Real values[]) {
  return get_numbers(c, TYPE_REAL, references, count, values);
}

fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          fmi2Integer values[]) {
  return get_numbers(c, TYPE_INTEGER, references, count, values);
}

fmi2Status fmi2GetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          fmi2Boolean values[]) {
  return get_numbers(c, TYPE_BOOLEAN, references, count, values);
}

fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                         fmi2String values[]) {
  Instance *instance = c;
  if (!arguments_exist(instance, references, count, values) ||
      fetch(instance, TYPE_STRING, references, count) != fmi2OK) {
    return fmi2Error;
  }
  /* The strings lie in the reply, so that is set aside and a spare buffer takes the next one. */
  Buffer spare = instance->strings;
  instance->strings = instance->reply;
  instance->reply = spare;
  for (size_t i = 0; i < count; i++) {
    values[i] = take_string(&instance->results);
  }
  return instance_check_results(instance);
}

fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference references[], size_t count,
                       const fmi2Real values[]) {
  return set_numbers(c, TYPE_REAL, references, count, values);
}

fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          const fmi2Integer values[]) {
  return set_numbers(c, TYPE_INTEGER, references, count, values);
}

fmi2Status fmi2SetBoolean(fmi2Component c, const fmi2ValueReference references[], size_t count,
                          const fmi2Boolean values[]) {
  return set_numbers(c, TYPE_BOOLEAN, references, count, values);
}

fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference references[], size_t count,
                         const fmi2String values[]) {
  Instance *instance = c;
  if (!arguments_exist(instance, references, count, values)) {
    return fmi2Error;
  }
  Buffer *request = instance_begin(instance);
  for (size_t i = 0; i < count; i++) {
    if (!values[i]) {
      return log_error(&instance->logger, "fmi2SetString was given a NULL string");
    }
    put_variable(request, OP_SET, TYPE_STRING, references[i]);
    put_string(request, values[i]);
  }
  return instance_call(instance);
}
