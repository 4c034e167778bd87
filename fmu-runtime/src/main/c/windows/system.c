/* Files, the environment and the lock on Windows. */
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include "../platform.h"
#include "wide.h"

/* In characters: the longest path, and the longest environment variable. */
enum { LONGEST_TEXT = 32768 };

static SRWLOCK library_lock = SRWLOCK_INIT;

void platform_lock(void) {
  AcquireSRWLockExclusive(&library_lock);
}

void platform_unlock(void) {
  ReleaseSRWLockExclusive(&library_lock);
}

static wchar_t *new_text(void) {
  return calloc(LONGEST_TEXT, sizeof(wchar_t));
}

wchar_t *to_wide(const char *text) {
  /* Some hosts pass their ANSI code page although FMI asks for UTF-8. */
  bool utf8 = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, NULL, 0) > 0;
  wchar_t *wide = new_text();
  if (wide && MultiByteToWideChar(utf8 ? CP_UTF8 : CP_ACP, 0, text, -1, wide, LONGEST_TEXT) == 0) {
    free(wide);
    return NULL;
  }
  return wide;
}

wchar_t *to_wide_path(const char *path) {
  wchar_t *given = to_wide(path);
  wchar_t *full = given ? new_text() : NULL;
  if (full) {
    GetFullPathNameW(given, LONGEST_TEXT, full, NULL);
  }
  free(given);
  return full;
}

static void append_and_free(Buffer *out, wchar_t *wide) {
  int size = wide ? WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL) : 0;
  char *text = size > 0 ? malloc((size_t)size) : NULL;
  if (text && WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL) > 0) {
    buffer_join(out, text, NULL);
  }
  free(text);
  free(wide);
}

void append_environment_variable(Buffer *out, const char *name) {
  wchar_t *wide_name = to_wide(name);
  wchar_t *value = new_text();
  if (wide_name && value) {
    GetEnvironmentVariableW(wide_name, value, LONGEST_TEXT);
  }
  free(wide_name);
  append_and_free(out, value);
}

void append_working_directory(Buffer *out) {
  wchar_t *directory = new_text();
  if (directory) {
    GetCurrentDirectoryW(LONGEST_TEXT, directory);
  }
  append_and_free(out, directory);
}

void append_library_path(Buffer *out) {
  DWORD how = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE library;
  wchar_t *path = new_text();
  if (path && GetModuleHandleExW(how, (LPCWSTR)&library_lock, &library)) {
    GetModuleFileNameW(library, path, LONGEST_TEXT);
  }
  append_and_free(out, path);
}

bool is_absolute(const char *path) {
  return path[0] != '\0' && (strchr(FOLDER_SEPARATORS, path[0]) || path[1] == ':');
}

bool is_file(const char *path) {
  wchar_t *wide = to_wide_path(path);
  DWORD attributes = wide ? GetFileAttributesW(wide) : INVALID_FILE_ATTRIBUTES;
  free(wide);
  return attributes != INVALID_FILE_ATTRIBUTES && !(attributes & FILE_ATTRIBUTE_DIRECTORY);
}

void make_executable(const char *path) {
  (void)path;
}
