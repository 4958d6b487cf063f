#define _GNU_SOURCE
#include "calls.h"

#include <dlfcn.h>
#include <idn2.h>
#include <stdlib.h>
#include <wchar.h>

/* Debian's libidn2 has only the old forms, and does not let a new program link to them. */
static int (*encode)(const uint32_t *, size_t, char *, size_t *);
static int (*decode)(const char *, size_t, uint32_t *, size_t *);
static int (*old_encode)(size_t, const uint32_t *, size_t *, char *);
static int (*old_decode)(size_t, const char *, size_t *, uint32_t *);

void find_punycode_functions(void) {
  encode = dlvsym(RTLD_DEFAULT, "idn2_punycode_encode", "IDN2_2.3.5");
  decode = dlvsym(RTLD_DEFAULT, "idn2_punycode_decode", "IDN2_2.3.5");
  old_encode = dlvsym(RTLD_DEFAULT, "_idn2_punycode_encode", "IDN2_0.0.0");
  old_decode = dlvsym(RTLD_DEFAULT, "_idn2_punycode_decode", "IDN2_0.0.0");
  CHECK(old_encode && old_decode);
}

void *allocate(size_t size) {
  void *block = NULL;
  CHECK(posix_memalign(&block, sizeof block, size ? size : 1) == 0);
  return block;
}

int reads_utf32(enum function f) {
  return f == TO_ASCII_4Z || f == TO_ASCII_4I || f == TO_ASCII_4I2 || f == TO_UNICODE_4Z4Z ||
         f == TO_UNICODE_44I || f == PUNYCODE_ENCODE || f == OLD_PUNYCODE_ENCODE;
}

static int call_allocating(const struct call *c, void *output) {
  const uint8_t *a_label = (const uint8_t *)c->a_label;
  switch (c->function) {
    case LOOKUP_U8: return idn2_lookup_u8(c->input, output, c->flags);
    case LOOKUP_UL: return idn2_lookup_ul(c->input, output, c->flags);
    case TO_ASCII_8Z: return idn2_to_ascii_8z(c->input, output, c->flags);
    case TO_ASCII_LZ: return idn2_to_ascii_lz(c->input, output, c->flags);
    case TO_ASCII_4Z: return idn2_to_ascii_4z(c->input, output, c->flags);
    case TO_ASCII_4I2: return idn2_to_ascii_4i2(c->input, c->size / 4, output, c->flags);
    case REGISTER_U8: return idn2_register_u8(c->input, a_label, output, c->flags);
    case REGISTER_UL: return idn2_register_ul(c->input, c->a_label, output, c->flags);
    case TO_UNICODE_8Z8Z: return idn2_to_unicode_8z8z(c->input, output, c->flags);
    case TO_UNICODE_8ZLZ: return idn2_to_unicode_8zlz(c->input, output, c->flags);
    case TO_UNICODE_LZLZ: return idn2_to_unicode_lzlz(c->input, output, c->flags);
    case TO_UNICODE_8Z4Z: return idn2_to_unicode_8z4z(c->input, output, c->flags);
    default: return idn2_to_unicode_4z4z(c->input, output, c->flags);
  }
}

static struct answer answer_allocated(const struct call *call) {
  struct answer answer = {0};
  int is_wide = call->function == TO_UNICODE_8Z4Z || call->function == TO_UNICODE_4Z4Z;
  void *output = &answer;
  answer.code = call_allocating(call, call->room < 0 ? NULL : &output);
  answer.output = output == &answer ? UNTOUCHED : output ? WRITTEN : NULLED;
  if (answer.output == WRITTEN) {
    answer.bytes = output;
    answer.size = is_wide ? 4 * wcslen(output) : strlen(output);
  }
  return answer;
}

static int call_filling(const struct call *c, void *output, size_t *length) {
  enum function f = c->function;
  size_t units = reads_utf32(f) ? c->size / 4 : c->size;
  if (f == TO_ASCII_4I) return idn2_to_ascii_4i(c->input, units, output, c->flags);
  if (f == TO_UNICODE_44I) return idn2_to_unicode_44i(c->input, units, output, length, c->flags);
  if (f == PUNYCODE_ENCODE && encode) return encode(c->input, units, output, length);
  if (f == PUNYCODE_DECODE && decode) return decode(c->input, units, output, length);
  if (reads_utf32(f)) return old_encode(units, c->input, length, output);
  return old_decode(units, c->input, length, output);
}

/* The buffer has just the promised size, so that valgrind sees a write past it. */
static struct answer answer_filled(const struct call *call, size_t room, size_t unit) {
  struct answer answer = {.length = room};
  void *buffer = call->room < 0 ? NULL : memset(allocate(room * unit), 0, room * unit);
  answer.code = call_filling(call, buffer, &answer.length);
  if (answer.code == IDN2_OK && buffer) {
    answer.output = WRITTEN;
    answer.bytes = buffer;
    answer.size = room * unit;
  } else {
    free(buffer);
  }
  return answer;
}

struct answer make_call(const struct call *call) {
  size_t room = call->room < 0 ? 0 : (size_t)call->room;
  switch (call->function) {
    case TO_ASCII_4I: return answer_filled(call, IDN2_LABEL_MAX_LENGTH + 1, 1);
    case PUNYCODE_ENCODE:
    case OLD_PUNYCODE_ENCODE: return answer_filled(call, room, 1);
    case TO_UNICODE_44I:
    case PUNYCODE_DECODE:
    case OLD_PUNYCODE_DECODE: return answer_filled(call, room, 4);
    default: return answer_allocated(call);
  }
}

int same_answer(const struct answer *a, const struct answer *b) {
  return a->code == b->code && a->length == b->length && a->output == b->output &&
         a->size == b->size && (a->size == 0 || memcmp(a->bytes, b->bytes, a->size) == 0);
}
