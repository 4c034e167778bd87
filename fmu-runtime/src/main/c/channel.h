/* Frames to and from one worker process, with a limit on how long it may stay silent. */
#ifndef ECODRIVE_CHANNEL_H
#define ECODRIVE_CHANNEL_H

#include "bytes.h"

typedef struct Channel Channel;

/* Starts the worker with this Java and awaits its greeting; else appends why not. */
Channel *channel_open(const char *java, const char *resources, Buffer *why);

/* After a failure the worker is gone, and every later exchange fails for the same reason. */
bool channel_exchange(Channel *channel, const Buffer *request, Buffer *reply, Buffer *why);
bool channel_is_broken(const Channel *channel);
void channel_close(Channel *channel);

#endif
