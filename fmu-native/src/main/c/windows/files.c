/* Files on Windows. */
#include "../files.h"

#include <wchar.h>
#include <windows.h>

#include "text.h"

enum {
  SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
  LONGEST_REASON = 512,
  /* What a full path leaves free, for the prefix of long paths and for a pattern after it. */
  SPARE_CHARACTERS = 16
};

static int32_t failure(DWORD code) {
  switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
      return FAILURE_MISSING;
    case ERROR_ACCESS_DENIED:
      return FAILURE_DENIED;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
      return FAILURE_EXISTS;
  }
  wchar_t reason[LONGEST_REASON] = L"input or output failed";
  DWORD how = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS;
  DWORD length = FormatMessageW(how, NULL, code, 0, reason, LONGEST_REASON, NULL);
  while (length > 0 && wcschr(L".\r\n ", reason[length - 1])) {
    reason[--length] = L'\0';
  }
  buffer_clear(&answer);
  append_wide(&answer, reason);
  return FAILURE_OTHER;
}

static int32_t outcome(BOOL succeeded) {
  return succeeded ? 0 : failure(GetLastError());
}

/* The full path in the form that may be longer than 260 characters. The caller frees it. */
static wchar_t *long_path(const char *path) {
  wchar_t *given = to_wide(path, CP_UTF8);
  wchar_t *full = new_wide_text();
  wchar_t *result = new_wide_text();
  DWORD room = LONGEST_TEXT - SPARE_CHARACTERS;
  if (given && full && result && GetFullPathNameW(given, room, full, NULL) < room) {
    bool device = wcsncmp(full, L"\\\\.\\", 4) == 0 || wcsncmp(full, L"\\\\?\\", 4) == 0;
    bool network = !device && wcsncmp(full, L"\\\\", 2) == 0;
    wcscpy(result, device ? L"" : network ? L"\\\\?\\UNC" : L"\\\\?\\");
    wcscat(result, network ? full + 1 : full);
  }
  free(given);
  free(full);
  return result;
}

static int64_t open_handle(const char *path, DWORD access, DWORD disposition, DWORD flags) {
  wchar_t *wide = long_path(path);
  HANDLE file = CreateFileW(wide ? wide : L"", access, SHARE_ALL, NULL, disposition, flags, NULL);
  int64_t result = file == INVALID_HANDLE_VALUE ? failure(GetLastError()) : (intptr_t)file;
  free(wide);
  return result;
}

static HANDLE handle_of(int64_t file) {
  return (HANDLE)(intptr_t)file;
}

static int64_t file_open(const void *path, int32_t mode) {
  if (mode == OPEN_TO_READ) {
    return open_handle(path, GENERIC_READ, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL);
  }
  DWORD disposition = mode == OPEN_NEW ? CREATE_NEW : CREATE_ALWAYS;
  return open_handle(path, GENERIC_WRITE, disposition, FILE_ATTRIBUTE_NORMAL);
}

static int32_t file_read(int64_t file, void *buffer, int32_t offset, int32_t length) {
  DWORD count;
  BOOL succeeded = ReadFile(handle_of(file), (char *)buffer + offset, length, &count, NULL);
  return succeeded ? (int32_t)count : failure(GetLastError());
}

static int32_t file_write(int64_t file, const void *buffer, int32_t offset, int32_t length) {
  DWORD count;
  BOOL succeeded = WriteFile(handle_of(file), (const char *)buffer + offset, length, &count, NULL);
  return succeeded ? (int32_t)count : failure(GetLastError());
}

static int32_t file_sync(int64_t file) {
  return outcome(FlushFileBuffers(handle_of(file)));
}

static int32_t file_close(int64_t file) {
  return outcome(CloseHandle(handle_of(file)));
}

static int32_t file_describe(const void *path, int32_t follow_links, int64_t size_and_time[]) {
  DWORD flags = FILE_FLAG_BACKUP_SEMANTICS | (follow_links ? 0 : FILE_FLAG_OPEN_REPARSE_POINT);
  int64_t file = open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, flags);
  if (file < 0) {
    return (int32_t)file;
  }
  BY_HANDLE_FILE_INFORMATION facts;
  int32_t kind = KIND_OTHER;
  if (GetFileType(handle_of(file)) == FILE_TYPE_DISK &&
      GetFileInformationByHandle(handle_of(file), &facts)) {
    size_and_time[0] = (int64_t)facts.nFileSizeHigh << 32 | facts.nFileSizeLow;
    size_and_time[1] = nanoseconds_of(facts.ftLastWriteTime) / 1000000;
    if (follow_links || !(facts.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT)) {
      kind = facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? KIND_FOLDER : KIND_FILE;
    }
  }
  CloseHandle(handle_of(file));
  return kind;
}

static int32_t file_rename(const void *from, const void *to) {
  wchar_t *source = long_path(from);
  wchar_t *target = long_path(to);
  DWORD how = MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH;
  int32_t result =
      source && target ? outcome(MoveFileExW(source, target, how)) : failure(ERROR_OUTOFMEMORY);
  free(source);
  free(target);
  return result;
}

static int32_t file_remove(const void *path) {
  wchar_t *wide = long_path(path);
  if (!wide) {
    return failure(ERROR_OUTOFMEMORY);
  }
  DWORD attributes = GetFileAttributesW(wide);
  bool folder = attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
  int32_t result = outcome(folder ? RemoveDirectoryW(wide) : DeleteFileW(wide));
  free(wide);
  return result;
}

static int32_t folder_make(const void *path) {
  wchar_t *wide = long_path(path);
  int32_t result = wide ? outcome(CreateDirectoryW(wide, NULL)) : failure(ERROR_OUTOFMEMORY);
  free(wide);
  return result;
}

/* Returns the code with which the listing ended. */
static DWORD append_names(const wchar_t *pattern) {
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(pattern, &entry);
  if (search == INVALID_HANDLE_VALUE) {
    /* The root of an empty drive has not even a "." in it. */
    return GetLastError() == ERROR_FILE_NOT_FOUND ? ERROR_NO_MORE_FILES : GetLastError();
  }
  do {
    if (wcscmp(entry.cFileName, L".") != 0 && wcscmp(entry.cFileName, L"..") != 0) {
      append_wide(&answer, entry.cFileName);
      buffer_append(&answer, "", 1);
    }
  } while (FindNextFileW(search, &entry));
  DWORD code = answer.failed ? ERROR_OUTOFMEMORY : GetLastError();
  FindClose(search);
  return code;
}

static int32_t folder_list(const void *path) {
  wchar_t *pattern = long_path(path);
  if (!pattern || !pattern[0]) {
    free(pattern);
    return FAILURE_MISSING;
  }
  wcscat(pattern, pattern[wcslen(pattern) - 1] == L'\\' ? L"*" : L"\\*");
  buffer_clear(&answer);
  DWORD code = append_names(pattern);
  free(pattern);
  return code == ERROR_NO_MORE_FILES ? (int32_t)answer.size : failure(code);
}
