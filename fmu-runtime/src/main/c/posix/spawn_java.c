#define _GNU_SOURCE
#include "spawn_java.h"

#include <dirent.h>
#include <locale.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../platform.h"

#ifdef __APPLE__
#include <crt_externs.h>
#include <xlocale.h>
#define environ (*_NSGetEnviron())
#endif

#if defined(POSIX_SPAWN_CLOEXEC_DEFAULT)
#define PLATFORM_SPAWN_FLAGS POSIX_SPAWN_CLOEXEC_DEFAULT
#elif defined(POSIX_SPAWN_USEVFORK)
#define PLATFORM_SPAWN_FLAGS POSIX_SPAWN_USEVFORK /* or glibc before 2.24 runs fork handlers */
#else
#define PLATFORM_SPAWN_FLAGS 0
#endif

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* The JVM takes the encoding of file names from its locale. RHEL 7 has no C.UTF-8. */
static const char *utf8_locale(void) {
  static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8"};
  for (size_t i = 0; i < COUNT(names); i++) {
    locale_t locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
    if (locale) {
      freelocale(locale);
      return names[i];
    }
  }
  return names[0];
}

static bool is_hidden(const char *entry) {
  static const char *const names[] = {HIDDEN_VARIABLES, "LC_ALL", "BASH_ENV"};
  size_t length = strcspn(entry, "=");
  for (size_t i = 0; i < COUNT(names); i++) {
    if (strlen(names[i]) == length && strncmp(entry, names[i], length) == 0) {
      return true;
    }
  }
  return false;
}

/* The host's entries that may pass, then the first and, unless it is NULL, the second. */
static char **child_environment(char *first, char *second) {
  size_t count = 0;
  while (environ && environ[count]) {
    count++;
  }
  char **entries = calloc(count + 3, sizeof *entries);
  if (entries) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
      if (!is_hidden(environ[i])) {
        entries[kept++] = environ[i];
      }
    }
    entries[kept] = first;
    entries[kept + 1] = second;
  }
  return entries;
}

/* Otherwise the worker would keep the host's files, locks and sockets open. */
static void close_host_descriptors(posix_spawn_file_actions_t *actions) {
  DIR *open_files = opendir("/proc/self/fd");
  if (!open_files) {
    return;
  }
  for (const struct dirent *entry; (entry = readdir(open_files)) != NULL;) {
    int descriptor = 0;
    for (const char *digit = entry->d_name; *digit >= '0' && *digit <= '9'; digit++) {
      descriptor = 10 * descriptor + (*digit - '0');
    }
    if (descriptor > STDERR_FILENO) {
      posix_spawn_file_actions_addclose(actions, descriptor);
    }
  }
  closedir(open_files);
}

/* A group of its own keeps the terminal's Ctrl-C from the worker. */
static void detach_signals(posix_spawnattr_t *attributes) {
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(attributes, &signals);
  sigfillset(&signals);
  sigdelset(&signals, SIGKILL);
  sigdelset(&signals, SIGSTOP);
  posix_spawnattr_setsigdefault(attributes, &signals);
  posix_spawnattr_setpgroup(attributes, 0);
  posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
                                           POSIX_SPAWN_SETPGROUP | PLATFORM_SPAWN_FLAGS);
}

static pid_t spawn(char *const command[], char *const environment[], int input, int output) {
  pid_t pid = 0;
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  if (posix_spawn_file_actions_init(&actions) != 0) {
    return 0;
  }
  if (posix_spawnattr_init(&attributes) == 0) {
    detach_signals(&attributes);
    bool wired = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) == 0 &&
                 posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO) == 0 &&
                 posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO) == 0;
    close_host_descriptors(&actions);
    if (!wired || posix_spawn(&pid, command[0], &actions, &attributes, command, environment) != 0) {
      pid = 0;
    }
    posix_spawnattr_destroy(&attributes);
  }
  posix_spawn_file_actions_destroy(&actions);
  return pid;
}

pid_t spawn_java(const char *java, const char *directory, const char *options, int input,
                 int output) {
  /* posix_spawn cannot change directory before glibc 2.29. The paths are never parsed as shell. */
  char script[] = "cd -P \"$1\" && exec \"$2\" " WORKER_ARGUMENTS;
  char *command[] = {"/bin/sh", "-c", script, "sh", (char *)directory, (char *)java, NULL};
  Buffer locale = {0};
  Buffer java_options = {0};
  buffer_join(&locale, "LC_ALL=", utf8_locale(), NULL);
  if (*options) {
    buffer_join(&java_options, "_JAVA_OPTIONS=", options, NULL);
  }
  char **environment = child_environment(locale.data, java_options.data);
  pid_t pid = environment ? spawn(command, environment, input, output) : 0;
  free(environment);
  buffer_free(&locale);
  buffer_free(&java_options);
  return pid;
}
