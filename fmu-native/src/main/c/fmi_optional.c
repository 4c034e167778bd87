/* The FMI functions for status, and those for capabilities that the model description denies. */
#include "instance.h"

static fmi2Status unsupported(Instance *instance, const char *message) {
  return instance ? log_error(&instance->logger, message) : fmi2Error;
}

/* The standard's answer for a status that does not exist. */
static fmi2Status unavailable(fmi2Component c) {
  return c ? fmi2Discard : fmi2Error;
}

fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknowns[],
                                        size_t unknown_count, const fmi2ValueReference knowns[],
                                        size_t known_count, const fmi2Real seed[],
                                        fmi2Real sensitivity[]) {
  (void)unknowns, (void)unknown_count, (void)knowns, (void)known_count;
  (void)seed, (void)sensitivity;
  return unsupported(c, "this FMU provides no directional derivatives");
}

fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference references[],
                                       size_t count, const fmi2Integer orders[],
                                       const fmi2Real values[]) {
  (void)references, (void)orders, (void)values;
  return c && count == 0 ? fmi2OK : unsupported(c, "this FMU cannot interpolate its inputs");
}

fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference references[],
                                        size_t count, const fmi2Integer orders[],
                                        fmi2Real values[]) {
  (void)references, (void)orders, (void)values;
  return c && count == 0 ? fmi2OK : unsupported(c, "this FMU provides no output derivatives");
}

fmi2Status fmi2CancelStep(fmi2Component c) {
  return unsupported(c, "this FMU never steps asynchronously, so there is no step to cancel");
}

fmi2Status fmi2GetStatus(fmi2Component c, fmi2StatusKind kind, fmi2Status *value) {
  (void)kind, (void)value;
  return unavailable(c);
}

fmi2Status fmi2GetRealStatus(fmi2Component c, fmi2StatusKind kind, fmi2Real *value) {
  if (!c || !value || kind != fmi2LastSuccessfulTime) {
    return unavailable(c);
  }
  return instance_call(c, OP_GET_TIME, NULL, 0, value);
}

fmi2Status fmi2GetIntegerStatus(fmi2Component c, fmi2StatusKind kind, fmi2Integer *value) {
  (void)kind, (void)value;
  return unavailable(c);
}

fmi2Status fmi2GetBooleanStatus(fmi2Component c, fmi2StatusKind kind, fmi2Boolean *value) {
  if (!c || !value || kind != fmi2Terminated) {
    return unavailable(c);
  }
  *value = 0;
  return fmi2OK;
}

fmi2Status fmi2GetStringStatus(fmi2Component c, fmi2StatusKind kind, fmi2String *value) {
  (void)kind, (void)value;
  return unavailable(c);
}
