/* The worker that this library's instances share. It ends with the last of them. */
#ifndef ECODRIVE_WORKER_H
#define ECODRIVE_WORKER_H

#include "bytes.h"
#include "logger.h"

typedef struct Worker Worker;

/* Starts one if none is alive, and gives the caller an id in it. NULL after a logged error. */
Worker *worker_acquire(const char *resources, const Logger *logger, uint32_t *id, bool *started);
void worker_release(Worker *worker);

/* Threads take turns. On failure, appends why. */
bool worker_exchange(Worker *worker, const Buffer *request, Buffer *reply, Buffer *why);

#endif
