/* Memory, time and the lock on Linux, macOS and other POSIX systems. */
#include "../system.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

/* glibc 2.34 gave this a new version. MATLAB and RHEL 7 have only the old one. */
#if defined(__GLIBC__) && defined(__x86_64__) && defined(ECODRIVE_OLD_GLIBC)
__asm__(".symver pthread_mutex_trylock,pthread_mutex_trylock@GLIBC_2.2.5");
#endif

enum { NANOSECONDS_PER_SECOND = 1000000000 };

static pthread_mutex_t library_lock = PTHREAD_MUTEX_INITIALIZER;

static void system_lock(void) {
  pthread_mutex_lock(&library_lock);
}

static void system_unlock(void) {
  pthread_mutex_unlock(&library_lock);
}

/* A fork waits for the call under way, so the child's copy of every instance is whole. */
__attribute__((constructor)) static void on_load(void) {
  pthread_atfork(system_lock, system_unlock, system_unlock);
}

__attribute__((destructor)) static void on_unload(void) {
  if (pthread_mutex_trylock(&library_lock) == 0) {
    runtime_unload();
    system_unlock();
  }
}

static void *map_nothing(void *start, size_t size, int flags) {
  void *mapped = mmap(start, size, PROT_NONE, MAP_PRIVATE | MAP_ANON | flags, -1, 0);
  return mapped == MAP_FAILED ? NULL : mapped;
}

static void *memory_reserve(void *start, size_t size) {
  void *reserved = map_nothing(start, size, 0);
  if (start && reserved && reserved != start) {
    munmap(reserved, size);
    return NULL;
  }
  return reserved;
}

static bool memory_commit(void *start, size_t size) {
  return mprotect(start, size, PROT_READ | PROT_WRITE) == 0;
}

static void memory_decommit(void *start, size_t size) {
  map_nothing(start, size, MAP_FIXED);
}

static void memory_release(void *start, size_t size) {
  munmap(start, size);
}

static void append_working_directory(Buffer *out) {
  char *directory = getcwd(NULL, 0);
  buffer_append_text(out, directory);
  free(directory);
}

/* There is none to fall back on. */
static void append_from_code_page(Buffer *out, const char *text) {
  buffer_append_text(out, text);
}

static void read_environment(const char *name, char *value, size_t room) {
  const char *found = getenv(name);
  if (found && strlen(found) < room) {
    memcpy(value, found, strlen(found) + 1);
  }
}

static int64_t host_process_id(void) {
  return getpid();
}

static void host_sleep(int64_t nanoseconds) {
  struct timespec left = {nanoseconds / NANOSECONDS_PER_SECOND,
                          nanoseconds % NANOSECONDS_PER_SECOND};
  while (nanosleep(&left, &left) != 0 && errno == EINTR) {
  }
}

static int64_t system_nanoseconds(void) {
  struct timespec now = {0, 0};
  clock_gettime(CLOCK_REALTIME, &now);
  return (int64_t)now.tv_sec * NANOSECONDS_PER_SECOND + now.tv_nsec;
}
