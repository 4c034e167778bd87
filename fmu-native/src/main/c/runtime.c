#include "runtime.h"

#include "heap.h"
#include "system.h"

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#else
#include <fenv.h>
#endif

enum {
  /* How far below the host's frame the Java code may go before it is a StackOverflowError. */
  STACK_ALLOWANCE = 200 * 1024,
  MOST_MESSAGES = 10000
};

static enum { NOT_STARTED, RUNNING, HALTED } runtime_state;
static jmp_buf halt_target;
static CallOutput *current_output;
static int32_t message_count;

/* Hosts flush subnormal numbers to zero, or trap on a division by zero. Java does neither. */
#if defined(__SSE2__) || defined(_M_X64)
typedef unsigned int FloatingPointMode;
enum { JAVA_MODE = 0x1F80, EXCEPTION_FLAGS = 0x3F };

static void enter_java_mode(FloatingPointMode *hosts) {
  *hosts = _mm_getcsr();
  if ((*hosts & ~(unsigned int)EXCEPTION_FLAGS) != JAVA_MODE) {
    _mm_setcsr(JAVA_MODE);
  }
}

static void leave_java_mode(const FloatingPointMode *hosts) {
  if ((*hosts & ~(unsigned int)EXCEPTION_FLAGS) != JAVA_MODE) {
    _mm_setcsr(*hosts);
  }
}
#else
typedef fenv_t FloatingPointMode;

static void enter_java_mode(FloatingPointMode *hosts) {
  fegetenv(hosts);
  fesetenv(FE_DFL_ENV);
}

static void leave_java_mode(const FloatingPointMode *hosts) {
  fesetenv(hosts);
}
#endif

/* In place of abort, for what cannot happen while the runtime is sound. */
static void runtime_halt(void) {
  runtime_state = HALTED;
  longjmp(halt_target, 1);
}

/* A process that is ending may still call afterwards, and then gets an error. */
static void runtime_unload(void) {
  runtime_state = HALTED;
  heap_close();
  buffer_free(&answer);
}

static void bridge_queue_message(int32_t status, const void *category, const void *text) {
  if (++message_count == MOST_MESSAGES && status != fmi2Error) {
    text = "further messages from this call are left out";
  }
  if (message_count <= MOST_MESSAGES || status == fmi2Error) {
    char status_byte = (char)status;
    buffer_append(&current_output->messages, &status_byte, 1);
    buffer_append(&current_output->messages, category, strlen(category) + 1);
    buffer_append(&current_output->messages, text, strlen(text) + 1);
  }
}

static void bridge_append_result(const void *bytes, int32_t size) {
  buffer_append(&current_output->result, bytes, (size_t)size);
}

static CallOutcome call_guarded(Operation operation, int32_t id, const void *references,
                                int32_t count, const void *values) {
  if (setjmp(halt_target) != 0 || runtime_state == HALTED) {
    return CALL_HALTED;
  }
  if (runtime_state == NOT_STARTED) {
    if (!heap_open()) {
      return CALL_OUT_OF_MEMORY;
    }
    model_start();
    runtime_state = RUNNING;
  }
  CallOutcome outcome = bridge_call(operation, id, (void *)references, count, (void *)values);
  if (operation == OP_FREE || outcome == CALL_OUT_OF_MEMORY) {
    heap_trim();
  }
  return outcome;
}

static CallOutcome runtime_call(Operation operation, int32_t id, const void *references,
                                int32_t count, const void *values, CallOutput *output) {
  FloatingPointMode hosts_mode;
  system_lock();
  enter_java_mode(&hosts_mode);
  stack_limit = STACK_POSITION() - STACK_ALLOWANCE;
  current_output = output;
  message_count = 0;
  CallOutcome outcome = call_guarded(operation, id, references, count, values);
  leave_java_mode(&hosts_mode);
  system_unlock();
  return outcome;
}
