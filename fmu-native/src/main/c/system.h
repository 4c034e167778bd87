/* What the FMU needs of the operating system, apart from files: see posix/ and windows/. */
#ifndef ECODRIVE_SYSTEM_H
#define ECODRIVE_SYSTEM_H

#include <stdint.h>

#include "buffer.h"

/* The library's one lock. It is never held while the host's logger runs. */
static void system_lock(void);
static void system_unlock(void);

/*
 * Addresses without memory behind them yet, from this start, or from any if that is NULL. NULL if
 * they cannot be had.
 */
static void *memory_reserve(void *start, size_t size);
/* Both take pages of one reservation. Memory that is committed again keeps its content. */
static bool memory_commit(void *start, size_t size);
static void memory_decommit(void *start, size_t size);
/* Takes one whole reservation. */
static void memory_release(void *start, size_t size);

/* These append UTF-8, or nothing where there is no answer. */
static void append_working_directory(Buffer *out);
static void append_from_code_page(Buffer *out, const char *text);

/* The value of a variable of the environment, if it is a short one; otherwise it is left empty. */
static void read_environment(const char *name, char *value, size_t room);

static int64_t host_process_id(void);
static void host_sleep(int64_t nanoseconds);
/* Since 1970. */
static int64_t system_nanoseconds(void);

/* Runs with the lock held when the library is unloaded, unless a call is under way. */
static void runtime_unload(void);

#endif
