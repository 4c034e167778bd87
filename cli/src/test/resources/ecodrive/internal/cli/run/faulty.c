/* A plant that never moves, and goes wrong in the way that its one parameter names. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OK = 0, WARNING = 1, DISCARD = 2, ERROR = 3 };
enum { TERMINATED = 3 };

typedef void Logger(void *environment, const char *instance, int status, const char *category,
                    const char *format, ...);

static Logger *logger;
static char fault[32];
static double now;
static int instances;
static int logging;
static int logs_calls;

static int has(const char *name) {
  return strcmp(fault, name) == 0;
}

static int report(int status, const char *message) {
  if (logging) {
    logger(NULL, "faulty", status, "log", "%s", message);
  }
  return status;
}

void *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources,
                      Logger *const *callbacks, int visible, int logging_on) {
  (void)name, (void)type, (void)resources, (void)visible;
  logging = logs_calls = logging_on;
  logger = callbacks[0];
  if (strcmp(guid, "{licensed}") != 0 || instances++ > 0) {
    report(ERROR, "no licence was found");
    return NULL;
  }
  return fault;
}

int fmi2SetDebugLogging(void *self, int on, size_t count, const char **categories) {
  logs_calls = !(self == fault && on && count == 1 && strcmp(categories[0], "logStatusError") == 0);
  return OK;
}

int fmi2GetBooleanStatus(void *self, int kind, int *value) {
  *value = self == fault && kind == TERMINATED && has("end");
  return OK;
}

int fmi2SetString(void *self, const unsigned *references, size_t count, const char **values) {
  (void)self, (void)references, (void)count;
  snprintf(fault, sizeof fault, "%s", values[0]);
  return OK;
}

int fmi2ExitInitializationMode(void) {
  return has("initialise") ? report(ERROR, "the engine map is missing") : OK;
}

int fmi2DoStep(void *self, double time, double size) {
  (void)self;
  now = time + size;
  if (logs_calls) {
    return report(ERROR, "every call is logged");
  }
  if (has("chatter")) {
    printf("step at %g%c\n", time, 0);
    fprintf(stderr, "no line end");
    return report(WARNING, "the oil is cold");
  }
  if (time >= 2 && has("crash")) {
    abort();
  }
  while (time >= 2 && has("hang")) {
    sleep(1);
  }
  if (time >= 2 && has("warn")) {
    report(WARNING, "#r1# is out of range");
    return ERROR;
  }
  if (time >= 2 && has("end")) {
    return DISCARD;
  }
  return time >= 2 && has("discard") ? report(DISCARD, "the solver gave up") : OK;
}

int fmi2GetReal(void *self, const unsigned *references, size_t count, double *values) {
  (void)self, (void)references, (void)count;
  values[0] = now >= 2 && has("nan") ? NAN : 0;
  return OK;
}

int fmi2SetupExperiment(void) {
  return OK;
}
int fmi2EnterInitializationMode(void) {
  return OK;
}
int fmi2SetReal(void) {
  return OK;
}
int fmi2Terminate(void) {
  return OK;
}
void fmi2FreeInstance(void) {
}
