#define _GNU_SOURCE
#include "system.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { TEXT_SPACE = 1 << 20 };

void fail_at(const char *file, int line, const char *condition) {
  fprintf(stderr, "FAILED at %s:%d: %s\n", file, line, condition);
  fflush(NULL);
  _Exit(1);
}

char *text(const char *format, ...) {
  static char space[TEXT_SPACE];
  static _Atomic size_t used;
  va_list arguments;
  va_start(arguments, format);
  size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
  va_end(arguments);
  size_t end = used += size;
  CHECK(end <= TEXT_SPACE);
  va_start(arguments, format);
  vsnprintf(space + end - size, size, format, arguments);
  va_end(arguments);
  return space + end - size;
}

unsigned random_below(unsigned *seed, unsigned bound) {
  *seed = *seed * 1664525u + 1013904223u;
  return (*seed >> 8) % bound;
}

#ifdef _WIN32
#include <windows.h>

static const wchar_t *wide(const char *path) {
  static wchar_t converted[MAX_PATH];
  CHECK(MultiByteToWideChar(CP_UTF8, 0, path, -1, converted, MAX_PATH) > 0);
  return converted;
}

static FILE *open_file(const char *path, bool writing) {
  return _wfopen(wide(path), writing ? L"wb" : L"rb");
}

void *open_library(const char *path, bool global) {
  (void)global;
  return LoadLibraryW(wide(path));
}

void *find_symbol(void *library, const char *name) {
  return (void *)GetProcAddress(library, name);
}

void close_library(void *library) {
  CHECK(FreeLibrary(library));
}

void set_environment(const char *name, const char *value) {
  CHECK(SetEnvironmentVariableA(name, value));
}

double seconds_now(void) {
  return (double)GetTickCount64() / 1e3;
}

#else
#include <dlfcn.h>

static FILE *open_file(const char *path, bool writing) {
  return fopen(path, writing ? "wb" : "rb");
}

void *open_library(const char *path, bool global) {
  return dlopen(path, RTLD_NOW | (global ? RTLD_GLOBAL : RTLD_LOCAL));
}

void *find_symbol(void *library, const char *name) {
  return dlsym(library, name);
}

void close_library(void *library) {
  CHECK(dlclose(library) == 0);
}

void set_environment(const char *name, const char *value) {
  CHECK(setenv(name, value, 1) == 0);
}

double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
#endif

char *read_file(const char *path, size_t *size) {
  FILE *file = open_file(path, false);
  CHECK(file && fseek(file, 0, SEEK_END) == 0);
  *size = (size_t)ftell(file);
  rewind(file);
  char *content = calloc(*size + 1, 1);
  CHECK(content && fread(content, 1, *size, file) == *size && fclose(file) == 0);
  return content;
}

void write_file(const char *path, const void *content, size_t size) {
  FILE *file = open_file(path, true);
  CHECK(file && fwrite(content, 1, size, file) == size && fclose(file) == 0);
}
