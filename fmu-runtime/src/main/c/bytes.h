/* Growing and reading byte strings. Failure is sticky, so callers check once, at the end. */
#ifndef ECODRIVE_BYTES_H
#define ECODRIVE_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All zero is the empty buffer. A NUL always follows the content, so it can hold text. */
typedef struct {
  char *data;
  size_t size;
  size_t capacity;
  bool failed; /* out of memory, or larger than LARGEST_BLOCK */
} Buffer;

void buffer_free(Buffer *buffer);
/* Empties it, and gives its memory back if that is much. */
void buffer_clear(Buffer *buffer);
const char *buffer_text(const Buffer *buffer);
void buffer_append(Buffer *buffer, const void *data, size_t size);
/* Appends each text, up to a NULL. */
void buffer_join(Buffer *buffer, ...) __attribute__((sentinel));

void put_u8(Buffer *buffer, unsigned value);
void put_u32(Buffer *buffer, uint32_t value);
void put_f64(Buffer *buffer, double value);
void put_block(Buffer *buffer, const void *data, size_t size);
void put_string(Buffer *buffer, const char *text);

/* Past its end, a reader fails and gives zeros and empty strings. */
typedef struct {
  const char *next;
  size_t left;
  bool failed;
} Reader;

Reader reader_of(const Buffer *buffer);
unsigned take_u8(Reader *reader);
uint32_t take_u32(Reader *reader);
double take_f64(Reader *reader);
const char *take_block(Reader *reader, size_t *size);
const char *take_string(Reader *reader);

#endif
