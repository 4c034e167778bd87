/*
 * The addresses and the memory of the heap and of the collector's tables. These areas cannot move,
 * but a host may have few addresses to spare. So they start where the system is unlikely to put
 * anything behind them, and are reserved piece by piece. Sizes are those of the heap, in bytes.
 */
#ifndef ECODRIVE_AREAS_H
#define ECODRIVE_AREAS_H

#include <stdbool.h>
#include <stdint.h>

/*
 * The work area must hold a queue of every object, at 4 bytes for every 16 of the heap, and a list
 * of every gap, at 8. TeaVM allows less, and aborts when that is not enough.
 */
enum { WORK_RATIO = 2 };

/* In a part of a 64-bit address space that nothing else uses; false if there is none. */
static bool areas_open_apart(int64_t piece);
/* Wherever the system likes, where there will seldom be room for a second piece. */
static bool areas_open_anywhere(int64_t piece);
/* Provides for a heap of this size, or as near to it as it can; gives the size provided for. */
static int64_t areas_grow(int64_t from, int64_t to);
static void areas_shrink(int64_t from, int64_t to);
static void areas_close(void);

#endif
