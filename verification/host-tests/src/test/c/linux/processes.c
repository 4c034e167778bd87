#define _GNU_SOURCE
#include "processes.h"

#include <dirent.h>
#include <limits.h>
#include <sys/stat.h>

int count_entries(const char *folder) {
  DIR *entries = opendir(folder);
  CHECK(entries);
  int count = 0;
  for (const struct dirent *entry; (entry = readdir(entries)) != NULL;) {
    count += strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
  }
  closedir(entries);
  return count;
}

long process_status(pid_t pid, const char *field) {
  char line[256];
  snprintf(line, sizeof line, "/proc/%d/status", pid);
  FILE *status = fopen(line, "r");
  long value = -1;
  while (status && fgets(line, sizeof line, status)) {
    if (strncmp(line, field, strlen(field)) == 0 && line[strlen(field)] == ':') {
      value = atol(line + strlen(field) + 1);
    }
  }
  if (status) {
    fclose(status);
  }
  return value;
}

static int find_children(pid_t *last) {
  DIR *all = opendir("/proc");
  int count = 0;
  for (const struct dirent *entry; (entry = readdir(all)) != NULL;) {
    pid_t pid = atoi(entry->d_name);
    if (pid > 0 && process_status(pid, "PPid") == getpid()) {
      *last = pid;
      count++;
    }
  }
  closedir(all);
  return count;
}

int count_children(void) {
  pid_t ignored;
  return find_children(&ignored);
}

pid_t only_child(void) {
  pid_t child = 0;
  CHECK(find_children(&child) == 1);
  return child;
}

pid_t start_child(void (*run)(void)) {
  pid_t child = fork();
  CHECK(child >= 0);
  if (child == 0) {
    run();
    _exit(0);
  }
  return child;
}

void await_success(pid_t child) {
  int status;
  CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

const char *fake_java(const char *folder, const char *script) {
  const char *program = text("%s/java", folder);
  const char *content = text("#!/bin/sh\n%s\n", script);
  CHECK(mkdir(folder, S_IRWXU) == 0);
  write_file(program, content, strlen(content));
  char absolute[PATH_MAX];
  CHECK(chmod(program, S_IRWXU) == 0 && realpath(folder, absolute));
  return text("%s", absolute);
}

const char *hide_java(const char *path) {
  const char *java = text("%s/bin/java", getenv("JAVA_HOME"));
  CHECK(unsetenv("JAVA_HOME") == 0 && setenv("PATH", path, 1) == 0);
  return java;
}
