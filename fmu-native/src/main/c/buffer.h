/* Growing byte strings. Failure is sticky, so callers check once, at the end. */
#ifndef ECODRIVE_BUFFER_H
#define ECODRIVE_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

enum { LARGEST_BUFFER = 1 << 30 };

/* All zero is the empty buffer. A NUL always follows the content, so it can hold text. */
typedef struct {
  char *data;
  size_t size;
  size_t capacity;
  bool failed; /* out of memory, or larger than LARGEST_BUFFER */
} Buffer;

static void buffer_free(Buffer *buffer);
/* Empties it, and gives its memory back if that is much. */
static void buffer_clear(Buffer *buffer);
static const char *buffer_text(const Buffer *buffer);
static void buffer_append(Buffer *buffer, const void *data, size_t size);
/* NULL counts as empty. */
static void buffer_append_text(Buffer *buffer, const char *text);

#endif
