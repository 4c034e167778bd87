#include "heap.h"

#include "system.h"

enum {
  MB = 1 << 20,
  SMALLEST_HEAP_MB = 4,
  /* The collector counts bytes in 32 bits. */
  LARGEST_HEAP_MB = 2000,
  LARGEST_ARRAY = 1 << 30,
  /* A multiple of every system's page. */
  GRANULE = 1 << 16,
  MOST_STATIC_ROOTS = 1 << 12
};

/* The heap, or one of the collector's tables, whose size is that of the heap over a ratio. */
typedef struct {
  void **start;
  int64_t ratio;
} Area;

/*
 * The work area must hold a queue of every object, at 4 bytes for every 16 of the heap, and a list
 * of every gap, at 8. TeaVM allows less, and aborts when that is not enough.
 */
enum { WORK_RATIO = 2 };

static const Area AREAS[] = {{&teavm_gc_heapAddress, 1},
                             {&teavm_gc_gcStorageAddress, WORK_RATIO},
                             {&teavm_gc_regionsAddress, teavm_gc_regionSize / 2},
                             {&teavm_gc_cardTable, teavm_gc_regionSize}};
enum { AREA_COUNT = sizeof AREAS / sizeof *AREAS };

/* Their count, and then the address of each static field that holds an object. */
static void **static_roots[1 + MOST_STATIC_ROOTS];

static size_t area_size(const Area *area, int64_t heap_size) {
  return (size_t)((heap_size / area->ratio + sizeof(int64_t)) / GRANULE + 1) * GRANULE;
}

static void heap_close(void) {
  for (const Area *area = AREAS; area < AREAS + AREA_COUNT; area++) {
    if (*area->start) {
      memory_release(*area->start, area_size(area, teavm_gc_maxAvailableBytes));
      *area->start = NULL;
    }
  }
}

static bool heap_reserve(int64_t size) {
  teavm_gc_maxAvailableBytes = size;
  for (const Area *area = AREAS; area < AREAS + AREA_COUNT; area++) {
    *area->start = memory_reserve(area_size(area, size));
    if (!*area->start) {
      heap_close();
      return false;
    }
  }
  return true;
}

static int64_t heap_limit_mb(void) {
  char text[8] = "";
  read_environment("ECODRIVE_HEAP_MB", text, sizeof text);
  int64_t limit = 0;
  for (const char *digit = text; *digit; digit++) {
    if (*digit < '0' || *digit > '9') {
      return LARGEST_HEAP_MB;
    }
    limit = 10 * limit + (*digit - '0');
  }
  if (limit == 0 || limit > LARGEST_HEAP_MB) {
    return LARGEST_HEAP_MB;
  }
  return limit < SMALLEST_HEAP_MB ? SMALLEST_HEAP_MB : limit;
}

static bool heap_open(void) {
  teavm_gc_minAvailableBytes = SMALLEST_HEAP_MB * MB;
  teavm_gc_staticRoots = static_roots;
  /* A host may have a limit on its addresses, and needs some for itself. */
  for (int64_t size = heap_limit_mb(); size >= SMALLEST_HEAP_MB; size /= 4) {
    if (heap_reserve(size * MB)) {
      teavm_gc_resizeHeap(heap_grant(teavm_gc_minAvailableBytes));
      if (teavm_gc_availableBytes > 0) {
        return true;
      }
      heap_close();
    }
  }
  return false;
}

/* The size that the heap may take: the one asked for, unless the system refuses the memory. */
static int64_t heap_grant(int64_t size) {
  for (const Area *area = AREAS; area < AREAS + AREA_COUNT; area++) {
    if (size > teavm_gc_availableBytes && !memory_commit(*area->start, area_size(area, size))) {
      return teavm_gc_availableBytes;
    }
  }
  return size;
}

static void teavm_gc_resizeHeap(int64_t size) {
  for (const Area *area = AREAS; area < AREAS + AREA_COUNT; area++) {
    size_t kept = area_size(area, size);
    size_t held = area_size(area, teavm_gc_availableBytes);
    if (kept < held) {
      memory_decommit((char *)*area->start + kept, held - kept);
    }
  }
  teavm_gc_availableBytes = size;
  teavm_gc_gcStorageSize = (int32_t)(size / WORK_RATIO);
  teavm_gc_regionMaxCount = (int32_t)(size / teavm_gc_regionSize) + 1;
}

static void heap_trim(void) {
  if (teavm_gc_availableBytes > teavm_gc_minAvailableBytes) {
    teavm_gc_collectFull();
  }
}

static void teavm_registerStaticGcRoots(void ***roots, int count) {
  intptr_t known = (intptr_t)static_roots[0];
  if (known + count > MOST_STATIC_ROOTS) {
    runtime_halt();
  }
  for (int i = 0; i < count; i++) {
    static_roots[1 + known + i] = roots[i];
  }
  static_roots[0] = (void **)(known + count);
}

/* The search for room has used up the list of gaps, which a collection writes again. */
static void teavm_outOfMemory(void) {
  teavm_gc_collectFull();
  raise_fault(FAULT_HEAP_FULL);
}

static int64_t item_size(const TeaVM_Class *array_type) {
  return teavm_primitiveKind(array_type->itemType) ? array_type->itemType->size
                                                   : (int64_t)sizeof(void *);
}

/* TeaVM checks neither the sign of a length nor the overflow of its size. */
static void heap_check_array(void *type, int32_t length) {
  if (length < 0 || length * item_size(type) > LARGEST_ARRAY) {
    raise_fault(length < 0 ? FAULT_NEGATIVE_SIZE : FAULT_HEAP_FULL);
  }
}

/* TeaVM's own version copies a pointer's worth for each item, and so writes past an int[]. */
static void *heap_clone_array(void *array) {
  TeaVM_Class *type = TEAVM_CLASS_OF(array);
  void *copy = meth_otr_Allocator_allocateArray(type, TEAVM_ARRAY_LENGTH(array));
  size_t size = (size_t)item_size(type);
  size_t start = (sizeof(TeaVM_Array) + size - 1) / size * size;
  memcpy((char *)copy + start, (char *)array + start, size * (size_t)TEAVM_ARRAY_LENGTH(array));
  return copy;
}

/* TeaVM's own version lets a collection free the outer array while the rows are being made. */
static void *heap_allocate_nested(void *type, const int32_t lengths[], int32_t depth) {
  void *array = meth_otr_Allocator_allocateArray(type, lengths[0]);
  TEAVM_ALLOC_STACK(1);
  TEAVM_GC_ROOT(0, array);
  for (int32_t i = 0; depth > 1 && i < lengths[0]; i++) {
    void *row = heap_allocate_nested(((TeaVM_Class *)type)->itemType, lengths + 1, depth - 1);
    TEAVM_ARRAY_AT(array, void *, i) = row;
    teavm_gc_writeBarrier(array);
  }
  TEAVM_RELEASE_STACK;
  return array;
}
