/* One instance as the host holds it. Its model and its state machine are in the compiled Java. */
#ifndef ECODRIVE_INSTANCE_H
#define ECODRIVE_INSTANCE_H

#include "fmi2.h"
#include "logger.h"
#include "runtime.h"
#include "saved_states.h"

enum { NO_ID = -1 };

typedef struct {
  int32_t id; /* of its Java half */
  Logger logger;
  CallOutput output;
  Buffer strings; /* what fmi2GetString last returned */
  SavedState *states;
} Instance;

/* Runs an operation of bridge.h, and logs its messages. The instance may be NULL. */
static fmi2Status instance_call(Instance *instance, Operation operation, const void *references,
                                size_t count, const void *values);
static void instance_free(Instance *instance);

#endif
