/*
 * What the generated code needs before it starts. This takes the place of the parts of TeaVM's
 * runtime that are written for a program of its own: those set the locale and a signal handler,
 * print, abort, and never give their memory back.
 */
#ifndef ECODRIVE_TEAVM_PORT_H
#define ECODRIVE_TEAVM_PORT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"
#include "operations.h"
#include "system.h"

#define TEAVM_USE_SETJMP 1
#define TEAVM_OBFUSCATED 1
#define TEAVM_UNREACHABLE UNREACHABLE();

#define char16_t uint16_t
#if defined(_MSC_VER)
#define alignas(bytes) __declspec(align(bytes))
#elif !defined(alignas)
#define alignas(bytes) _Alignas(bytes)
#endif

/* A ByteBuffer reads and writes its numbers at any offset. */
typedef ANY_ALIGNMENT int16_t unaligned_int16_t;
typedef ANY_ALIGNMENT uint16_t unaligned_char16_t;
typedef ANY_ALIGNMENT int32_t unaligned_int32_t;
typedef ANY_ALIGNMENT int64_t unaligned_int64_t;
typedef ANY_ALIGNMENT float unaligned_float;
typedef ANY_ALIGNMENT double unaligned_double;

/* Java's frames need no unwinding, and the signal mask is the host's. */
#if defined(__MINGW64__) && !defined(__aarch64__)
#undef setjmp
#define setjmp(buffer) _setjmp(buffer, NULL)
#elif defined(__APPLE__)
#define setjmp _setjmp
#define longjmp _longjmp
#endif

/* See runtime.c. */
static NEVER_RETURNS void runtime_halt(void);
static uintptr_t stack_limit;
#define abort runtime_halt

static RARELY_CALLED NEVER_RETURNS void raise_fault(Fault fault) {
  bridge_raise(fault);
  runtime_halt();
}

#define CHECK_STACK()                   \
  if (STACK_POSITION() < stack_limit) { \
    raise_fault(FAULT_STACK_FULL);      \
  }

/* See heap.c. */
#define teavm_gc_regionSize INT32_C(2048)
static void *teavm_gc_heapAddress;
static void *teavm_gc_gcStorageAddress;
static void *teavm_gc_regionsAddress;
static void *teavm_gc_cardTable;
static int32_t teavm_gc_gcStorageSize;
static int32_t teavm_gc_regionMaxCount;
static int64_t teavm_gc_availableBytes;
static int64_t teavm_gc_minAvailableBytes;
static int64_t teavm_gc_maxAvailableBytes;
static void ***teavm_gc_staticRoots;
static void teavm_gc_resizeHeap(int64_t size);
static void teavm_registerStaticGcRoots(void ***roots, int count);
static void teavm_outOfMemory(void);
static int64_t heap_grant(int64_t size);
static void heap_check_array(void *type, int32_t length);
static void *heap_clone_array(void *array);
static void *heap_allocate_nested(void *type, const int32_t lengths[], int32_t depth);

/* A file of the Java code, in the table of resources.c. */
typedef struct {
  const char *name;
  int32_t size;
  const unsigned char *content;
} Resource;

#define teavm_currentTimeMillis() (system_nanoseconds() / 1000000)
#define teavm_currentTimeNano() system_nanoseconds()

/* The constants are distinct already, and nothing else is interned. */
#define teavm_registerString(string) \
  ((string)->characters->parent.header = TEAVM_PACK_CLASS(teavm_charArrayClass) | INT32_MIN, string)
#define teavm_stringHashtableCurrent() NULL

#define NOTHING(...) ((void)0)
#define teavm_stringHashtableRewind NOTHING
#define teavm_stringHashtableNext NOTHING
#define teavm_stringHashtableDelete NOTHING
#define teavm_stringHashtableUpdateRef NOTHING
#define teavm_initStaticGcRoots NOTHING
#define teavm_waitFor NOTHING
#define teavm_printInt NOTHING
#define teavm_printString NOTHING
#define teavm_printWString NOTHING
#define teavm_gc_allocate NOTHING
#define teavm_gc_assertFree NOTHING
#define teavm_gc_defragCompleted NOTHING
#define teavm_gc_defragStarted NOTHING
#define teavm_gc_free NOTHING
#define teavm_gc_gcCompleted NOTHING
#define teavm_gc_gcStarted NOTHING
#define teavm_gc_mark NOTHING
#define teavm_gc_markCompleted NOTHING
#define teavm_gc_markStarted NOTHING
#define teavm_gc_move NOTHING
#define teavm_gc_reportDirtyRegion NOTHING
#define teavm_gc_sweepCompleted NOTHING
#define teavm_gc_sweepStarted NOTHING

#endif
