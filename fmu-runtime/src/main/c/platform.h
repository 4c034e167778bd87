/* All that the shim needs of the operating system: see posix/ and windows/. Text is UTF-8. */
#ifndef ECODRIVE_PLATFORM_H
#define ECODRIVE_PLATFORM_H

#include "bytes.h"

#if defined(_WIN32)
#define PLATFORM_NAME "win64"
#define JAVA_PROGRAM "java.exe"
#define PATH_LIST_SEPARATOR ";"
#define FOLDER_SEPARATORS "/\\"
#else
#if defined(__APPLE__)
#define PLATFORM_NAME "darwin64"
#else
#define PLATFORM_NAME "linux64"
#endif
#define JAVA_PROGRAM "java"
#define PATH_LIST_SEPARATOR ":"
#define FOLDER_SEPARATORS "/"
#endif

/* The library's one lock. It is never held while the host's logger runs. */
void platform_lock(void);
void platform_unlock(void);

/* Each of these appends nothing where there is no answer. */
void append_environment_variable(Buffer *out, const char *name);
void append_working_directory(Buffer *out);
void append_library_path(Buffer *out);

bool is_absolute(const char *path);
bool is_file(const char *path);
void make_executable(const char *path);

/* The child's command line after the program. It runs in the FMU's resources folder. */
#define WORKER_ARGUMENTS "@worker.options"

/* Variables that the host has set for a JVM or for libraries of its own, hidden from the child. */
#define HIDDEN_VARIABLES                                                                    \
  "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "CLASSPATH", "LD_LIBRARY_PATH", \
      "LD_PRELOAD", "DYLD_LIBRARY_PATH", "DYLD_INSERT_LIBRARIES"

/* A JVM whose standard input is one pipe, and whose output and errors are another. */
typedef struct Process Process;

typedef enum { IO_DONE, IO_CLOSED, IO_TIMED_OUT } IoResult;

/* NULL if it cannot be started. The options, if any, override those of WORKER_ARGUMENTS. */
Process *process_start(const char *java, const char *directory, const char *options);
/* These move at least one of *size bytes, and set *size to how many. */
IoResult process_write(Process *process, const char *data, size_t *size, int timeout_ms);
IoResult process_read(Process *process, char *data, size_t *size, int timeout_ms);
/* True in a forked child, for a process that its parent started. */
bool process_is_inherited(const Process *process);
/* Ends it, waits until it has gone, and frees it. */
void process_stop(Process *process);

#endif
