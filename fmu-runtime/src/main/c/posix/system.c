/* Files and the environment on Linux and macOS. */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../platform.h"

/* glibc 2.34 moved dladdr and gave it a new version. MATLAB and RHEL 7 have only the old one. */
#if defined(__GLIBC__) && defined(__x86_64__)
__asm__(".symver dladdr,dladdr@GLIBC_2.2.5");
#endif

static char *library_path;

/* The host may have loaded the library by a relative path, and may change directory later. */
__attribute__((constructor)) static void remember_library_path(void) {
  Dl_info library;
  if (dladdr(&library_path, &library) && library.dli_fname) {
    library_path = realpath(library.dli_fname, NULL);
  }
}

__attribute__((destructor)) static void forget_library_path(void) {
  free(library_path);
  library_path = NULL;
}

void append_library_path(Buffer *out) {
  buffer_join(out, library_path, NULL);
}

void append_environment_variable(Buffer *out, const char *name) {
  buffer_join(out, getenv(name), NULL);
}

void append_working_directory(Buffer *out) {
  char *directory = getcwd(NULL, 0);
  buffer_join(out, directory, NULL);
  free(directory);
}

bool is_absolute(const char *path) {
  return path[0] == '/';
}

/* Without stat, whose symbol is new in glibc 2.33. */
bool is_file(const char *path) {
  DIR *folder = opendir(path);
  if (folder) {
    closedir(folder);
  }
  return !folder && access(path, F_OK) == 0;
}

void make_executable(const char *path) {
  if (access(path, X_OK) != 0) {
    chmod(path, S_IRWXU | S_IRGRP | S_IXGRP | S_IROTH | S_IXOTH);
  }
}
