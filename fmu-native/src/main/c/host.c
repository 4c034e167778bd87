/* What Host.java asks for. */
#include <string.h>

#include "files.h"
#include "system.h"

static void *host_answer(void) {
  return (void *)buffer_text(&answer);
}

static int32_t host_is_windows(void) {
#ifdef _WIN32
  return 1;
#else
  return 0;
#endif
}

static void *host_working_directory(void) {
  buffer_clear(&answer);
  append_working_directory(&answer);
  return host_answer();
}

static void *host_from_code_page(const void *text) {
  buffer_clear(&answer);
  append_from_code_page(&answer, text);
  return answer.failed ? (void *)text : host_answer();
}

static int32_t host_copy_resource(const void *name, void *content, int32_t room) {
  for (const Resource *resource = RESOURCES; resource->name; resource++) {
    if (strcmp(resource->name, name) == 0) {
      memcpy(content, resource->content, (size_t)(room < resource->size ? room : resource->size));
      return resource->size;
    }
  }
  return -1;
}

/* For the names of scratch files. SplitMix64, since rand would disturb the host's sequence. */
static double teavm_rand(void) {
  static uint64_t state;
  state += UINT64_C(0x9E3779B97F4A7C15);
  uint64_t bits = state ^ (uint64_t)system_nanoseconds() ^ (uint64_t)host_process_id() << 32;
  bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
  return (double)((bits ^ bits >> 31) >> 11) * 0x1p-53;
}
