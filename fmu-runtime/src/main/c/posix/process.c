/* The worker process and its pipes on Linux and macOS, through forks and unloading. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../platform.h"
#include "spawn_java.h"
#include "vigil.h"

enum { READ_END, WRITE_END };

struct Process {
  Process *next;
  pid_t pid;
  bool inherited;
  /* Both ends of the request pipe stay open here, so a write can never raise SIGPIPE. */
  int requests[2];
  int replies[2];
  Vigil vigil;
};

static pthread_mutex_t library_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static Process *processes;

void platform_lock(void) {
  pthread_mutex_lock(&library_lock);
}

void platform_unlock(void) {
  pthread_mutex_unlock(&library_lock);
}

static void lock_list(void) {
  pthread_mutex_lock(&list_lock);
}

static void unlock_list(void) {
  pthread_mutex_unlock(&list_lock);
}

static void close_end(int *descriptor) {
  if (*descriptor >= 0) {
    close(*descriptor);
  }
  *descriptor = -1;
}

static void close_pipes(Process *process) {
  for (int end = READ_END; end <= WRITE_END; end++) {
    close_end(&process->requests[end]);
    close_end(&process->replies[end]);
  }
}

/* Between calls the worker holds nothing unsaved, and a JVM can take seconds to exit by itself. */
static void end_process(Process *process) {
  close_pipes(process);
  /* If the host has reaped the worker, its id may be another process's by now. */
  if (process->pid > 0 && waitpid(process->pid, NULL, WNOHANG) == 0) {
    kill(-process->pid, SIGKILL);
    kill(process->pid, SIGKILL);
    while (waitpid(process->pid, NULL, 0) < 0 && errno == EINTR) {
    }
  }
  process->pid = 0;
}

/* The child must not talk to its parent's workers, nor keep them from seeing the parent end. */
static void disown_after_fork(void) {
  for (Process *process = processes; process; process = process->next) {
    close_pipes(process);
    process->pid = 0;
    process->inherited = true;
  }
  library_lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
  unlock_list();
}

__attribute__((constructor)) static void watch_for_forks(void) {
  pthread_atfork(lock_list, unlock_list, disown_after_fork);
}

/* After an error, some hosts unload the library without freeing their instances. */
__attribute__((destructor)) static void end_all_processes(void) {
  lock_list();
  for (Process *process = processes; process; process = process->next) {
    end_process(process);
  }
  unlock_list();
}

/* The ends are moved above 2, since a host may have closed its standard streams. */
static bool open_pipe(int ends[2]) {
  int opened[2];
#ifdef __linux__
  int result = pipe2(opened, O_CLOEXEC);
#else
  int result = pipe(opened);
#endif
  for (int end = READ_END; end <= WRITE_END && result == 0; end++) {
    ends[end] = fcntl(opened[end], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(opened[end]);
  }
  return ends[READ_END] >= 0 && ends[WRITE_END] >= 0;
}

Process *process_start(const char *java, const char *directory, const char *options) {
  Process *process = malloc(sizeof *process);
  if (!process) {
    return NULL;
  }
  lock_list();
  *process = (Process){.next = processes, .requests = {-1, -1}, .replies = {-1, -1}};
  processes = process;
  if (open_pipe(process->requests) && open_pipe(process->replies) &&
      fcntl(process->requests[WRITE_END], F_SETFL, O_NONBLOCK) == 0) {
    process->pid = spawn_java(java, directory, options, process->requests[READ_END],
                              process->replies[WRITE_END]);
  }
  close_end(&process->replies[WRITE_END]);
  unlock_list();
  if (process->pid == 0) {
    process_stop(process);
    return NULL;
  }
  return process;
}

void process_stop(Process *process) {
  lock_list();
  end_process(process);
  Process **link = &processes;
  while (*link != process) {
    link = &(*link)->next;
  }
  *link = process->next;
  unlock_list();
  free(process);
}

bool process_is_inherited(const Process *process) {
  return process->inherited;
}

static int64_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The host's signals interrupt the wait, but neither end nor prolong it. */
static IoResult await(struct pollfd watched[], nfds_t count, int timeout_ms) {
  int64_t deadline = now_ms() + timeout_ms;
  for (int64_t left = timeout_ms;; left = deadline - now_ms()) {
    int ready = poll(watched, count, left > 0 ? (int)left : 0);
    if (ready >= 0 || errno != EINTR) {
      return ready > 0 ? IO_DONE : ready == 0 ? IO_TIMED_OUT : IO_CLOSED;
    }
  }
}

IoResult process_write(Process *process, const char *data, size_t *size, int timeout_ms) {
  for (;;) {
    ssize_t written = write(process->requests[WRITE_END], data, *size);
    if (written > 0) {
      *size = (size_t)written;
      return IO_DONE;
    }
    if (errno != EAGAIN && errno != EINTR) {
      return IO_CLOSED;
    }
    struct pollfd watched[] = {{.fd = process->requests[WRITE_END], .events = POLLOUT},
                               {.fd = process->replies[READ_END], .events = POLLHUP}};
    IoResult result = await(watched, 2, timeout_ms);
    if (result != IO_DONE || watched[1].revents != 0) {
      return result == IO_DONE ? IO_CLOSED : result;
    }
  }
}

IoResult process_read(Process *process, char *data, size_t *size, int timeout_ms) {
  struct pollfd watched = {.fd = process->replies[READ_END], .events = POLLIN};
  IoResult result =
      vigil_sees(&process->vigil, &watched) ? IO_DONE : await(&watched, 1, timeout_ms);
  if (result != IO_DONE) {
    return result;
  }
  ssize_t count = read(watched.fd, data, *size);
  *size = count > 0 ? (size_t)count : 0;
  return count > 0 ? IO_DONE : IO_CLOSED;
}
