/* Memory, time and the lock on Windows. */
#include "../system.h"

#include <stdlib.h>
#include <windows.h>

#include "text.h"

static SRWLOCK library_lock = SRWLOCK_INIT;

static void system_lock(void) {
  AcquireSRWLockExclusive(&library_lock);
}

static void system_unlock(void) {
  ReleaseSRWLockExclusive(&library_lock);
}

static void on_unload(void) {
  if (TryAcquireSRWLockExclusive(&library_lock)) {
    runtime_unload();
    system_unlock();
  }
}

static void *memory_reserve(void *start, size_t size) {
  /* In a DLL this runs at unloading. A DllMain would clash where the FMU is linked into another. */
  static bool registered;
  registered = registered || atexit(on_unload) == 0;
  return VirtualAlloc(start, size, MEM_RESERVE, PAGE_NOACCESS);
}

static bool memory_commit(void *start, size_t size) {
  return VirtualAlloc(start, size, MEM_COMMIT, PAGE_READWRITE) != NULL;
}

static void memory_decommit(void *start, size_t size) {
  VirtualFree(start, size, MEM_DECOMMIT);
}

static void memory_release(void *start, size_t size) {
  (void)size;
  VirtualFree(start, 0, MEM_RELEASE);
}

static void append_working_directory(Buffer *out) {
  wchar_t *directory = new_wide_text();
  if (directory) {
    GetCurrentDirectoryW(LONGEST_TEXT, directory);
    append_wide(out, directory);
  }
  free(directory);
}

static void append_from_code_page(Buffer *out, const char *text) {
  wchar_t *wide = to_wide(text, CP_ACP);
  if (wide) {
    append_wide(out, wide);
  } else {
    buffer_append_text(out, text);
  }
  free(wide);
}

/* Not getenv, whose copy of the environment a host with another C runtime does not update. */
static void read_environment(const char *name, char *value, size_t room) {
  if (GetEnvironmentVariableA(name, value, (DWORD)room) >= room) {
    value[0] = '\0';
  }
}

static int64_t host_process_id(void) {
  return GetCurrentProcessId();
}

static void host_sleep(int64_t nanoseconds) {
  Sleep((DWORD)(nanoseconds / 1000000));
}

static int64_t system_nanoseconds(void) {
  FILETIME now;
  GetSystemTimeAsFileTime(&now);
  return nanoseconds_of(now);
}
