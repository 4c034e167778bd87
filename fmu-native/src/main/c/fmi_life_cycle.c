/* The FMI functions that make, initialise, step and free an instance. */
#include <math.h>
#include <stdlib.h>

#include "instance.h"

const char *fmi2GetTypesPlatform(void) {
  return "default";
}

const char *fmi2GetVersion(void) {
  return "2.0";
}

/* No exported function is called from within, since another FMU's of that name could answer. */
static fmi2Status set_logging(Instance *instance, fmi2Boolean on, size_t count,
                              const fmi2String categories[]) {
  Operation operation = on ? OP_LOGGING_ON : OP_LOGGING_OFF;
  return instance_call(instance, operation, NULL, categories ? count : 0, categories);
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid,
                              fmi2String resource_location, const fmi2CallbackFunctions *callbacks,
                              fmi2Boolean visible, fmi2Boolean logging_on) {
  (void)resource_location; /* The library holds all that it needs. */
  (void)visible;
  Instance *instance = calloc(1, sizeof *instance);
  if (!instance) {
    return NULL;
  }
  instance->id = NO_ID;
  if (callbacks) {
    instance->logger.callbacks = *callbacks;
  }
  buffer_append_text(&instance->logger.instance_name, name);
  if (type != fmi2CoSimulation) {
    log_error(&instance->logger, "this FMU is for co-simulation, not for model exchange");
  } else if (instance_call(instance, OP_INSTANTIATE, guid ? guid : "", 0, &instance->id) ==
                 fmi2OK &&
             set_logging(instance, logging_on, 0, NULL) == fmi2OK) {
    return instance;
  }
  instance_free(instance);
  return NULL;
}

void fmi2FreeInstance(fmi2Component c) {
  if (c) {
    instance_free(c);
  }
}

fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count,
                               const fmi2String categories[]) {
  return set_logging(c, on, count, categories);
}

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean tolerance_defined, fmi2Real tolerance,
                               fmi2Real start_time, fmi2Boolean stop_time_defined,
                               fmi2Real stop_time) {
  (void)tolerance_defined;
  (void)tolerance;
  double times[] = {start_time, stop_time_defined ? stop_time : INFINITY};
  return instance_call(c, OP_SETUP_EXPERIMENT, NULL, 0, times);
}

fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
  return instance_call(c, OP_ENTER_INITIALIZATION, NULL, 0, NULL);
}

fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
  return instance_call(c, OP_EXIT_INITIALIZATION, NULL, 0, NULL);
}

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step_size,
                      fmi2Boolean no_earlier_state_will_be_set) {
  (void)no_earlier_state_will_be_set; /* Hosts break this promise. */
  double times[] = {time, step_size};
  return instance_call(c, OP_STEP, NULL, 0, times);
}

fmi2Status fmi2Terminate(fmi2Component c) {
  return instance_call(c, OP_TERMINATE, NULL, 0, NULL);
}

fmi2Status fmi2Reset(fmi2Component c) {
  return instance_call(c, OP_RESET, NULL, 0, NULL);
}
