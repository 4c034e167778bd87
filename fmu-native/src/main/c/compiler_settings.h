/*
 * What the generated code needs of a compiler, so that it gives Java's results whatever options a
 * host compiles it with: integers that wrap, no aliasing by type, and no fused multiply-add.
 */
#ifndef ECODRIVE_COMPILER_SETTINGS_H
#define ECODRIVE_COMPILER_SETTINGS_H

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || __FLT_EVAL_METHOD__ == 2
#error "This FMU needs IEEE 754 doubles: turn fast math off, and on x86 use -mfpmath=sse -msse2."
#endif

/* This promises -fwrapv -fno-strict-aliasing -ffp-contract=off. */
#ifndef ECODRIVE_JAVA_ARITHMETIC
#if defined(__clang__)
/* Clang has no pragma for the first two, and only its optimiser would mind. */
#pragma clang optimize off
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("wrapv", "no-strict-aliasing", "fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#else
#pragma STDC FP_CONTRACT OFF
#endif
#endif

/* See ColdCode.java. An older GCC forgets the other options where it sees this attribute. */
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE__)
#define COLD_CODE __attribute__((optimize("Og", "wrapv", "no-strict-aliasing", "fp-contract=off")))
#else
#define COLD_CODE
#endif

/* Not every model uses every function for files. */
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wunused-function"
#endif

#if defined(_WIN32)
#define WIN32_LEAN_AND_MEAN
#define NOGDI
#define NOUSER
#define NOMINMAX
#elif !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

/* With 32 bits, a large inode's number or a date after 2038 would make a file unreadable. */
#if __SIZEOF_POINTER__ == 4 && !defined(_WIN32) && !defined(_FILE_OFFSET_BITS)
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64
#endif

#if defined(__GNUC__)
#define ANY_ALIGNMENT __attribute__((aligned(1)))
#define RARELY_CALLED __attribute__((cold, noinline))
#define NEVER_RETURNS __attribute__((noreturn))
#define UNREACHABLE() __builtin_unreachable()
#define STACK_POSITION() ((uintptr_t)__builtin_frame_address(0))
#elif defined(_MSC_VER)
#include <intrin.h>
#define ANY_ALIGNMENT
#define RARELY_CALLED __declspec(noinline)
#define NEVER_RETURNS __declspec(noreturn)
#define UNREACHABLE() __assume(0)
#define STACK_POSITION() ((uintptr_t)_AddressOfReturnAddress())
#else
#define ANY_ALIGNMENT
#define RARELY_CALLED
#define NEVER_RETURNS
#define UNREACHABLE() ((void)0)
#define STACK_POSITION() ((uintptr_t)(&(char){0}))
#endif

#endif
