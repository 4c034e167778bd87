/* A car with a small engine and an automated five-speed gearbox, in its own names and units. */
#ifndef CAR_H
#define CAR_H

/* The value references of modelDescription.xml. */
enum {
  MASS,           /* kg */
  MAX_POWER,      /* kW at the wheels */
  TORQUE_REQUEST, /* N.m at the wheels */
  BRAKE_PEDAL,    /* 0 to 1 */
  SLOPE,          /* % */
  ODOMETER,       /* km */
  SPEED,          /* km/h */
  WHEEL_TORQUE,   /* N.m, drive less brake */
  FUEL,           /* L */
  REAL_COUNT
};

typedef struct {
  double real[REAL_COUNT];
  int gear;            /* from 0 */
  double shift_left;   /* s until the clutch closes again */
  double drive_torque; /* N.m */
  double brake_torque; /* N.m, positive */
} Car;

void car_reset(Car *car);

/* Advances by so many seconds, with the inputs held. */
void car_advance(Car *car, double duration);

#endif
