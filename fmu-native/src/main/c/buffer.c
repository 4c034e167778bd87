#include "buffer.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CAPACITY = 256, LARGEST_IDLE_CAPACITY = 1 << 16 };

static void buffer_free(Buffer *buffer) {
  free(buffer->data);
  *buffer = (Buffer){0};
}

static void buffer_clear(Buffer *buffer) {
  if (buffer->capacity > LARGEST_IDLE_CAPACITY) {
    buffer_free(buffer);
  }
  if (buffer->data) {
    buffer->data[0] = '\0';
  }
  buffer->size = 0;
  buffer->failed = false;
}

static const char *buffer_text(const Buffer *buffer) {
  return buffer->data ? buffer->data : "";
}

static bool reserve(Buffer *buffer, size_t needed) {
  if (needed <= buffer->capacity) {
    return true;
  }
  size_t capacity = buffer->capacity ? 2 * buffer->capacity : SMALLEST_CAPACITY;
  if (capacity < needed) {
    capacity = needed;
  }
  char *data = realloc(buffer->data, capacity);
  if (!data) {
    return false;
  }
  buffer->data = data;
  buffer->capacity = capacity;
  return true;
}

static void buffer_append(Buffer *buffer, const void *data, size_t size) {
  if (buffer->failed || size > LARGEST_BUFFER - buffer->size ||
      !reserve(buffer, buffer->size + size + 1)) {
    buffer->failed = true;
    return;
  }
  if (size > 0) {
    memcpy(buffer->data + buffer->size, data, size);
  }
  buffer->size += size;
  buffer->data[buffer->size] = '\0';
}

static void buffer_append_text(Buffer *buffer, const char *text) {
  buffer_append(buffer, text, text ? strlen(text) : 0);
}
