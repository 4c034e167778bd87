#include "car.h"

#include <math.h>

#define GEAR_COUNT 5

static const double WHEEL_RADIUS = 0.31;     /* m */
static const double MAX_DRIVE_TORQUE = 1100; /* N.m */
static const double MAX_BRAKE_TORQUE = 2400; /* N.m, at full pedal */
static const double DRIVE_LAG = 0.35;        /* s */
static const double BRAKE_LAG = 0.2;         /* s */
static const double SHIFT_TIME = 0.5;        /* s with no drive torque */
static const double SHIFT_HYSTERESIS = 6;    /* km/h */
static const double ROLLING = 0.011;         /* of the weight */
static const double DRAG = 0.42;             /* N per (m/s)^2 */
static const double IDLE_SPEED = 85;         /* rad/s */
static const double FRICTION_FUEL = 1.3e-3;  /* g per radian that the engine turns */
static const double WORK_FUEL = 6.2e-5;      /* g per J at the wheels */
static const double FUEL_DENSITY = 745;      /* g/L */
static const double LONGEST_STEP = 0.002;    /* s */

static const double RATIO[GEAR_COUNT] = {13.0, 7.5, 5.0, 3.7, 2.9};
static const double UPSHIFT_SPEED[GEAR_COUNT - 1] = {18, 34, 52, 70}; /* km/h */

static double clamp(double value, double least, double greatest) {
  return fmax(least, fmin(greatest, value));
}

void car_reset(Car *car) {
  *car = (Car){.real = {[MASS] = 1400, [MAX_POWER] = 30}};
}

static void shift(Car *car, double step) {
  double speed = car->real[SPEED];
  int up = car->gear < GEAR_COUNT - 1 && speed > UPSHIFT_SPEED[car->gear];
  int down = car->gear > 0 && speed < UPSHIFT_SPEED[car->gear - 1] - SHIFT_HYSTERESIS;
  car->shift_left = fmax(0, car->shift_left - step);
  if (car->shift_left == 0 && (up || down)) {
    car->gear += up ? 1 : -1;
    car->shift_left = SHIFT_TIME;
  }
}

static void apply_torques(Car *car, double speed, double step) {
  double by_power = 1000 * car->real[MAX_POWER] * WHEEL_RADIUS / fmax(speed, 1);
  double drive = clamp(car->real[TORQUE_REQUEST], 0, fmin(MAX_DRIVE_TORQUE, by_power));
  double brake = clamp(car->real[BRAKE_PEDAL], 0, 1) * MAX_BRAKE_TORQUE;
  car->drive_torque += (drive - car->drive_torque) * step / DRIVE_LAG;
  car->brake_torque += (brake - car->brake_torque) * step / BRAKE_LAG;
  double delivered = car->shift_left > 0 ? 0 : car->drive_torque;
  car->real[WHEEL_TORQUE] = delivered - car->brake_torque;
}

/* A Willans line: friction that grows with the engine's speed, and a price for each joule. */
static void burn(Car *car, double speed, double step) {
  double wheel_speed = speed / WHEEL_RADIUS;
  double engine_speed = fmax(IDLE_SPEED, wheel_speed * RATIO[car->gear]);
  double power = (car->real[WHEEL_TORQUE] + car->brake_torque) * wheel_speed;
  car->real[FUEL] += (FRICTION_FUEL * engine_speed + WORK_FUEL * power) * step / FUEL_DENSITY;
}

static void move(Car *car, double speed, double step) {
  double angle = atan(car->real[SLOPE] / 100);
  double road_load = car->real[MASS] * 9.81 * (sin(angle) + ROLLING * cos(angle));
  double force = car->real[WHEEL_TORQUE] / WHEEL_RADIUS - road_load - DRAG * speed * speed;
  double next = fmax(0, speed + force / car->real[MASS] * step);
  car->real[ODOMETER] += (speed + next) / 2 * step / 1000;
  car->real[SPEED] = next * 3.6;
}

void car_advance(Car *car, double duration) {
  long steps = (long)ceil(duration / LONGEST_STEP);
  for (long i = 0; i < steps; i++) {
    double step = duration / (double)steps;
    double speed = car->real[SPEED] / 3.6;
    shift(car, step);
    apply_torques(car, speed, step);
    burn(car, speed, step);
    move(car, speed, step);
  }
}
