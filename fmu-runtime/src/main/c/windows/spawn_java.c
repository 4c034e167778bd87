#include "spawn_java.h"

#include <stdlib.h>
#include <string.h>

#include "../platform.h"
#include "wide.h"

static void append_wide(Buffer *out, const wchar_t *text) {
  buffer_append(out, text, wcslen(text) * sizeof *text);
}

static void end_wide(Buffer *out) {
  buffer_append(out, L"", sizeof(wchar_t));
}

static bool names_variable(const wchar_t *entry, const char *upper_case_name) {
  for (; *upper_case_name; entry++, upper_case_name++) {
    int letter = *entry >= L'a' && *entry <= L'z' ? *entry - L'a' + L'A' : *entry;
    if (letter != *upper_case_name) {
      return false;
    }
  }
  return *entry == L'=';
}

static bool is_hidden(const wchar_t *entry) {
  static const char *const names[] = {HIDDEN_VARIABLES};
  for (size_t i = 0; i < ARRAYSIZE(names); i++) {
    if (names_variable(entry, names[i])) {
      return true;
    }
  }
  return false;
}

static void append_environment(Buffer *block, const wchar_t *options) {
  wchar_t *entries = GetEnvironmentStringsW();
  for (const wchar_t *entry = entries; entry && *entry; entry += wcslen(entry) + 1) {
    if (!is_hidden(entry)) {
      append_wide(block, entry);
      end_wide(block);
    }
  }
  FreeEnvironmentStringsW(entries);
  if (*options) {
    append_wide(block, L"_JAVA_OPTIONS=");
    append_wide(block, options);
  }
  end_wide(block);
  end_wide(block);
}

/* With a hidden console of its own, the worker shows no window and gets no Ctrl-C. */
static HANDLE create(const wchar_t *java, wchar_t *command, void *environment,
                     const wchar_t *directory, HANDLE input, HANDLE output) {
  DWORD flags = CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT;
  HANDLE inherited[] = {input, output};
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &size);
  STARTUPINFOEXW startup = {.StartupInfo = {.cb = sizeof startup,
                                            .dwFlags = STARTF_USESTDHANDLES,
                                            .hStdInput = input,
                                            .hStdOutput = output,
                                            .hStdError = output},
                            .lpAttributeList = malloc(size)};
  PROCESS_INFORMATION child = {0};
  if (startup.lpAttributeList &&
      InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size)) {
    if (UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                  inherited, sizeof inherited, NULL, NULL) &&
        CreateProcessW(java, command, NULL, NULL, TRUE, flags, environment, directory,
                       &startup.StartupInfo, &child)) {
      CloseHandle(child.hThread);
    }
    DeleteProcThreadAttributeList(startup.lpAttributeList);
  }
  free(startup.lpAttributeList);
  return child.hProcess;
}

HANDLE spawn_java(const char *java, const char *directory, const char *options, HANDLE input,
                  HANDLE output) {
  HANDLE process = NULL;
  wchar_t *wide_java = to_wide_path(java);
  wchar_t *wide_directory = to_wide_path(directory);
  wchar_t *wide_options = to_wide(options);
  if (wide_java && wide_directory && wide_options) {
    Buffer command = {0};
    Buffer environment = {0};
    append_wide(&command, L"\"");
    append_wide(&command, wide_java);
    append_wide(&command, L"\" " WORKER_ARGUMENTS);
    end_wide(&command);
    append_environment(&environment, wide_options);
    if (!command.failed && !environment.failed) {
      process = create(wide_java, (wchar_t *)command.data, environment.data, wide_directory, input,
                       output);
    }
    buffer_free(&command);
    buffer_free(&environment);
  }
  free(wide_java);
  free(wide_directory);
  free(wide_options);
  return process;
}
