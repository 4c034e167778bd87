#include "heap.h"

#include "areas.h"
#include "system.h"

enum {
  MB = 1 << 20,
  SMALLEST_HEAP_MB = 4,
  /* The collector counts bytes in 32 bits. */
  LARGEST_HEAP_MB = 2000,
  LARGEST_ARRAY = 1 << 30,
  PIECE_MB = 32,
  /* For a heap that is unlikely to get a second piece. With its tables, that is under 256 MB. */
  LONE_PIECE_MB = 128,
  MOST_STATIC_ROOTS = 1 << 12
};

/* Their count, and then the address of each static field that holds an object. */
static void **static_roots[1 + MOST_STATIC_ROOTS];

static void heap_close(void) {
  areas_close();
}

/* What the user has set, within its range; 0 for nothing. */
static int64_t heap_setting_mb(void) {
  char text[8] = "";
  read_environment("ECODRIVE_HEAP_MB", text, sizeof text);
  int64_t limit = 0;
  for (const char *digit = text; *digit; digit++) {
    if (*digit < '0' || *digit > '9') {
      return 0;
    }
    limit = 10 * limit + (*digit - '0');
  }
  if (limit > LARGEST_HEAP_MB) {
    return LARGEST_HEAP_MB;
  }
  return limit > 0 && limit < SMALLEST_HEAP_MB ? SMALLEST_HEAP_MB : limit;
}

static bool heap_open(void) {
  int64_t setting = heap_setting_mb();
  int64_t limit = setting ? setting : LARGEST_HEAP_MB;
  teavm_gc_minAvailableBytes = SMALLEST_HEAP_MB * MB;
  teavm_gc_maxAvailableBytes = limit * MB;
  teavm_gc_staticRoots = static_roots;
  bool opened = areas_open_apart((limit < PIECE_MB ? limit : PIECE_MB) * MB);
  for (int64_t mb = setting ? setting : LONE_PIECE_MB; !opened && mb >= SMALLEST_HEAP_MB; mb /= 2) {
    opened = areas_open_anywhere(mb * MB);
  }
  if (opened && heap_grant(teavm_gc_minAvailableBytes) == teavm_gc_minAvailableBytes) {
    teavm_gc_resizeHeap(teavm_gc_minAvailableBytes);
    return true;
  }
  areas_close();
  return false;
}

/* The size that the heap may take: the one asked for, unless the system refuses the memory. */
static int64_t heap_grant(int64_t size) {
  return size > teavm_gc_availableBytes ? areas_grow(teavm_gc_availableBytes, size) : size;
}

static void teavm_gc_resizeHeap(int64_t size) {
  if (size < teavm_gc_availableBytes) {
    areas_shrink(teavm_gc_availableBytes, size);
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
