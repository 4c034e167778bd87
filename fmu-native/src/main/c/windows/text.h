/* Between Windows' text and times and the FMU's. */
#ifndef ECODRIVE_WINDOWS_TEXT_H
#define ECODRIVE_WINDOWS_TEXT_H

#include <stdint.h>
#include <stdlib.h>
#include <windows.h>

#include "../buffer.h"

/* In characters: the longest path. */
enum { LONGEST_TEXT = 32768 };

static wchar_t *new_wide_text(void) {
  return calloc(LONGEST_TEXT, sizeof(wchar_t));
}

/* NULL if it is too long, or there is no memory. The caller frees it. */
static wchar_t *to_wide(const char *text, UINT code_page) {
  wchar_t *wide = new_wide_text();
  if (wide && MultiByteToWideChar(code_page, 0, text, -1, wide, LONGEST_TEXT) == 0) {
    free(wide);
    return NULL;
  }
  return wide;
}

static void append_wide(Buffer *out, const wchar_t *wide) {
  int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
  char *text = size > 0 ? malloc((size_t)size) : NULL;
  if (text && WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL) > 0) {
    buffer_append_text(out, text);
  } else {
    out->failed = true;
  }
  free(text);
}

/* Since 1970. Windows counts tenths of a microsecond since 1601. */
static int64_t nanoseconds_of(FILETIME time) {
  int64_t ticks = (int64_t)((uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime);
  return (ticks - INT64_C(116444736000000000)) * 100;
}

#endif
