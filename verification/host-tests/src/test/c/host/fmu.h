/* A small FMI importer for unpacked FMUs. It checks every log message for what hosts need. */
#ifndef HOST_FMU_H
#define HOST_FMU_H

#define FMI2_API
#include "fmi2.h"
#include "system.h"

/* clang-format off */
#define FMI2_FUNCTIONS(X) \
  X(GetTypesPlatform) X(GetVersion) X(SetDebugLogging) X(Instantiate) X(FreeInstance) \
  X(SetupExperiment) X(EnterInitializationMode) X(ExitInitializationMode) X(Terminate) X(Reset) \
  X(GetReal) X(GetInteger) X(GetBoolean) X(GetString) \
  X(SetReal) X(SetInteger) X(SetBoolean) X(SetString) \
  X(GetFMUstate) X(SetFMUstate) X(FreeFMUstate) \
  X(SerializedFMUstateSize) X(SerializeFMUstate) X(DeSerializeFMUstate) \
  X(GetDirectionalDerivative) X(SetRealInputDerivatives) X(GetRealOutputDerivatives) \
  X(DoStep) X(CancelStep) \
  X(GetStatus) X(GetRealStatus) X(GetIntegerStatus) X(GetBooleanStatus) X(GetStringStatus)
/* clang-format on */

typedef struct {
  const char *folder;
  void *library;
  char *description;
  char guid[64];
  char identifier[64];
#define DECLARE(name) __typeof__(fmi2##name) *name;
  FMI2_FUNCTIONS(DECLARE)
#undef DECLARE
} Fmu;

typedef struct {
  const Fmu *fmu;
  fmi2Component c;
  double time;
  int messages;
  int warnings;
  int errors;
  char last_message[1000]; /* "category: text", with the doubled signs made single */
} Slave;

#define CALL(slave, function, ...) (slave)->fmu->function((slave)->c, ##__VA_ARGS__)
#define OK(call) CHECK((call) == fmi2OK)
/* The call fails with one error in the log, which holds this text. */
#define REFUSED(slave, call, expected)                                                  \
  do {                                                                                  \
    int errors_before = (slave)->errors;                                                \
    CHECK((call) == fmi2Error);                                                         \
    CHECK((slave)->errors == errors_before + 1 && last_message_holds(slave, expected)); \
  } while (0)

/* Turns off the copy of the log on the standard output. */
extern bool quiet;

Fmu *load(const char *folder);
Fmu *load_library(const char *folder, const char *library, bool global);
/* A copy of the library alone, in the working directory. */
Fmu *load_stray_copy(const char *folder);
void unload(Fmu *fmu);
fmi2ValueReference reference(const Fmu *fmu, const char *name);

/* The slave's component is NULL if instantiation failed. */
Slave *try_instantiate(const Fmu *fmu, const char *location);
Slave *instantiate(const Fmu *fmu);
void initialize(Slave *slave, double start_time);
void step(Slave *slave, double size);
void release(Slave *slave);

bool last_message_holds(const Slave *slave, const char *expected);

fmi2Status set_real(Slave *slave, const char *name, double value);
fmi2Status set_integer(Slave *slave, const char *name, int value);
fmi2Status set_boolean(Slave *slave, const char *name, int value);
fmi2Status set_string(Slave *slave, const char *name, const char *value);
double get_real(Slave *slave, const char *name);
int get_integer(Slave *slave, const char *name);
int get_boolean(Slave *slave, const char *name);

/* The present state, for the caller to free. */
char *serialize(Slave *slave, size_t *size);
void deserialize(Slave *slave, const char *bytes, size_t size);

#endif
