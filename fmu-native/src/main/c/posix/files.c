/* Files on Linux, macOS and other POSIX systems. */
#include "../files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The symbol for fstatat is new in glibc 2.33. On x86-64 the kernel fills in the same struct. */
#if defined(__GLIBC__) && defined(__x86_64__) && defined(ECODRIVE_OLD_GLIBC)
#include <sys/syscall.h>
#define fstatat(folder, path, status, flags) syscall(SYS_newfstatat, folder, path, status, flags)
#endif

/* The host's signals may interrupt any call that waits. */
#define UNINTERRUPTED(result, call) \
  do {                              \
    result = call;                  \
  } while (result < 0 && errno == EINTR)

static int32_t failure(int code) {
  buffer_clear(&answer);
  buffer_append_text(&answer, strerror(code));
  return code == ENOENT   ? FAILURE_MISSING
         : code == EACCES ? FAILURE_DENIED
         : code == EEXIST ? FAILURE_EXISTS
                          : FAILURE_OTHER;
}

static int32_t outcome(int result) {
  return result < 0 ? failure(errno) : result;
}

static int64_t file_open(const void *path, int32_t mode) {
  int access = mode == OPEN_TO_READ ? O_RDONLY : O_WRONLY | O_CREAT;
  int existing = mode == OPEN_NEW ? O_EXCL : mode == OPEN_TO_WRITE ? O_TRUNC : 0;
  int file;
  UNINTERRUPTED(file, open(path, access | existing | O_CLOEXEC | O_NOCTTY, 0666));
  return outcome(file);
}

static int32_t file_read(int64_t file, void *buffer, int32_t offset, int32_t length) {
  ssize_t count;
  UNINTERRUPTED(count, read((int)file, (char *)buffer + offset, (size_t)length));
  return outcome((int)count);
}

static int32_t file_write(int64_t file, const void *buffer, int32_t offset, int32_t length) {
  ssize_t count;
  UNINTERRUPTED(count, write((int)file, (const char *)buffer + offset, (size_t)length));
  return outcome((int)count);
}

static int32_t file_sync(int64_t file) {
  int result;
  UNINTERRUPTED(result, fsync((int)file));
  return outcome(result);
}

static int32_t file_close(int64_t file) {
  return close((int)file) == 0 || errno == EINTR ? 0 : failure(errno);
}

static int32_t file_describe(const void *path, int32_t follow_links, int64_t size_and_time[]) {
  struct stat status;
  if (fstatat(AT_FDCWD, path, &status, follow_links ? 0 : AT_SYMLINK_NOFOLLOW) != 0) {
    return failure(errno);
  }
  size_and_time[0] = status.st_size;
  size_and_time[1] = (int64_t)status.st_mtime * 1000;
  return S_ISREG(status.st_mode) ? KIND_FILE : S_ISDIR(status.st_mode) ? KIND_FOLDER : KIND_OTHER;
}

static int32_t file_rename(const void *from, const void *to) {
  return outcome(rename(from, to));
}

static int32_t file_remove(const void *path) {
  return outcome(remove(path));
}

static int32_t folder_make(const void *path) {
  return outcome(mkdir(path, 0777));
}

static int32_t folder_list(const void *path) {
  DIR *folder = opendir(path);
  if (!folder) {
    return failure(errno);
  }
  buffer_clear(&answer);
  const struct dirent *entry;
  for (errno = 0; (entry = readdir(folder)) != NULL; errno = 0) {
    if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
      buffer_append(&answer, entry->d_name, strlen(entry->d_name) + 1);
    }
  }
  int code = answer.failed ? ENOMEM : errno;
  closedir(folder);
  return code ? failure(code) : (int32_t)answer.size;
}
