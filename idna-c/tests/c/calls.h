/* Calls any conversion function by its number, and records its results. The tests share this. */

#ifndef CALLS_H
#define CALLS_H

#include <stddef.h>

#include "check.h"

/* `Function` in ../differential/call.rs has the same order. */
enum function {
  LOOKUP_U8, LOOKUP_UL, TO_ASCII_8Z, TO_ASCII_LZ, TO_ASCII_4Z, TO_ASCII_4I, TO_ASCII_4I2,
  REGISTER_U8, REGISTER_UL,
  TO_UNICODE_8Z8Z, TO_UNICODE_8ZLZ, TO_UNICODE_LZLZ, TO_UNICODE_8Z4Z, TO_UNICODE_4Z4Z, TO_UNICODE_44I,
  PUNYCODE_ENCODE, PUNYCODE_DECODE, OLD_PUNYCODE_ENCODE, OLD_PUNYCODE_DECODE,
  FUNCTIONS
};

struct call {
  enum function function;
  int flags;
  /* The number of units in the output buffer. If it is negative, the output is NULL. */
  long room;
  /* Terminated if the function needs that, or NULL. The size is in bytes, without the terminator. */
  const void *input;
  size_t size;
  const char *a_label;
};

struct answer {
  int code;
  /* The length that the function left in its argument, if it has one. */
  size_t length;
  enum { UNTOUCHED, NULLED, WRITTEN } output;
  /* From malloc, if the output was written. */
  void *bytes;
  size_t size;
};

/* Call this first. */
void find_punycode_functions(void);

int reads_utf32(enum function function);
struct answer make_call(const struct call *call);
int same_answer(const struct answer *a, const struct answer *b);

/* Allocates a block, or ends the test. It does not call malloc, so allocation.c cannot make it fail. */
void *allocate(size_t size);

#endif
