#include "resources.h"

#include <string.h>

#include "platform.h"

/* From the end of binaries/PLATFORM/LIBRARY to the FMU's root. */
enum { LIBRARY_DEPTH = 3 };

void append_absolute(Buffer *out, const char *path) {
  if (!is_absolute(path)) {
    append_working_directory(out);
    buffer_join(out, "/", NULL);
  }
  buffer_join(out, path, NULL);
}

/* The C library's case functions follow the host's locale. */
static char lower(char c) {
  return c >= 'A' && c <= 'Z' ? (char)(c - 'A' + 'a') : c;
}

static bool skip(const char **text, const char *prefix) {
  size_t i = 0;
  for (; prefix[i]; i++) {
    if (lower((*text)[i]) != prefix[i]) {
      return false;
    }
  }
  *text += i;
  return true;
}

static int hex_digit(char c) {
  static const char digits[] = "0123456789abcdef";
  const char *found = c ? strchr(digits, lower(c)) : NULL;
  return found ? (int)(found - digits) : -1;
}

static void append_decoded(Buffer *out, const char *text) {
  for (; *text; text++) {
    if (text[0] == '%' && hex_digit(text[1]) >= 0 && hex_digit(text[2]) >= 0) {
      put_u8(out, (unsigned)(16 * hex_digit(text[1]) + hex_digit(text[2])));
      text += 2;
    } else {
      put_u8(out, (unsigned char)*text);
    }
  }
}

static const char *path_of(const char *uri) {
  if (!skip(&uri, "file:")) {
    return uri;
  }
  if (skip(&uri, "//localhost/")) {
    uri--;
  }
  size_t slashes = strspn(uri, "/");
#ifdef _WIN32
  const char *rest = uri + slashes;
  const char *after_letter = *rest ? rest + 1 : rest;
  if (*after_letter == ':' || skip(&after_letter, "%3a")) {
    return rest;
  }
  if (slashes == 2 || slashes > 3) {
    return rest - 2; /* //server/share */
  }
#endif
  return slashes > 1 ? uri + slashes - 1 : uri;
}

static bool holds_worker(const char *path, const char *subfolder, Buffer *folder) {
  buffer_clear(folder);
  append_absolute(folder, path);
  buffer_join(folder, subfolder, NULL);
  Buffer jar = {0};
  buffer_join(&jar, buffer_text(folder), "/worker.jar", NULL);
  bool found = !folder->failed && is_file(buffer_text(&jar));
  buffer_free(&jar);
  return found;
}

static bool try_folder(const char *path, Buffer *folder) {
  return *path && (holds_worker(path, "", folder) || holds_worker(path, "/resources", folder));
}

static bool try_beside_library(Buffer *folder) {
  Buffer path = {0};
  append_library_path(&path);
  int depth = 0;
  for (size_t end = path.size; end > 0 && depth < LIBRARY_DEPTH; end--) {
    if (strchr(FOLDER_SEPARATORS, path.data[end - 1])) {
      path.data[end - 1] = '\0';
      depth++;
    }
  }
  bool found = depth == LIBRARY_DEPTH && holds_worker(buffer_text(&path), "/resources", folder);
  buffer_free(&path);
  return found;
}

bool find_resources(const char *location, Buffer *folder) {
  const char *raw = path_of(location ? location : "");
  Buffer decoded = {0};
  append_decoded(&decoded, raw);
  bool found = try_folder(buffer_text(&decoded), folder) || try_folder(raw, folder) ||
               try_beside_library(folder);
  buffer_free(&decoded);
  return found;
}
