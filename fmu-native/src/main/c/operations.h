/* Java's meaning for operations that C leaves undefined or does otherwise. See Operations.java. */
#ifndef ECODRIVE_OPERATIONS_H
#define ECODRIVE_OPERATIONS_H

#include <math.h>
#include <stdint.h>

static inline int32_t java_to_int(double x) {
  return fabs(x) < 0x1p31 ? (int32_t)x : x > 0 ? INT32_MAX : x < 0 ? INT32_MIN : 0;
}

static inline int64_t java_to_long(double x) {
  return fabs(x) < 0x1p63 ? (int64_t)x : x > 0 ? INT64_MAX : x < 0 ? INT64_MIN : 0;
}

/* NaN wins, and -0 is less than 0. */
static inline double java_min(double a, double b) {
  return a < b ? a : b < a ? b : a != b ? a + b : signbit(a) ? a : b;
}

static inline double java_max(double a, double b) {
  return a > b ? a : b > a ? b : a != b ? a + b : signbit(a) ? b : a;
}

#endif
