#include "areas.h"

#include "system.h"

enum {
  /* A multiple of every system's page. */
  GRANULE = 1 << 16,
  /* The places apart lie 16 GB from each other, from 32 TB on; each area has 4 GB of one. */
  FIRST_PLACE_SHIFT = 45,
  PLACE_SHIFT = 34,
  AREA_SHIFT = 32,
  PLACE_COUNT = 1024,
  PLACES_TRIED = 64
};

/* The heap, or one of the collector's tables, whose size is that of the heap over a ratio. */
typedef struct {
  void **start;
  int64_t ratio;
  size_t pieces;
} Area;

static Area areas[] = {{&teavm_gc_heapAddress, 1, 0},
                       {&teavm_gc_gcStorageAddress, WORK_RATIO, 0},
                       {&teavm_gc_regionsAddress, teavm_gc_regionSize / 2, 0},
                       {&teavm_gc_cardTable, teavm_gc_regionSize, 0}};
enum { AREA_COUNT = sizeof areas / sizeof *areas };

static int64_t heap_piece;

static size_t area_size(const Area *area, int64_t heap_size) {
  return (size_t)((heap_size / area->ratio + (int64_t)sizeof(int64_t)) / GRANULE + 1) * GRANULE;
}

static char *piece_start(const Area *area, size_t piece) {
  return (char *)*area->start + piece * area_size(area, heap_piece);
}

/* How much of the bytes from an offset up to an end lies in the piece of the first. */
static size_t within_piece(const Area *area, size_t offset, size_t end) {
  size_t left = area_size(area, heap_piece) - offset % area_size(area, heap_piece);
  return end - offset < left ? end - offset : left;
}

static void keep_pieces(Area *area, size_t count) {
  while (area->pieces > count) {
    memory_release(piece_start(area, --area->pieces), area_size(area, heap_piece));
  }
}

static void areas_close(void) {
  for (Area *area = areas; area < areas + AREA_COUNT; area++) {
    keep_pieces(area, 0);
    *area->start = NULL;
  }
}

/* A place of 0 leaves the choice to the system. */
static bool areas_open_at(uint64_t place, int64_t piece) {
  heap_piece = piece;
  for (Area *area = areas; area < areas + AREA_COUNT; area++) {
    uint64_t start = place ? place + ((uint64_t)(area - areas) << AREA_SHIFT) : 0;
    *area->start = memory_reserve((void *)(uintptr_t)start, area_size(area, piece));
    if (!*area->start) {
      areas_close();
      return false;
    }
    area->pieces = 1;
  }
  return true;
}

static bool areas_open_apart(int64_t piece) {
  /* The library's own address is random, and differs from that of any other FMU. */
  uint64_t first = (uintptr_t)areas / GRANULE;
  for (uint64_t i = 0; sizeof(void *) == sizeof(uint64_t) && i < PLACES_TRIED; i++) {
    uint64_t place = (first + i) % PLACE_COUNT << PLACE_SHIFT;
    if (areas_open_at((UINT64_C(1) << FIRST_PLACE_SHIFT) + place, piece)) {
      return true;
    }
  }
  return false;
}

static bool areas_open_anywhere(int64_t piece) {
  return areas_open_at(0, piece);
}

static bool area_provide(Area *area, int64_t heap_size) {
  size_t piece = area_size(area, heap_piece);
  size_t end = area_size(area, heap_size);
  for (size_t offset = 0; offset < end; offset += piece) {
    if (offset / piece == area->pieces) {
      if (!memory_reserve(piece_start(area, area->pieces), piece)) {
        return false;
      }
      area->pieces++;
    }
    if (!memory_commit((char *)*area->start + offset, within_piece(area, offset, end))) {
      return false;
    }
  }
  return true;
}

static bool areas_provide(int64_t heap_size) {
  bool provided = true;
  for (Area *area = areas; provided && area < areas + AREA_COUNT; area++) {
    provided = area_provide(area, heap_size);
  }
  return provided;
}

static int64_t areas_grow(int64_t from, int64_t to) {
  while (from < to) {
    int64_t next_boundary = (from / heap_piece + 1) * heap_piece;
    int64_t next = to < next_boundary ? to : next_boundary;
    if (!areas_provide(next)) {
      areas_shrink(next, from);
      break;
    }
    from = next;
  }
  return from;
}

static void areas_shrink(int64_t from, int64_t to) {
  for (Area *area = areas; area < areas + AREA_COUNT; area++) {
    size_t piece = area_size(area, heap_piece);
    size_t kept = area_size(area, to);
    keep_pieces(area, (kept + piece - 1) / piece);
    if (kept % piece != 0 && kept < area_size(area, from)) {
      memory_decommit((char *)*area->start + kept, within_piece(area, kept, area_size(area, from)));
    }
  }
}
