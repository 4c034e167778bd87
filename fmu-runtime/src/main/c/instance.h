/*
 * One instance as the shim sees it. The state machine is the worker's. The shim knows just enough
 * to hold back inputs and to answer for outputs while stepping, so a step is one round trip.
 */
#ifndef ECODRIVE_INSTANCE_H
#define ECODRIVE_INSTANCE_H

#include "bytes.h"
#include "fmi2.h"
#include "logger.h"
#include "protocol.h"
#include "saved_states.h"
#include "worker.h"

typedef struct {
  unsigned type;
  unsigned causality;
  bool unsent;
  double value; /* of an output while stepping, or of an unsent input */
} Slot;

typedef struct {
  Logger logger;
  Buffer guid;
  Buffer resources;
  Buffer logging; /* the last OP_SET_LOGGING, for a new worker */

  Worker *worker;
  uint32_t id;
  bool lost; /* the worker has failed */

  bool stepping;
  double time;
  Slot *slots; /* by value reference */
  size_t slot_count;

  Buffer request;
  Buffer reply;
  Reader results; /* in the reply */
  Buffer strings; /* what fmi2GetString last returned */
  SavedState *states;
} Instance;

/* Joins the worker and makes the model there. Failure is logged. */
bool instance_connect(Instance *instance);
/* Does the same if the worker has been lost: a reset or a saved state needs nothing of it. */
bool instance_reconnect(Instance *instance);
void instance_free(Instance *instance);

/* Starts a request, with any unsent inputs. The caller appends its operations. */
Buffer *instance_begin(Instance *instance);
/* Sends the request, logs the reply's messages and leaves its results to be read. */
fmi2Status instance_call(Instance *instance);
/* After reading the results: fmi2OK if they were all there. */
fmi2Status instance_check_results(Instance *instance);

/* Appends the operation that tells the worker where the host's relative paths start. */
void put_working_directory(Buffer *request);

#endif
