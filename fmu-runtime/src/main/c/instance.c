#include "instance.h"

#include <stdlib.h>
#include <string.h>

#include "platform.h"

enum { BYTES_PER_DECLARATION = 2 };

Buffer *instance_begin(Instance *instance) {
  Buffer *request = &instance->request;
  buffer_clear(request);
  put_u32(request, 0); /* the length, once it is known */
  put_u32(request, instance->id);
  for (size_t reference = 0; reference < instance->slot_count; reference++) {
    const Slot *slot = &instance->slots[reference];
    if (slot->unsent) {
      put_u8(request, OP_SET);
      put_u8(request, slot->type);
      put_u32(request, (uint32_t)reference);
      put_f64(request, slot->value);
    }
  }
  return request;
}

void put_working_directory(Buffer *request) {
  Buffer directory = {0};
  append_working_directory(&directory);
  put_u8(request, OP_SET_DIRECTORY);
  put_string(request, buffer_text(&directory));
  buffer_free(&directory);
}

/* Returns false, and appends why, if no reply came. */
static bool exchange(Instance *instance, Buffer *why) {
  Buffer *request = &instance->request;
  uint32_t size = (uint32_t)(request->size - sizeof size);
  memcpy(request->data, &size, sizeof size);
  if (!instance->worker) {
    buffer_join(why, "is not running", NULL);
  }
  instance->lost =
      !instance->worker || !worker_exchange(instance->worker, request, &instance->reply, why);
  buffer_clear(request);
  return !instance->lost;
}

static fmi2Status report_loss(Instance *instance, Buffer *why) {
  Buffer text = {0};
  buffer_join(&text, "the FMU's Java process ", buffer_text(why),
              "; fmi2Reset or fmi2SetFMUstate starts another", NULL);
  instance->stepping = false;
  log_error(&instance->logger, buffer_text(&text));
  buffer_free(&text);
  buffer_free(why);
  return fmi2Error;
}

static void log_messages(const Logger *logger, Reader *reply) {
  for (uint32_t left = take_u32(reply); left > 0 && !reply->failed; left--) {
    unsigned status = take_u8(reply);
    const char *category = take_string(reply);
    const char *text = take_string(reply);
    if (!reply->failed) {
      log_message(logger, status < fmi2Error ? (fmi2Status)status : fmi2Error, category, text);
    }
  }
}

static fmi2Status read_reply(Instance *instance) {
  Reader *reply = &instance->results;
  *reply = reader_of(&instance->reply);
  log_messages(&instance->logger, reply);
  bool succeeded = take_u8(reply);
  instance->stepping = take_u8(reply);
  instance->time = take_f64(reply);
  for (size_t i = 0; i < instance->slot_count; i++) {
    Slot *slot = &instance->slots[i];
    slot->unsent = false;
    if (instance->stepping && slot->causality == CAUSALITY_OUTPUT) {
      slot->value = take_f64(reply);
    }
  }
  return instance_check_results(instance) == fmi2OK && succeeded ? fmi2OK : fmi2Error;
}

fmi2Status instance_call(Instance *instance) {
  if (instance->request.failed) {
    return log_error(&instance->logger, "the call's data exceeds 1 GiB, or the free memory");
  }
  Buffer why = {0};
  return exchange(instance, &why) ? read_reply(instance) : report_loss(instance, &why);
}

fmi2Status instance_check_results(Instance *instance) {
  if (instance->results.failed) {
    instance->stepping = false;
    return log_error(&instance->logger, "the reply of the FMU's Java process is garbled");
  }
  return fmi2OK;
}

static bool read_declarations(Instance *instance) {
  Reader *results = &instance->results;
  uint32_t count = take_u32(results);
  results->failed |= count > results->left / BYTES_PER_DECLARATION;
  if (instance_check_results(instance) != fmi2OK) {
    return false;
  }
  instance->slots = calloc((size_t)count + 1, sizeof *instance->slots);
  if (!instance->slots) {
    log_error(&instance->logger, "out of memory");
    return false;
  }
  instance->slot_count = count;
  for (size_t i = 0; i < count; i++) {
    instance->slots[i].type = take_u8(results);
    instance->slots[i].causality = take_u8(results);
  }
  return true;
}

static void disconnect(Instance *instance) {
  if (instance->worker) {
    worker_release(instance->worker);
  }
  free(instance->slots);
  instance->worker = NULL;
  instance->slots = NULL;
  instance->slot_count = 0;
  instance->stepping = false;
}

static bool request_model(Instance *instance, bool *started) {
  const char *resources = buffer_text(&instance->resources);
  instance->worker = worker_acquire(resources, &instance->logger, &instance->id, started);
  Buffer *request = instance_begin(instance);
  put_u8(request, OP_INSTANTIATE);
  put_string(request, buffer_text(&instance->guid));
  put_working_directory(request);
  buffer_append(request, instance->logging.data, instance->logging.size);
  if (instance->worker && request->failed) {
    log_error(&instance->logger, "out of memory");
  }
  return instance->worker && !request->failed;
}

bool instance_connect(Instance *instance) {
  bool connected = false;
  bool started = false;
  /* A worker that was already there may turn out to have died since it was last used. */
  while (!started && request_model(instance, &started)) {
    Buffer why = {0};
    if (exchange(instance, &why)) {
      connected = read_reply(instance) == fmi2OK && read_declarations(instance);
      break;
    }
    if (started) {
      report_loss(instance, &why);
    }
    buffer_free(&why);
    disconnect(instance);
  }
  if (!connected) {
    disconnect(instance);
  }
  instance->lost = !connected;
  return connected;
}

bool instance_reconnect(Instance *instance) {
  if (!instance->lost) {
    return true;
  }
  disconnect(instance);
  return instance_connect(instance);
}

void instance_free(Instance *instance) {
  if (instance->worker) {
    Buffer ignored = {0};
    put_u8(instance_begin(instance), OP_FREE);
    if (!instance->request.failed) {
      exchange(instance, &ignored);
    }
    buffer_free(&ignored);
  }
  disconnect(instance);
  saved_states_free_all(&instance->states);
  buffer_free(&instance->logger.instance_name);
  buffer_free(&instance->guid);
  buffer_free(&instance->resources);
  buffer_free(&instance->logging);
  buffer_free(&instance->request);
  buffer_free(&instance->reply);
  buffer_free(&instance->strings);
  free(instance);
}
