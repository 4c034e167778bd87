/* The car as an FMI 2.0 co-simulation slave. It has Real variables only, and no optional feature.
 */
#include <stdlib.h>

#include "car.h"

enum { OK = 0, ERROR = 3 };

const char *fmi2GetTypesPlatform(void) {
  return "default";
}

const char *fmi2GetVersion(void) {
  return "2.0";
}

Car *fmi2Instantiate(void) {
  Car *car = malloc(sizeof *car);
  if (car != NULL) {
    car_reset(car);
  }
  return car;
}

void fmi2FreeInstance(Car *car) {
  free(car);
}

int fmi2Reset(Car *car) {
  car_reset(car);
  return OK;
}

int fmi2GetReal(const Car *car, const unsigned references[], size_t count, double values[]) {
  for (size_t i = 0; i < count; i++) {
    if (references[i] >= REAL_COUNT) {
      return ERROR;
    }
    values[i] = car->real[references[i]];
  }
  return OK;
}

int fmi2SetReal(Car *car, const unsigned references[], size_t count, const double values[]) {
  for (size_t i = 0; i < count; i++) {
    if (references[i] > SLOPE) {
      return ERROR;
    }
    car->real[references[i]] = values[i];
  }
  return OK;
}

int fmi2DoStep(Car *car, double time, double step_size) {
  (void)time;
  car_advance(car, step_size);
  return OK;
}

/* Arguments that are not used are not declared, which the x86-64 calling conventions allow. */
#define RETURNS(status, name) \
  int name(void) {            \
    return status;            \
  }

RETURNS(OK, fmi2SetDebugLogging)
RETURNS(OK, fmi2SetupExperiment)
RETURNS(OK, fmi2EnterInitializationMode)
RETURNS(OK, fmi2ExitInitializationMode)
RETURNS(OK, fmi2Terminate)
RETURNS(ERROR, fmi2GetInteger)
RETURNS(ERROR, fmi2GetBoolean)
RETURNS(ERROR, fmi2GetString)
RETURNS(ERROR, fmi2SetInteger)
RETURNS(ERROR, fmi2SetBoolean)
RETURNS(ERROR, fmi2SetString)
RETURNS(ERROR, fmi2GetFMUstate)
RETURNS(ERROR, fmi2SetFMUstate)
RETURNS(ERROR, fmi2FreeFMUstate)
RETURNS(ERROR, fmi2SerializedFMUstateSize)
RETURNS(ERROR, fmi2SerializeFMUstate)
RETURNS(ERROR, fmi2DeSerializeFMUstate)
RETURNS(ERROR, fmi2GetDirectionalDerivative)
RETURNS(ERROR, fmi2SetRealInputDerivatives)
RETURNS(ERROR, fmi2GetRealOutputDerivatives)
RETURNS(ERROR, fmi2CancelStep)
RETURNS(ERROR, fmi2GetStatus)
RETURNS(ERROR, fmi2GetRealStatus)
RETURNS(ERROR, fmi2GetIntegerStatus)
RETURNS(ERROR, fmi2GetBooleanStatus)
RETURNS(ERROR, fmi2GetStringStatus)
