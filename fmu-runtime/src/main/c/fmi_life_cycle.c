/* The FMI functions that make, initialise, step and free an instance. */
#include <math.h>
#include <stdlib.h>

#include "instance.h"
#include "resources.h"

const char *fmi2GetTypesPlatform(void) {
  return "default";
}

const char *fmi2GetVersion(void) {
  return "2.0";
}

static void put_logging(Buffer *out, fmi2Boolean on, size_t count, const fmi2String categories[]) {
  put_u8(out, OP_SET_LOGGING);
  put_u8(out, on != 0);
  put_u32(out, (uint32_t)count);
  for (size_t i = 0; i < count; i++) {
    put_string(out, categories[i] ? categories[i] : "");
  }
}

static bool locate(Instance *instance, const char *location) {
  if (find_resources(location, &instance->resources)) {
    return true;
  }
  Buffer text = {0};
  buffer_join(&text, "the FMU's resources/worker.jar is neither at '", location ? location : "",
              "' nor beside its binaries folder; unpack the whole FMU", NULL);
  log_error(&instance->logger, buffer_text(&text));
  buffer_free(&text);
  return false;
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid,
                              fmi2String resource_location, const fmi2CallbackFunctions *callbacks,
                              fmi2Boolean visible, fmi2Boolean logging_on) {
  (void)visible;
  Instance *instance = calloc(1, sizeof *instance);
  if (!instance) {
    return NULL;
  }
  if (callbacks) {
    instance->logger.callbacks = *callbacks;
  }
  buffer_join(&instance->logger.instance_name, name, NULL);
  buffer_join(&instance->guid, guid, NULL);
  put_logging(&instance->logging, logging_on, 0, NULL);
  if (type != fmi2CoSimulation) {
    log_error(&instance->logger, "this FMU is for co-simulation, not for model exchange");
  } else if (locate(instance, resource_location) && instance_connect(instance)) {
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
  Instance *instance = c;
  if (!instance) {
    return fmi2Error;
  }
  count = categories ? count : 0;
  put_logging(instance_begin(instance), on, count, categories);
  fmi2Status status = instance_call(instance);
  if (status == fmi2OK) {
    buffer_clear(&instance->logging);
    put_logging(&instance->logging, on, count, categories);
  }
  return status;
}

static fmi2Status call_with_times(Instance *instance, Operation operation, double a, double b) {
  if (!instance) {
    return fmi2Error;
  }
  Buffer *request = instance_begin(instance);
  put_u8(request, operation);
  put_f64(request, a);
  put_f64(request, b);
  return instance_call(instance);
}

static fmi2Status change_phase(Instance *instance, Operation operation) {
  if (!instance) {
    return fmi2Error;
  }
  Buffer *request = instance_begin(instance);
  put_working_directory(request);
  put_u8(request, operation);
  return instance_call(instance);
}

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean tolerance_defined, fmi2Real tolerance,
                               fmi2Real start_time, fmi2Boolean stop_time_defined,
                               fmi2Real stop_time) {
  (void)tolerance_defined;
  (void)tolerance;
  double stop = stop_time_defined ? stop_time : INFINITY;
  return call_with_times(c, OP_SETUP_EXPERIMENT, start_time, stop);
}

fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
  return change_phase(c, OP_ENTER_INITIALIZATION);
}

fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
  return change_phase(c, OP_EXIT_INITIALIZATION);
}

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step_size,
                      fmi2Boolean no_earlier_state_will_be_set) {
  (void)no_earlier_state_will_be_set; /* Hosts break this promise. */
  return call_with_times(c, OP_STEP, time, step_size);
}

fmi2Status fmi2Terminate(fmi2Component c) {
  return change_phase(c, OP_TERMINATE);
}

fmi2Status fmi2Reset(fmi2Component c) {
  return c && instance_reconnect(c) ? change_phase(c, OP_RESET) : fmi2Error;
}
