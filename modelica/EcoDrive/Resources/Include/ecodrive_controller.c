/*
 * The C side of EcoDrive.Controller: loads the controller's library, and calls its FMI functions.
 *
 * A Modelica tool includes this file in its own code, perhaps more than once and as C89, so all is
 * static and has a prefix. That code is often an FMU with the same fmi2 names, so the library is
 * loaded, and not linked. ModelicaError does not return, and is never called from within it.
 */
#ifndef ECODRIVE_CONTROLLER_C
#define ECODRIVE_CONTROLLER_C

#include <stdlib.h>
#include <string.h>

#include "ModelicaUtilities.h"
#include "ecodrive_library.h"

enum { ECODRIVE_REAL, ECODRIVE_INTEGER, ECODRIVE_BOOLEAN };
enum { ECODRIVE_OK = 0, ECODRIVE_ERROR = 3, ECODRIVE_CO_SIMULATION = 1 };
enum { ECODRIVE_LONGEST_MESSAGE = 1000 };

typedef struct {
  void (*logger)(void *, const char *, int, const char *, const char *, ...);
  void *(*allocate)(size_t, size_t);
  void (*release)(void *);
  void (*step_finished)(void *, int);
  void *environment;
} EcoDriveCallbacks;

typedef struct {
  void *library;
  void *instance;
  int samples_taken;
  char error[ECODRIVE_LONGEST_MESSAGE];
} EcoDrive;

typedef void *EcoDriveInstantiate(const char *, int, const char *, const char *,
                                  const EcoDriveCallbacks *, int, int);
typedef int EcoDriveSetUp(void *, int, double, double, int, double);
typedef int EcoDriveTransition(void *);
typedef int EcoDriveAccess(void *, const unsigned *, size_t, void *);
typedef int EcoDriveStep(void *, double, double, int);
typedef void EcoDriveFree(void *);

#define ECODRIVE_CALL(self, type, name) ((type *)ecodrive_library_function((self)->library, name))

/* The controller's messages have no arguments, and have each % and # doubled. */
static void ecodrive_log(void *environment, const char *instance, int status, const char *category,
                         const char *message, ...) {
  char text[ECODRIVE_LONGEST_MESSAGE];
  size_t length = 0;
  (void)instance, (void)category;
  for (; *message && length + 1 < sizeof text; message++) {
    message += (*message == '%' || *message == '#') && message[1] == *message;
    text[length++] = *message;
  }
  text[length] = '\0';
  if (status == ECODRIVE_ERROR) {
    strcpy(((EcoDrive *)environment)->error, text);
  } else {
    ModelicaFormatMessage("EcoDrive: %s\n", text);
  }
}

/* Terminating stores a trip that has not arrived. */
static void ecodrive_close(void *object) {
  EcoDrive *self = (EcoDrive *)object;
  if (self && self->instance) {
    if (self->samples_taken > 0) {
      ECODRIVE_CALL(self, EcoDriveTransition, "fmi2Terminate")(self->instance);
    }
    ECODRIVE_CALL(self, EcoDriveFree, "fmi2FreeInstance")(self->instance);
  }
  if (self && self->library) {
    ecodrive_library_close(self->library);
  }
  free(self);
}

static int ecodrive_access(EcoDrive *self, const char *function, int reference, void *value) {
  unsigned fmi_reference = (unsigned)reference;
  return ECODRIVE_CALL(self, EcoDriveAccess, function)(self->instance, &fmi_reference, 1, value);
}

/* Each variable is its type and its value reference. */
static int ecodrive_set(EcoDrive *self, const int *variables, const double *values, size_t count) {
  int status = ECODRIVE_OK;
  for (; count > 0 && status == ECODRIVE_OK; count--, variables += 2, values++) {
    double real = *values;
    if (variables[0] == ECODRIVE_REAL) {
      status = ecodrive_access(self, "fmi2SetReal", variables[1], &real);
    } else {
      const char *function = variables[0] == ECODRIVE_INTEGER ? "fmi2SetInteger" : "fmi2SetBoolean";
      int whole = (int)real;
      status = ecodrive_access(self, function, variables[1], &whole);
    }
  }
  return status;
}

