/* The worker process and its pipes on Windows. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

#include "../platform.h"
#include "spawn_java.h"

enum { PIPE_SIZE = 1 << 16, EXIT_PATIENCE_MS = 500, KILL_PATIENCE_MS = 5000 };

struct Process {
  Process *next;
  HANDLE handle;
  HANDLE requests;
  HANDLE replies;
  HANDLE io_done;
};

/* Guarded by the library's lock. */
static Process *processes;
static unsigned pipes_opened;

static void close_handle(HANDLE *handle) {
  if (*handle && *handle != INVALID_HANDLE_VALUE) {
    CloseHandle(*handle);
  }
  *handle = NULL;
}

/* A named pipe, because an anonymous one cannot time out. It takes one client, which is us. */
static bool open_pipe(bool to_child, HANDLE *ours, HANDLE *theirs) {
  char name[96];
  snprintf(name, sizeof name, "\\\\.\\pipe\\ecodrive-%lu-%p-%lu-%u", GetCurrentProcessId(),
           (void *)&processes, GetTickCount(), pipes_opened++);
  DWORD direction = to_child ? PIPE_ACCESS_OUTBOUND : PIPE_ACCESS_INBOUND;
  *ours = CreateNamedPipeA(name, direction | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
                           PIPE_TYPE_BYTE | PIPE_REJECT_REMOTE_CLIENTS, 1, PIPE_SIZE, PIPE_SIZE, 0,
                           NULL);
  if (*ours == INVALID_HANDLE_VALUE) {
    return false;
  }
  SECURITY_ATTRIBUTES inheritable = {.nLength = sizeof inheritable, .bInheritHandle = TRUE};
  DWORD access = to_child ? GENERIC_READ : GENERIC_WRITE | FILE_READ_ATTRIBUTES;
  *theirs = CreateFileA(name, access, 0, &inheritable, OPEN_EXISTING, 0, NULL);
  return *theirs != INVALID_HANDLE_VALUE;
}

/* The host can delete the unpacked FMU only once the worker has gone. Some java.exe only start the
 * real one, which killing would miss, so the closed pipe gets its chance first. */
static void end_process(Process *process) {
  close_handle(&process->requests);
  close_handle(&process->replies);
  close_handle(&process->io_done);
  if (process->handle && WaitForSingleObject(process->handle, EXIT_PATIENCE_MS) != WAIT_OBJECT_0) {
    TerminateProcess(process->handle, 1);
    WaitForSingleObject(process->handle, KILL_PATIENCE_MS);
  }
  close_handle(&process->handle);
}

/* After an error, some hosts unload the library without freeing their instances. No lock is taken:
 * no other thread runs this library by now, and one that died at exit may still hold it. */
__attribute__((destructor)) static void end_all_processes(void) {
  for (Process *process = processes; process; process = process->next) {
    end_process(process);
  }
}

Process *process_start(const char *java, const char *directory, const char *options) {
  Process *process = calloc(1, sizeof *process);
  if (!process) {
    return NULL;
  }
  process->next = processes;
  processes = process;
  HANDLE input = NULL;
  HANDLE output = NULL;
  process->io_done = CreateEventW(NULL, TRUE, FALSE, NULL);
  if (process->io_done && open_pipe(true, &process->requests, &input) &&
      open_pipe(false, &process->replies, &output)) {
    process->handle = spawn_java(java, directory, options, input, output);
  }
  close_handle(&input);
  close_handle(&output);
  if (!process->handle) {
    process_stop(process);
    return NULL;
  }
  return process;
}

void process_stop(Process *process) {
  Process **link = &processes;
  while (*link != process) {
    link = &(*link)->next;
  }
  *link = process->next;
  end_process(process);
  free(process);
}

bool process_is_inherited(const Process *process) {
  (void)process;
  return false;
}

static IoResult finish(HANDLE pipe, BOOL started, OVERLAPPED *io, size_t *size, int timeout_ms) {
  if (!started && GetLastError() != ERROR_IO_PENDING) {
    return IO_CLOSED;
  }
  bool late = WaitForSingleObject(io->hEvent, (DWORD)timeout_ms) != WAIT_OBJECT_0;
  if (late) {
    CancelIo(pipe);
  }
  DWORD count = 0;
  if (!GetOverlappedResult(pipe, io, &count, TRUE)) {
    return late ? IO_TIMED_OUT : IO_CLOSED;
  }
  *size = count;
  return IO_DONE;
}

IoResult process_write(Process *process, const char *data, size_t *size, int timeout_ms) {
  OVERLAPPED io = {.hEvent = process->io_done};
  DWORD part = *size < PIPE_SIZE ? (DWORD)*size : PIPE_SIZE;
  BOOL started = WriteFile(process->requests, data, part, NULL, &io);
  return finish(process->requests, started, &io, size, timeout_ms);
}

IoResult process_read(Process *process, char *data, size_t *size, int timeout_ms) {
  size_t capacity = *size;
  IoResult result;
  do { /* A write of no bytes wakes a reader on Windows. */
    OVERLAPPED io = {.hEvent = process->io_done};
    BOOL started = ReadFile(process->replies, data, (DWORD)capacity, NULL, &io);
    result = finish(process->replies, started, &io, size, timeout_ms);
  } while (result == IO_DONE && *size == 0);
  return result;
}
