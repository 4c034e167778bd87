#include "bytes.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "protocol.h"

enum { SMALLEST_CAPACITY = 256, LARGEST_IDLE_CAPACITY = 1 << 16 };

void buffer_free(Buffer *buffer) {
  free(buffer->data);
  *buffer = (Buffer){0};
}

void buffer_clear(Buffer *buffer) {
  if (buffer->capacity > LARGEST_IDLE_CAPACITY) {
    buffer_free(buffer);
  }
  if (buffer->data) {
    buffer->data[0] = '\0';
  }
  buffer->size = 0;
  buffer->failed = false;
}

const char *buffer_text(const Buffer *buffer) {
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

void buffer_append(Buffer *buffer, const void *data, size_t size) {
  if (buffer->failed || size > LARGEST_BLOCK - buffer->size ||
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

void buffer_join(Buffer *buffer, ...) {
  va_list texts;
  va_start(texts, buffer);
  for (const char *text; (text = va_arg(texts, const char *)) != NULL;) {
    buffer_append(buffer, text, strlen(text));
  }
  va_end(texts);
}

void put_u8(Buffer *buffer, unsigned value) {
  uint8_t byte = (uint8_t)value;
  buffer_append(buffer, &byte, sizeof byte);
}

void put_u32(Buffer *buffer, uint32_t value) {
  buffer_append(buffer, &value, sizeof value);
}

void put_f64(Buffer *buffer, double value) {
  buffer_append(buffer, &value, sizeof value);
}

void put_block(Buffer *buffer, const void *data, size_t size) {
  put_u32(buffer, (uint32_t)size);
  buffer_append(buffer, data, size);
}

void put_string(Buffer *buffer, const char *text) {
  put_block(buffer, text, strlen(text) + 1);
}

Reader reader_of(const Buffer *buffer) {
  return (Reader){buffer_text(buffer), buffer->size, buffer->failed};
}

static const char *take(Reader *reader, size_t size) {
  if (reader->failed || size > reader->left) {
    reader->failed = true;
    return NULL;
  }
  const char *start = reader->next;
  reader->next += size;
  reader->left -= size;
  return start;
}

static void take_into(Reader *reader, void *value, size_t size) {
  const char *bytes = take(reader, size);
  if (bytes) {
    memcpy(value, bytes, size);
  }
}

unsigned take_u8(Reader *reader) {
  uint8_t value = 0;
  take_into(reader, &value, sizeof value);
  return value;
}

uint32_t take_u32(Reader *reader) {
  uint32_t value = 0;
  take_into(reader, &value, sizeof value);
  return value;
}

double take_f64(Reader *reader) {
  double value = 0;
  take_into(reader, &value, sizeof value);
  return value;
}

const char *take_block(Reader *reader, size_t *size) {
  uint32_t length = take_u32(reader);
  const char *bytes = take(reader, length);
  *size = bytes ? length : 0;
  return bytes ? bytes : "";
}

const char *take_string(Reader *reader) {
  size_t size;
  const char *text = take_block(reader, &size);
  if (size == 0 || text[size - 1] != '\0') {
    reader->failed = true;
    return "";
  }
  return text;
}