static int ecodrive_get(EcoDrive *self, const int *variables, double *values, size_t count) {
  int status = ECODRIVE_OK;
  for (; count > 0 && status == ECODRIVE_OK; count--, variables += 2, values++) {
    if (variables[0] == ECODRIVE_REAL) {
      status = ecodrive_access(self, "fmi2GetReal", variables[1], values);
    } else {
      const char *function = variables[0] == ECODRIVE_INTEGER ? "fmi2GetInteger" : "fmi2GetBoolean";
      int whole = 0;
      status = ecodrive_access(self, function, variables[1], &whole);
      *values = whole;
    }
  }
  return status;
}

static int ecodrive_instantiate(EcoDrive *self, const char *guid) {
  EcoDriveCallbacks callbacks = {ecodrive_log, calloc, free, NULL, NULL};
  callbacks.environment = self;
  self->instance = ECODRIVE_CALL(self, EcoDriveInstantiate, "fmi2Instantiate")(
      "EcoDrive", ECODRIVE_CO_SIMULATION, guid, "", &callbacks, 0, 0);
  return self->instance ? ECODRIVE_OK : ECODRIVE_ERROR;
}

/*
 * Touches no file of the memory, since a tool may construct an object that it never uses. The texts
 * are an array of strings, whose const differs from tool to tool.
 */
static void *ecodrive_open(const char *linux_library, const char *windows_library, const char *guid,
                           const int *number_variables, const double *numbers, size_t number_count,
                           const int *text_references, const void *texts, size_t text_count) {
  const char *path = ECODRIVE_ON_WINDOWS ? windows_library : linux_library;
  EcoDrive *self = (EcoDrive *)calloc(1, sizeof *self);
  char error[ECODRIVE_LONGEST_MESSAGE];
  int status;
  size_t i;
  if (self) {
    self->library = ecodrive_library_open(path);
  }
  if (!self || !self->library) {
    free(self);
    ModelicaFormatError("EcoDrive: cannot load %s: %s\n", path, ecodrive_library_error());
    return NULL;
  }
  status = ecodrive_instantiate(self, guid) ||
           ecodrive_set(self, number_variables, numbers, number_count);
  for (i = 0; i < text_count && status == ECODRIVE_OK; i++) {
    status = ecodrive_access(self, "fmi2SetString", text_references[i], (char **)texts + i);
  }
  if (status != ECODRIVE_OK) {
    strcpy(error, self->error);
    ecodrive_close(self);
    ModelicaFormatError("EcoDrive: %s\n", error);
    return NULL;
  }
  return self;
}

static int ecodrive_initialize(EcoDrive *self) {
  return ECODRIVE_CALL(self, EcoDriveSetUp, "fmi2SetupExperiment")(self->instance, 0, 0, 0, 0, 0) ||
         ECODRIVE_CALL(self, EcoDriveTransition, "fmi2EnterInitializationMode")(self->instance) ||
         ECODRIVE_CALL(self, EcoDriveTransition, "fmi2ExitInitializationMode")(self->instance);
}

/* Event iteration calls this several times for one sample. Only the first call steps. */
static void ecodrive_sample(void *object, int number, double sample_time,
                            const int *input_variables, const double *inputs, size_t input_count,
                            const int *output_variables, double *outputs, size_t output_count) {
  EcoDrive *self = (EcoDrive *)object;
  int status = ECODRIVE_OK;
  if (number == self->samples_taken) {
    status = ecodrive_set(self, input_variables, inputs, input_count) ||
             (number == 0 && ecodrive_initialize(self)) ||
             ECODRIVE_CALL(self, EcoDriveStep, "fmi2DoStep")(self->instance, number * sample_time,
                                                             sample_time, 1);
    self->samples_taken += status == ECODRIVE_OK;
  } else if (number != self->samples_taken - 1) {
    ModelicaFormatError(
        "EcoDrive: sample %d came where %d was due; the controller cannot go back or skip ahead\n",
        number, self->samples_taken);
  }
  if (status || ecodrive_get(self, output_variables, outputs, output_count)) {
    ModelicaFormatError("EcoDrive: %s\n", self->error);
  }
}

#endif
