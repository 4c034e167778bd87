/*
 * Files, for FileCalls.java. Paths are UTF-8, whatever the host's locale is. No descriptor is
 * inherited by the host's children.
 */
#ifndef ECODRIVE_FILES_H
#define ECODRIVE_FILES_H

#include <stdint.h>

#include "buffer.h"

enum { OPEN_TO_READ, OPEN_TO_WRITE, OPEN_NEW };
enum { KIND_FILE, KIND_FOLDER, KIND_OTHER };

/* What any function may return. FAILURE_OTHER leaves the system's words in the answer. */
enum { FAILURE_OTHER = -1, FAILURE_MISSING = -2, FAILURE_DENIED = -3, FAILURE_EXISTS = -4 };

/* The text that the last function has left for Java to copy. Guarded by the lock. */
static Buffer answer;

static int64_t file_open(const void *path, int32_t mode);
/* Both return how many bytes they moved. */
static int32_t file_read(int64_t file, void *buffer, int32_t offset, int32_t length);
static int32_t file_write(int64_t file, const void *buffer, int32_t offset, int32_t length);
static int32_t file_sync(int64_t file);
static int32_t file_close(int64_t file);

/* Returns the kind, and fills in the size and the time of the last change, in ms since 1970. */
static int32_t file_describe(const void *path, int32_t follow_links, int64_t size_and_time[]);
/* It replaces a file, but never a folder that holds anything. */
static int32_t file_rename(const void *from, const void *to);
/* A file, a link or an empty folder. */
static int32_t file_remove(const void *path);

static int32_t folder_make(const void *path);
/* Leaves the names in the answer, each ended by a NUL, and returns their size. */
static int32_t folder_list(const void *path);

#endif
