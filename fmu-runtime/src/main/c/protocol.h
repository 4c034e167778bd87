/*
 * What the shim and the worker say to each other. The Java side is worker/Operation.java.
 *
 * Numbers are little-endian. A block is a u32 length and that many bytes; a string is a block that
 * ends in NUL. Integers and Booleans travel as f64.
 *
 *   request  a block: u32 instance, then operations, which run until one fails
 *   frame    FRAME_MARK and a block. The JVM's own output may stand between frames.
 *            The first holds the u32 PROTOCOL_VERSION; an empty one says "still working".
 *   reply    a frame: u32 count of messages, each u8 status, string category, string text;
 *            u8 succeeded; u8 stepping; f64 time; if stepping, an f64 for each output;
 *            then the results of the operations
 */
#ifndef ECODRIVE_PROTOCOL_H
#define ECODRIVE_PROTOCOL_H

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "The shim supports only little-endian machines."
#endif

#define PROTOCOL_VERSION 1u
#define LARGEST_BLOCK (1u << 30)

/* No text holds these bytes, and none of them occurs twice. */
#define FRAME_MARK "\xF5\x01\xEC\x02\xD7\x03\xFE\x04"
#define FRAME_MARK_SIZE 8

typedef enum {
  OP_INSTANTIATE,      /* string guid -> u32 count, and u8 type, u8 causality for each variable */
  OP_FREE,             /* */
  OP_SET_DIRECTORY,    /* string */
  OP_SET_LOGGING,      /* u8 on, u32 count, a string for each category */
  OP_SETUP_EXPERIMENT, /* f64 start, f64 stop */
  OP_ENTER_INITIALIZATION,
  OP_EXIT_INITIALIZATION,
  OP_TERMINATE,
  OP_RESET,
  OP_SET,        /* u8 type, u32 reference, f64 or string */
  OP_GET,        /* u8 type, u32 reference -> f64 or string */
  OP_STEP,       /* f64 time, f64 size */
  OP_GET_STATE,  /* -> block */
  OP_SET_STATE,  /* block */
  OP_CHECK_STATE /* block */
} Operation;

typedef enum { TYPE_REAL, TYPE_INTEGER, TYPE_BOOLEAN, TYPE_STRING } ValueType;
typedef enum { CAUSALITY_PARAMETER, CAUSALITY_INPUT, CAUSALITY_OUTPUT } Causality;

#endif
