/* What the C code and the compiled Java ask of each other. The other side is Bridge.java. */
#ifndef ECODRIVE_BRIDGE_H
#define ECODRIVE_BRIDGE_H

#include <stdint.h>

/* Each with what it takes as its values. Those that get or set also take value references. */
typedef enum {
  OP_INSTANTIATE, /* the GUID in place of the references; fills in the id */
  OP_FREE,
  OP_LOGGING_ON, /* strings: the categories */
  OP_LOGGING_OFF,
  OP_SETUP_EXPERIMENT, /* two doubles: start and stop */
  OP_ENTER_INITIALIZATION,
  OP_EXIT_INITIALIZATION,
  OP_TERMINATE,
  OP_RESET,
  OP_STEP,     /* two doubles: time and size */
  OP_GET_TIME, /* fills in a double */
  OP_GET_REAL,
  OP_GET_INTEGER,
  OP_GET_BOOLEAN,
  OP_GET_STRING, /* appends each to the result, ended by a NUL */
  OP_SET_REAL,
  OP_SET_INTEGER,
  OP_SET_BOOLEAN,
  OP_SET_STRING,
  OP_GET_STATE, /* the key of a saved state; appends its bytes to the result */
  OP_SET_STATE, /* bytes */
  OP_CHECK_STATE,
  OP_SAVE, /* a key of 64 bits, under which Java keeps the state */
  OP_RESTORE,
  OP_FORGET
} Operation;

/* Java has logged why it failed. The C code explains the others. */
typedef enum { CALL_SUCCEEDED, CALL_FAILED, CALL_OUT_OF_MEMORY, CALL_HALTED } CallOutcome;

typedef enum { FAULT_HEAP_FULL, FAULT_STACK_FULL, FAULT_NEGATIVE_SIZE } Fault;

/* In Java. */
static int32_t bridge_call(int32_t operation, int32_t id, void *references, int32_t count,
                           void *values);
static void bridge_raise(int32_t fault);

/* In C, for the call under way. */
static void bridge_queue_message(int32_t status, const void *category, const void *text);
static void bridge_append_result(const void *bytes, int32_t size);

/* TeaVM translates only what it thinks can run, and cannot see that this is never true. */
#define bridge_is_never() 0

#endif
