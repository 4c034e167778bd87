#include "logger.h"

#include <string.h>

/* FMI4j formats into 1,000 bytes and aborts on more. */
enum { LONGEST_MESSAGE = 880, LONGEST_HEAD = 520, LONGEST_TAIL = 340 };

static const char GAP[] = " ... ";

/* The text is a printf format in which # also marks a variable, so both signs are doubled. */
static size_t width(char c) {
  return c == '%' || c == '#' ? 2 : 1;
}

static bool continues_character(char c) {
  return ((unsigned char)c & 0xC0) == 0x80;
}

static char *escape(char *out, const char *from, const char *to) {
  for (; from < to; from++) {
    for (size_t i = 0; i < width(*from); i++) {
      *out++ = (unsigned char)*from < ' ' ? ' ' : *from;
    }
  }
  return out;
}

/* The end of the longest run of whole characters from the start that fits. */
static const char *head_end(const char *text, size_t room) {
  const char *end = text;
  for (; *end && width(*end) <= room; end++) {
    room -= width(*end);
  }
  while (end > text && continues_character(*end)) {
    end--;
  }
  return end;
}

static const char *tail_start(const char *text, const char *end, size_t room) {
  const char *start = end;
  for (; start > text && width(start[-1]) <= room; start--) {
    room -= width(start[-1]);
  }
  while (continues_character(*start)) {
    start++;
  }
  return start;
}

static void log_message(const Logger *logger, fmi2Status status, const char *category,
                        const char *text) {
  if (!logger->callbacks.logger) {
    return;
  }
  char format[LONGEST_MESSAGE + 1];
  const char *end = text + strlen(text);
  char *out;
  if (head_end(text, LONGEST_MESSAGE) == end) {
    out = escape(format, text, end);
  } else {
    /* The middle goes, because a message starts with the file and ends with the cause. */
    out = escape(format, text, head_end(text, LONGEST_HEAD));
    out = escape(out, GAP, GAP + strlen(GAP));
    out = escape(out, tail_start(text, end, LONGEST_TAIL), end);
  }
  *out = '\0';
  logger->callbacks.logger(logger->callbacks.componentEnvironment,
                           buffer_text(&logger->instance_name), status, category, format);
}

static fmi2Status log_error(const Logger *logger, const char *text) {
  log_message(logger, fmi2Error, "logStatusError", text);
  return fmi2Error;
}
