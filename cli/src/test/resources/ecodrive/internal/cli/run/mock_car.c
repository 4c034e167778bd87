/* A car that takes one Euler step a call, with the habits of other tools' FMUs as parameters. */
#include <math.h>
#include <stddef.h>

enum { OK = 0, ERROR = 3 };

/* The value references of mock_car.xml. */
enum {
  LAG,
  SIGNED_BRAKE,
  FIXED_STEP,
  IGNITION,
  DRIVE,
  BRAKE,
  ANGLE,
  POWER,
  FIRST_TORQUE,
  SPEED = FIRST_TORQUE + 4,
  POSITION,
  FUEL_RATE,
  VOLTAGE,
  CURRENT,
  WHEEL_FORCE,
  COUNT
};

static const double MASS = 1325;
static const double WHEEL_RADIUS = 0.3;

static double value[COUNT] = {[IGNITION] = 1, [VOLTAGE] = 400};
static double traction;
static int initialising_or_later;

void *fmi2Instantiate(void) {
  return value;
}

/* Section 4.2.4 of the standard allows no input to be set before the initialisation mode. */
int fmi2SetReal(void *self, const unsigned *references, size_t count, const double *values) {
  (void)self, (void)count;
  value[references[0]] = values[0];
  return references[0] < IGNITION || initialising_or_later ? OK : ERROR;
}

int fmi2GetReal(void *self, const unsigned *references, size_t count, double *values) {
  (void)self, (void)count;
  values[0] = value[references[0]];
  return OK;
}

int fmi2EnterInitializationMode(void) {
  initialising_or_later = 1;
  return OK;
}

static double demand(void) {
  double force = value[DRIVE] + value[POWER] / fmax(value[SPEED], 1);
  for (int wheel = 0; wheel < 4; wheel++) {
    force += value[FIRST_TORQUE + wheel] / WHEEL_RADIUS;
  }
  return value[IGNITION] * force;
}

int fmi2DoStep(void *self, double time, double asked) {
  (void)self, (void)time;
  double step = value[FIXED_STEP] > 0 ? value[FIXED_STEP] : asked;
  double speed = value[SPEED];
  traction += (demand() - traction) * (value[LAG] > 0 ? step / value[LAG] : 1);
  double drive = traction - MASS * 9.81 * sin(value[ANGLE]) - 0.38 * speed * fabs(speed);
  double friction = MASS * 9.81 * 0.01;
  if (value[SIGNED_BRAKE] != 0) {
    drive -= value[BRAKE];
  } else {
    friction += value[BRAKE];
  }
  double next = speed + drive / MASS * step;
  value[SPEED] = copysign(fmax(0, fabs(next) - friction / MASS * step), next);
  value[POSITION] += (speed + value[SPEED]) / 2 * step;
  value[WHEEL_FORCE] = traction - value[BRAKE];
  double power = fmax(0, traction * value[SPEED]);
  value[FUEL_RATE] = 1.5e-4 + 6e-8 * power + 5e-13 * power * power;
  value[CURRENT] = (300 + 1.15 * power) / value[VOLTAGE];
  return OK;
}

int fmi2SetupExperiment(void) {
  return OK;
}
int fmi2ExitInitializationMode(void) {
  return OK;
}
int fmi2Terminate(void) {
  return OK;
}
void fmi2FreeInstance(void) {
}
