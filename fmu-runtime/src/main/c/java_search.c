#include "java_search.h"

#include <string.h>

#include "platform.h"
#include "resources.h"

typedef struct {
  const char *resources;
  Channel *found;
  Buffer tried; /* paths, each between newlines */
  Buffer report;
} Search;

/* Returns whether there is such a file. The PATH often leads to the same one twice. */
static bool try_program(Search *search, const char *folder, const char *rest) {
  Buffer java = {0};
  Buffer key = {0};
  append_absolute(&java, folder);
  buffer_join(&java, rest, NULL);
  buffer_join(&key, "\n", buffer_text(&java), "\n", NULL);
  bool exists = is_file(buffer_text(&java));
  if (exists && !search->found && !strstr(buffer_text(&search->tried), buffer_text(&key))) {
    Buffer why = {0};
    buffer_join(&search->tried, buffer_text(&key), NULL);
    search->found = channel_open(buffer_text(&java), search->resources, &why);
    if (!search->found) {
      buffer_join(&search->report, " ", buffer_text(&java), " ", buffer_text(&why), ";", NULL);
    }
    buffer_free(&why);
  }
  buffer_free(&java);
  buffer_free(&key);
  return exists;
}

static void try_bundled(Search *search) {
  Buffer java = {0};
  buffer_join(&java, search->resources, "/runtime/" PLATFORM_NAME "/bin/" JAVA_PROGRAM, NULL);
  make_executable(buffer_text(&java)); /* Most unzip code drops the execute bits. */
  if (!try_program(search, buffer_text(&java), "")) {
    buffer_join(&search->report, " the FMU bundles no Java for " PLATFORM_NAME ";", NULL);
  }
  buffer_free(&java);
}

/* Appends the first size bytes of a path, without the quotes that Windows users put around it. */
static void append_unquoted(Buffer *out, const char *path, size_t size) {
  size_t quoted = size >= 2 && path[0] == '"' && path[size - 1] == '"';
  buffer_append(out, path + quoted, size - 2 * quoted);
}

/* The variable may name the program, its folder or a Java home. Returns whether it is set. */
static bool try_variable(Search *search, const char *name) {
  Buffer value = {0};
  Buffer unquoted = {0};
  append_environment_variable(&value, name);
  append_unquoted(&unquoted, buffer_text(&value), value.size);
  const char *path = buffer_text(&unquoted);
  bool set = *path != '\0';
  if (!set) {
    buffer_join(&search->report, " ", name, " is not set;", NULL);
  } else if (!try_program(search, path, "") && !try_program(search, path, "/bin/" JAVA_PROGRAM) &&
             !try_program(search, path, "/" JAVA_PROGRAM)) {
    buffer_join(&search->report, " ", name, " is ", path, ", where there is no Java;", NULL);
  }
  buffer_free(&value);
  buffer_free(&unquoted);
  return set;
}

static void try_path(Search *search) {
  Buffer path = {0};
  Buffer folder = {0};
  append_environment_variable(&path, "PATH");
  for (const char *entry = buffer_text(&path); *entry && !search->found;) {
    size_t size = strcspn(entry, PATH_LIST_SEPARATOR);
    buffer_clear(&folder);
    append_unquoted(&folder, entry, size);
    /* A relative entry would run whatever lies in the host's working directory. */
    if (is_absolute(buffer_text(&folder))) {
      try_program(search, buffer_text(&folder), "/" JAVA_PROGRAM);
    }
    entry += size + (entry[size] != '\0');
  }
  if (!search->found) {
    buffer_join(&search->report, " the PATH has no other Java.", NULL);
  }
  buffer_free(&path);
  buffer_free(&folder);
}

Channel *open_with_any_java(const char *resources, Buffer *message) {
  Search search = {.resources = resources};
  bool passed_over = false;
  try_bundled(&search);
  if (!search.found) {
    passed_over = try_variable(&search, "ECODRIVE_JAVA") && !search.found;
  }
  if (!search.found) {
    try_variable(&search, "JAVA_HOME");
  }
  if (!search.found) {
    try_path(&search);
  }
  if (!search.found) {
    buffer_join(message, "this FMU needs Java 17 or newer, and found none that works. Set ",
                "ECODRIVE_JAVA to a java program, or JAVA_HOME to a Java folder. It looked here:",
                buffer_text(&search.report), NULL);
  } else if (passed_over) {
    buffer_join(message, "ECODRIVE_JAVA did not work:", buffer_text(&search.report),
                " another Java is used instead.", NULL);
  }
  buffer_free(&search.tried);
  buffer_free(&search.report);
  return search.found;
}
