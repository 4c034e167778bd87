/* Stands in for the worker: it answers each request with a plausible reply, often damaged. */
#include <stdlib.h>
#include <string.h>

#include "bytes.h"
#include "host/system.h"
#include "protocol.h"

enum { VARIABLES = 8, OUTPUTS = VARIABLES / 2 };

static unsigned seed;

static unsigned below(unsigned bound) {
  return random_below(&seed, bound);
}

static void put_random_string(Buffer *out) {
  static const char *const pieces[] = {"%", "#", "%n", "a", "\n", "€", "\x80", "\xF5"};
  Buffer text = {0};
  for (unsigned left = below(4) ? below(20) : below(900); left > 0; left--) {
    buffer_join(&text, pieces[below(COUNT(pieces))], NULL);
  }
  put_string(out, buffer_text(&text));
  buffer_free(&text);
}

static void put_reply(Buffer *reply, bool declares) {
  unsigned messages = below(3);
  put_u32(reply, messages);
  for (unsigned i = 0; i < messages; i++) {
    put_u8(reply, below(6));
    put_random_string(reply);
    put_random_string(reply);
  }
  bool stepping = !declares && below(2);
  put_u8(reply, 1);
  put_u8(reply, stepping);
  for (int i = 0; i < 1 + (stepping ? OUTPUTS : 0); i++) {
    put_f64(reply, below(2) ? 1e300 : 1);
  }
  if (declares) {
    put_u32(reply, VARIABLES);
    for (int i = 0; i < VARIABLES; i++) {
      put_u8(reply, below(TYPE_STRING + 1));
      put_u8(reply, i < OUTPUTS ? CAUSALITY_OUTPUT : CAUSALITY_INPUT);
    }
  }
  for (unsigned left = below(4); left > 0; left--) {
    put_random_string(reply);
  }
}

static void damage(Buffer *bytes) {
  if (below(2)) {
    bytes->size = 1 + below((unsigned)bytes->size);
  } else {
    bytes->data[below(bytes->size < 40 ? (unsigned)bytes->size : 40)] = (char)below(256);
  }
}

/* A damaged frame may leave the shim waiting for more, so it is the last. */
static bool send_frame(const Buffer *content) {
  Buffer frame = {0};
  buffer_join(&frame, below(10) ? "" : "noise\xF5\x01", FRAME_MARK, NULL);
  put_block(&frame, content->data, content->size);
  bool last = below(300) == 0;
  if (last) {
    damage(&frame);
  }
  bool sent = fwrite(frame.data, 1, frame.size, stdout) == frame.size && fflush(stdout) == 0;
  buffer_free(&frame);
  return sent && !last;
}

static bool skip_request(void) {
  uint32_t size;
  bool whole = fread(&size, sizeof size, 1, stdin) == 1;
  for (; whole && size > 0; size--) {
    whole = getchar() != EOF;
  }
  return whole;
}

int main(void) {
  seed = (unsigned)atoi(getenv("IMPOSTOR_SEED"));
  Buffer reply = {0};
  put_u32(&reply, PROTOCOL_VERSION);
  for (bool first = true; send_frame(&reply) && skip_request(); first = false) {
    buffer_clear(&reply);
    put_reply(&reply, first);
    if (below(3) == 0) {
      damage(&reply);
    }
  }
  return 0;
}
