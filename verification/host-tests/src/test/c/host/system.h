/* What the test host needs of Linux and of Windows. Text is UTF-8. */
#ifndef HOST_SYSTEM_H
#define HOST_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

#ifdef _WIN32
#define BINARIES "binaries/win64"
#define LIBRARY_EXTENSION ".dll"
#else
#define BINARIES "binaries/linux64"
#define LIBRARY_EXTENSION ".so"
#endif

#define COUNT(array) (sizeof(array) / sizeof(array)[0])
#define CHECK(condition) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, #condition))

_Noreturn void fail_at(const char *file, int line, const char *condition);

/* Like sprintf. The text lives until the process ends. */
char *text(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The caller frees the content, after which there is a NUL. */
char *read_file(const char *path, size_t *size);
void write_file(const char *path, const void *content, size_t size);

void *open_library(const char *path, bool global);
void *find_symbol(void *library, const char *name);
void close_library(void *library);

void set_environment(const char *name, const char *value);

/* Seeded, and the same everywhere. */
unsigned random_below(unsigned *seed, unsigned bound);
double seconds_now(void);

#endif
