/* Loads a shared library, whose names then stay its own. In C89, for ecodrive_controller.c. */
#ifndef ECODRIVE_LIBRARY_H
#define ECODRIVE_LIBRARY_H

#include <string.h>

typedef void EcoDriveFunction(void);

#ifdef _WIN32

#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#define ECODRIVE_ON_WINDOWS 1

/* Some tools give paths in UTF-8, and others in the system's code page. */
static void *ecodrive_library_open(const char *path) {
  enum { LONGEST_PATH = 4096 };
  wchar_t wide[LONGEST_PATH];
  int is_utf8 = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, LONGEST_PATH);
  return is_utf8 ? LoadLibraryW(wide) : LoadLibraryA(path);
}

static const char *ecodrive_library_error(void) {
  return sizeof(void *) == 8 ? "it is missing or damaged" : "it needs a 64-bit simulation";
}

static EcoDriveFunction *ecodrive_library_function(void *library, const char *name) {
  return (EcoDriveFunction *)GetProcAddress((HMODULE)library, name);
}

static void ecodrive_library_close(void *library) {
  FreeLibrary((HMODULE)library);
}

#else

#include <dlfcn.h>

#define ECODRIVE_ON_WINDOWS 0

static void *ecodrive_library_open(const char *path) {
  return dlopen(path, RTLD_NOW | RTLD_LOCAL);
}

static const char *ecodrive_library_error(void) {
  const char *error = dlerror();
  return error ? error : "out of memory";
}

/* ISO C has no cast from a pointer to an object to a pointer to a function. */
static EcoDriveFunction *ecodrive_library_function(void *library, const char *name) {
  void *address = dlsym(library, name);
  EcoDriveFunction *function;
  memcpy(&function, &address, sizeof function);
  return function;
}

static void ecodrive_library_close(void *library) {
  dlclose(library);
}

#endif
#endif
