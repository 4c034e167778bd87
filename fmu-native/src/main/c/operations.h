/* Java's meaning for operations that C leaves undefined or does otherwise. See Operations.java. */
#ifndef ECODRIVE_OPERATIONS_H
#define ECODRIVE_OPERATIONS_H

#include <math.h>
#include <stdint.h>

/* MinGW's sqrt works on the x87 and rounds twice, wherever the compiler does not inline it. */
#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>

static inline double java_sqrt(double x) {
  return _mm_cvtsd_f64(_mm_sqrt_sd(_mm_set_sd(x), _mm_set_sd(x)));
}
#undef sqrt
#define sqrt java_sqrt
#endif

static inline int32_t java_to_int(double x) {
  return fabs(x) < 0x1p31 ? (int32_t)x : x > 0 ? INT32_MAX : x < 0 ? INT32_MIN : 0;
}

static inline int64_t java_to_long(double x) {
  return fabs(x) < 0x1p63 ? (int64_t)x : x > 0 ? INT64_MAX : x < 0 ? INT64_MIN : 0;
}

/* FMPy links without the mathematics library, and an optimised build needs it for nothing else. */
static inline double java_remainder(double x, double y) {
  double rest = fabs(x);
  double divisor = fabs(y);
  if (!(rest < INFINITY && divisor > 0)) {
    return NAN;
  }
  double multiple = divisor;
  while (2 * multiple <= rest) {
    multiple *= 2;
  }
  /* Each difference is exact, since the rest is less than twice the multiple. */
  for (; rest >= divisor; multiple /= 2) {
    rest -= rest >= multiple ? multiple : 0;
  }
  return signbit(x) ? -rest : rest;
}
#undef fmod
#define fmod java_remainder

/* NaN wins, and -0 is less than 0. */
static inline double java_min(double a, double b) {
  return a < b ? a : b < a ? b : a != b ? a + b : signbit(a) ? a : b;
}

static inline double java_max(double a, double b) {
  return a > b ? a : b > a ? b : a != b ? a + b : signbit(a) ? b : a;
}

#endif
