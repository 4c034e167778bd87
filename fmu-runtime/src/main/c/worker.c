#include "worker.h"

#include <stdlib.h>

#include "java_search.h"
#include "platform.h"

struct Worker {
  Channel *channel;
  size_t users;
  uint32_t last_id;
};

/* The one that new instances join. Broken ones live on until their instances are freed. */
static Worker *current;

static Worker *start(const char *resources, Buffer *message) {
  Worker *worker = calloc(1, sizeof *worker);
  if (!worker) {
    buffer_join(message, "out of memory", NULL);
    return NULL;
  }
  worker->channel = open_with_any_java(resources, message);
  if (!worker->channel) {
    free(worker);
    return NULL;
  }
  return worker;
}

Worker *worker_acquire(const char *resources, const Logger *logger, uint32_t *id, bool *started) {
  Buffer message = {0};
  platform_lock();
  *started = !current || channel_is_broken(current->channel);
  if (*started) {
    current = start(resources, &message);
  }
  Worker *worker = current;
  if (worker) {
    worker->users++;
    *id = ++worker->last_id;
  }
  platform_unlock();
  if (!worker) {
    log_error(logger, buffer_text(&message));
  } else if (message.size > 0) {
    log_warning(logger, buffer_text(&message));
  }
  buffer_free(&message);
  return worker;
}

void worker_release(Worker *worker) {
  platform_lock();
  if (--worker->users == 0) {
    if (current == worker) {
      current = NULL;
    }
    channel_close(worker->channel);
    free(worker);
  }
  platform_unlock();
}

bool worker_exchange(Worker *worker, const Buffer *request, Buffer *reply, Buffer *why) {
  platform_lock();
  bool exchanged = channel_exchange(worker->channel, request, reply, why);
  platform_unlock();
  return exchanged;
}
