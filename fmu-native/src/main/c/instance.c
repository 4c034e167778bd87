#include "instance.h"

#include <stdlib.h>
#include <string.h>

/* The host's logger may call back into this instance, so the messages are taken from it first. */
static RARELY_CALLED void log_queued_messages(Instance *instance) {
  Buffer queued = instance->output.messages;
  instance->output.messages = (Buffer){0};
  for (size_t next = 0; !queued.failed && next < queued.size;) {
    const char *category = queued.data + next + 1;
    const char *text = category + strlen(category) + 1;
    log_message(&instance->logger, (fmi2Status)queued.data[next], category, text);
    next = (size_t)(text - queued.data) + strlen(text) + 1;
  }
  if (queued.failed) {
    log_message(&instance->logger, fmi2Warning, "logStatusWarning", "no memory for the log");
  }
  buffer_free(&queued);
}

static fmi2Status instance_call(Instance *instance, Operation operation, const void *references,
                                size_t count, const void *values) {
  if (!instance) {
    return fmi2Error;
  }
  /* Java counts the bytes of the values in 32 bits. */
  bool bytes = operation == OP_SET_STATE || operation == OP_CHECK_STATE;
  if (count > LARGEST_BUFFER / (bytes ? 1 : sizeof(double))) {
    return log_error(&instance->logger, "the call's data exceeds 1 GiB");
  }
  CallOutput *output = &instance->output;
  CallOutcome outcome =
      runtime_call(operation, instance->id, references, (int32_t)count, values, output);
  if (output->messages.size > 0 || output->messages.failed) {
    log_queued_messages(instance);
  }
  if (outcome == CALL_OUT_OF_MEMORY || output->result.failed) {
    buffer_clear(&output->result);
    return log_error(&instance->logger,
                     "out of memory; the instances of this FMU share at most 2000 MB, or what"
                     " ECODRIVE_HEAP_MB allows");
  }
  if (outcome == CALL_HALTED) {
    return log_error(&instance->logger, "internal failure: the FMU has stopped; load it again");
  }
  return outcome == CALL_SUCCEEDED ? fmi2OK : fmi2Error;
}

static void instance_free(Instance *instance) {
  if (instance->id != NO_ID) {
    runtime_call(OP_FREE, instance->id, NULL, 0, NULL, &instance->output);
  }
  saved_states_free_all(&instance->states);
  buffer_free(&instance->logger.instance_name);
  buffer_free(&instance->output.messages);
  buffer_free(&instance->output.result);
  buffer_free(&instance->strings);
  free(instance);
}
