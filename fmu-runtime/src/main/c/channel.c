#include "channel.h"

#include <stdlib.h>
#include <string.h>

#include "platform.h"
#include "protocol.h"

enum {
  CHUNK_SIZE = 1 << 16,
  KEPT_OUTPUT = 300,
  LONGEST_OUTPUT = 1 << 22,
  DEFAULT_TIMEOUT_S = 10,
  LONGEST_TIMEOUT_S = 1000000
};

static const char ENDED[] = "ended";
static const char SILENT[] = "gave no sign of life in time (ECODRIVE_TIMEOUT sets the limit, in s)";
static const char GARBLED[] = "does not speak this library's protocol";
static const char INHERITED[] = "belongs to the process that this one was forked from";

struct Channel {
  Process *process;
  const char *failure;
  int timeout_ms;
  Buffer output; /* the start of what the JVM has printed since the last reply */
  size_t next;
  size_t end;
  char chunk[CHUNK_SIZE];
};

static int timeout_ms(void) {
  Buffer setting = {0};
  append_environment_variable(&setting, "ECODRIVE_TIMEOUT");
  int seconds = 0;
  for (const char *digit = buffer_text(&setting); *digit >= '0' && *digit <= '9'; digit++) {
    seconds = 10 * seconds + (*digit - '0');
    if (seconds > LONGEST_TIMEOUT_S) {
      seconds = LONGEST_TIMEOUT_S;
    }
  }
  buffer_free(&setting);
  return 1000 * (seconds > 0 ? seconds : DEFAULT_TIMEOUT_S);
}

static bool fail(Channel *channel, const char *failure) {
  channel->failure = failure;
  return false;
}

static bool succeeded(Channel *channel, IoResult result) {
  return result == IO_DONE || fail(channel, result == IO_CLOSED ? ENDED : SILENT);
}

static bool send_bytes(Channel *channel, const char *data, size_t size) {
  while (size > 0) {
    size_t sent = size;
    if (!succeeded(channel, process_write(channel->process, data, &sent, channel->timeout_ms))) {
      return false;
    }
    data += sent;
    size -= sent;
  }
  return true;
}

static bool fill(Channel *channel) {
  if (channel->next < channel->end) {
    return true;
  }
  size_t size = sizeof channel->chunk;
  IoResult result = process_read(channel->process, channel->chunk, &size, channel->timeout_ms);
  channel->next = 0;
  channel->end = result == IO_DONE ? size : 0;
  return succeeded(channel, result);
}

static bool skip_to_frame(Channel *channel) {
  size_t matched = 0;
  for (size_t seen = 0; matched < FRAME_MARK_SIZE; seen++) {
    if (seen > LONGEST_OUTPUT) {
      return fail(channel, GARBLED);
    }
    if (!fill(channel)) {
      return false;
    }
    char byte = channel->chunk[channel->next++];
    matched = byte == FRAME_MARK[matched] ? matched + 1 : byte == FRAME_MARK[0];
    if (matched == 0 && channel->output.size < KEPT_OUTPUT) {
      /* Its encoding is unknown, and the host expects UTF-8. */
      put_u8(&channel->output, byte >= ' ' && byte <= '~' ? (unsigned)byte : ' ');
    }
  }
  return true;
}

static bool receive_bytes(Channel *channel, Buffer *into, size_t size) {
  buffer_clear(into);
  while (size > 0 && fill(channel)) {
    size_t available = channel->end - channel->next;
    size_t taken = available < size ? available : size;
    buffer_append(into, channel->chunk + channel->next, taken);
    channel->next += taken;
    size -= taken;
  }
  return size == 0 && (!into->failed || fail(channel, "sent more than fits into memory"));
}

/* Reads past the empty frames of a worker that is busy. */
static bool receive_frame(Channel *channel, Buffer *frame) {
  uint32_t size = 0;
  while (size == 0) {
    if (!skip_to_frame(channel) || !receive_bytes(channel, frame, sizeof size)) {
      return false;
    }
    memcpy(&size, frame->data, sizeof size);
  }
  return size <= LARGEST_BLOCK ? receive_bytes(channel, frame, size) : fail(channel, GARBLED);
}

static void explain(const Channel *channel, Buffer *why) {
  buffer_join(why, channel->failure, NULL);
  if (channel->output.size > 0) {
    buffer_join(why, ", after printing: ", buffer_text(&channel->output), NULL);
  }
}

static bool receive_greeting(Channel *channel) {
  Buffer greeting = {0};
  bool received = receive_frame(channel, &greeting);
  Reader reader = reader_of(&greeting);
  bool greeted = received && (take_u32(&reader) == PROTOCOL_VERSION || fail(channel, GARBLED));
  buffer_free(&greeting);
  return greeted;
}

Channel *channel_open(const char *java, const char *resources, Buffer *why) {
  Channel *channel = calloc(1, sizeof *channel);
  if (!channel) {
    buffer_join(why, "was not tried, for lack of memory", NULL);
    return NULL;
  }
  Buffer options = {0};
  append_environment_variable(&options, "ECODRIVE_JAVA_OPTIONS");
  channel->timeout_ms = timeout_ms();
  channel->process = process_start(java, resources, buffer_text(&options));
  buffer_free(&options);
  if (channel->process ? receive_greeting(channel) : fail(channel, "could not be started")) {
    return channel;
  }
  explain(channel, why);
  channel_close(channel);
  return NULL;
}

bool channel_is_broken(const Channel *channel) {
  return channel->failure || process_is_inherited(channel->process);
}

bool channel_exchange(Channel *channel, const Buffer *request, Buffer *reply, Buffer *why) {
  if (!channel->failure) {
    buffer_clear(&channel->output);
    if (process_is_inherited(channel->process)) {
      fail(channel, INHERITED);
    } else if (send_bytes(channel, request->data, request->size) && receive_frame(channel, reply)) {
      return true;
    }
    process_stop(channel->process);
    channel->process = NULL;
  }
  explain(channel, why);
  return false;
}

void channel_close(Channel *channel) {
  if (channel->process) {
    process_stop(channel->process);
  }
  buffer_free(&channel->output);
  free(channel);
}
