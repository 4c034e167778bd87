#include "fmu.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_FORMAT = 899 };

static const char INSTANCE_NAME[] = "instance 100%s";

bool quiet;

static void copy_attribute(char value[64], const char *xml, const char *opening) {
  const char *start = strstr(xml, opening);
  CHECK(start && sscanf(start + strlen(opening), "%63[^\"]", value) == 1);
}

static Fmu *describe(const char *folder) {
  size_t size;
  Fmu *fmu = calloc(1, sizeof *fmu);
  fmu->folder = folder;
  char path[4096];
  snprintf(path, sizeof path, "%s/modelDescription.xml", folder);
  fmu->description = read_file(path, &size);
  copy_attribute(fmu->guid, fmu->description, "guid=\"");
  copy_attribute(fmu->identifier, fmu->description, "modelIdentifier=\"");
  return fmu;
}

Fmu *load_library(const char *folder, const char *library, bool global) {
  Fmu *fmu = describe(folder);
  char path[4096];
  snprintf(path, sizeof path, "%s/" BINARIES "/%s" LIBRARY_EXTENSION, folder, fmu->identifier);
  CHECK(fmu->library = open_library(library ? library : path, global));
#define RESOLVE(name) CHECK(fmu->name = find_symbol(fmu->library, "fmi2" #name));
  FMI2_FUNCTIONS(RESOLVE)
  return fmu;
}

Fmu *load(const char *folder) {
  return load_library(folder, NULL, false);
}

Fmu *load_stray_copy(const char *folder) {
  Fmu *original = load(folder);
  size_t size;
  char *binary =
      read_file(text("%s/" BINARIES "/%s" LIBRARY_EXTENSION, folder, original->identifier), &size);
  write_file("stray" LIBRARY_EXTENSION, binary, size);
  free(binary);
  unload(original);
  return load_library(folder, "./stray" LIBRARY_EXTENSION, false);
}

void unload(Fmu *fmu) {
  close_library(fmu->library);
  free(fmu->description);
  free(fmu);
}

fmi2ValueReference reference(const Fmu *fmu, const char *name) {
  char opening[128];
  int length = snprintf(opening, sizeof opening, "name=\"%s\" valueReference=\"", name);
  const char *found = strstr(fmu->description, opening);
  CHECK(found);
  return (fmi2ValueReference)strtoul(found + length, NULL, 10);
}

static void logger(fmi2ComponentEnvironment environment, fmi2String name, fmi2Status status,
                   fmi2String category, fmi2String format, ...) {
  Slave *slave = environment;
  CHECK(strcmp(name, INSTANCE_NAME) == 0);
  CHECK(strlen(format) <= LONGEST_FORMAT && status != fmi2Fatal);
  char *out = slave->last_message + sprintf(slave->last_message, "%.40s: ", category);
  for (const char *next = format; *next; next++) {
    if (*next == '%' || *next == '#') {
      CHECK(next[1] == *next);
      next++;
    }
    *out++ = *next;
  }
  *out = '\0';
  slave->messages++;
  slave->warnings += status == fmi2Warning;
  slave->errors += status == fmi2Error;
  if (!quiet) {
    printf("log: %s\n", slave->last_message);
  }
}

bool last_message_holds(const Slave *slave, const char *expected) {
  return strstr(slave->last_message, expected) != NULL;
}

/* All that is handed in is spoilt and freed after the call, so the FMU must have copied it. */
Slave *try_instantiate(const Fmu *fmu, const char *location) {
  struct {
    fmi2CallbackFunctions callbacks;
    char name[sizeof INSTANCE_NAME];
    char guid[sizeof fmu->guid];
    char location[4096];
  } *lent = malloc(sizeof *lent);
  Slave *slave = calloc(1, sizeof *slave);
  slave->fmu = fmu;
  lent->callbacks = (fmi2CallbackFunctions){logger, calloc, free, NULL, slave};
  strcpy(lent->name, INSTANCE_NAME);
  strcpy(lent->guid, fmu->guid);
  snprintf(lent->location, sizeof lent->location, "%s", location ? location : "");
  slave->c = fmu->Instantiate(lent->name, fmi2CoSimulation, lent->guid,
                              location ? lent->location : NULL, &lent->callbacks, 0, 0);
  for (size_t i = 0; i < sizeof *lent; i++) {
    ((volatile char *)lent)[i] = 'x';
  }
  free(lent);
  return slave;
}

Slave *instantiate(const Fmu *fmu) {
  char location[4096];
  snprintf(location, sizeof location, "file:///%s/resources", fmu->folder + (*fmu->folder == '/'));
  Slave *slave = try_instantiate(fmu, location);
  CHECK(slave->c);
  return slave;
}

void initialize(Slave *slave, double start_time) {
  slave->time = start_time;
  OK(CALL(slave, SetupExperiment, 0, 0, start_time, 0, 0));
  OK(CALL(slave, EnterInitializationMode));
  OK(CALL(slave, ExitInitializationMode));
}

void step(Slave *slave, double size) {
  OK(CALL(slave, DoStep, slave->time, size, 1));
  slave->time += size;
}

void release(Slave *slave) {
  CALL(slave, FreeInstance);
  free(slave);
}

fmi2Status set_real(Slave *slave, const char *name, double value) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  return CALL(slave, SetReal, &variable, 1, &value);
}

fmi2Status set_integer(Slave *slave, const char *name, int value) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  return CALL(slave, SetInteger, &variable, 1, &value);
}

fmi2Status set_boolean(Slave *slave, const char *name, int value) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  return CALL(slave, SetBoolean, &variable, 1, &value);
}

fmi2Status set_string(Slave *slave, const char *name, const char *value) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  return CALL(slave, SetString, &variable, 1, &value);
}

double get_real(Slave *slave, const char *name) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  double value = NAN;
  OK(CALL(slave, GetReal, &variable, 1, &value));
  CHECK(isfinite(value));
  return value;
}

int get_integer(Slave *slave, const char *name) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  int value = -1;
  OK(CALL(slave, GetInteger, &variable, 1, &value));
  return value;
}

int get_boolean(Slave *slave, const char *name) {
  fmi2ValueReference variable = reference(slave->fmu, name);
  int value = -1;
  OK(CALL(slave, GetBoolean, &variable, 1, &value));
  CHECK(value == 0 || value == 1);
  return value;
}

char *serialize(Slave *slave, size_t *size) {
  fmi2FMUstate state = NULL;
  OK(CALL(slave, GetFMUstate, &state));
  OK(CALL(slave, SerializedFMUstateSize, state, size));
  char *bytes = malloc(*size);
  OK(CALL(slave, SerializeFMUstate, state, bytes, *size));
  OK(CALL(slave, FreeFMUstate, &state));
  return bytes;
}

void deserialize(Slave *slave, const char *bytes, size_t size) {
  fmi2FMUstate state = NULL;
  OK(CALL(slave, DeSerializeFMUstate, bytes, size, &state));
  OK(CALL(slave, SetFMUstate, state));
  OK(CALL(slave, FreeFMUstate, &state));
  OK(CALL(slave, GetRealStatus, fmi2LastSuccessfulTime, &slave->time));
}
