/* The way into the compiled Java. It is single-threaded, so calls from all threads take turns. */
#ifndef ECODRIVE_RUNTIME_H
#define ECODRIVE_RUNTIME_H

#include "bridge.h"
#include "buffer.h"

/* What a call leaves behind, to be read after the lock is given up. */
typedef struct {
  Buffer messages; /* for each: a byte for the status, the category, NUL, the text, NUL */
  Buffer result;
} CallOutput;

/* The first call starts the runtime. */
static CallOutcome runtime_call(Operation operation, int32_t id, const void *references,
                                int32_t count, const void *values, CallOutput *output);

#endif
