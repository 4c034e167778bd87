/*
 * Each line is a verb, the number of an instance, two numbers in hexadecimal, and a text. Reals are
 * given by their bits.
 */
#include "replay.h"

#include "scenario.h"

enum { MOST_INSTANCES = 4 };

typedef struct {
  const char *verb;
  Slave **slave;
  uint64_t first;
  uint64_t second;
  const char *text;
} Line;

static Fmu *probe;
static uint64_t found;

static double real_of(uint64_t bits) {
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static bool is(const Line *line, const char *verb) {
  return strcmp(line->verb, verb) == 0;
}

static const Fmu *fmu_named(const char *name) {
  if (strcmp(name, "Probe") == 0) {
    return probe ? probe : (probe = load_probe());
  }
  return strcmp(name, "EcoDrivePlant") == 0 ? plant_fmu() : controller_fmu();
}

/* The text is empty for a call that succeeded, and otherwise holds the end of its message. */
static bool ends_alike(const Line *line, fmi2Status status) {
  return *line->text ? status == fmi2Error && last_message_holds(*line->slave, line->text)
                     : status == fmi2OK;
}

static bool gets_alike(const Line *line) {
  fmi2ValueReference variable = (fmi2ValueReference)line->first;
  if (is(line, "Real")) {
    double value;
    OK(CALL(*line->slave, GetReal, &variable, 1, &value));
    memcpy(&found, &value, sizeof found);
  } else {
    int value;
    const Fmu *fmu = (*line->slave)->fmu;
    OK((is(line, "Integer") ? fmu->GetInteger : fmu->GetBoolean)((*line->slave)->c, &variable, 1,
                                                                 &value));
    found = (uint32_t)value;
  }
  return found == line->second;
}

static void exchange_state(const Line *line) {
  size_t size;
  char *bytes = is(line, "save") ? serialize(*line->slave, &size) : read_file(line->text, &size);
  if (is(line, "save")) {
    write_file(line->text, bytes, size);
  } else {
    deserialize(*line->slave, bytes, size);
  }
  free(bytes);
}

static bool repeats(const Line *line) {
  Slave *slave = *line->slave;
  fmi2ValueReference variable = (fmi2ValueReference)line->first;
  if (is(line, "new")) {
    *line->slave = instantiate(fmu_named(line->text));
  } else if (is(line, "free")) {
    release(slave);
  } else if (is(line, "setReal")) {
    OK(CALL(slave, SetReal, &variable, 1, (double[]){real_of(line->second)}));
  } else if (is(line, "setInteger")) {
    OK(CALL(slave, SetInteger, &variable, 1, (int[]){(int32_t)line->second}));
  } else if (is(line, "setString")) {
    OK(CALL(slave, SetString, &variable, 1, &line->text));
  } else if (is(line, "initialize")) {
    OK(CALL(slave, EnterInitializationMode));
    return ends_alike(line, CALL(slave, ExitInitializationMode));
  } else if (is(line, "step")) {
    return ends_alike(line, CALL(slave, DoStep, real_of(line->first), real_of(line->second), 1));
  } else if (is(line, "logged")) {
    return last_message_holds(slave, line->text);
  } else if (is(line, "save") || is(line, "restore")) {
    exchange_state(line);
  } else {
    return gets_alike(line);
  }
  return true;
}

void replay(void) {
  Slave *slaves[MOST_INSTANCES] = {NULL};
  size_t size;
  char *transcript = read_file("transcript", &size);
  int number = 0;
  quiet = true;
  for (char *next = transcript, *end; (end = strchr(next, '\n')) != NULL; next = end + 1) {
    *end = '\0';
    Line line = {.verb = next};
    char *rest = strchr(next, ' ');
    *rest++ = '\0';
    line.slave = &slaves[strtoul(rest, &rest, 16)];
    line.first = strtoull(rest, &rest, 16);
    line.second = strtoull(rest, &rest, 16);
    line.text = rest + 1;
    number++;
    if (!repeats(&line)) {
      printf("line %d, %s: expected %.17g or '%s', found %.17g or '%s'\n", number, line.verb,
             real_of(line.second), line.text, real_of(found), (*line.slave)->last_message);
      CHECK(!"the same as on the JVM");
    }
  }
  printf("replayed %d lines\n", number);
  free(transcript);
  if (probe) {
    unload(probe);
  }
}
