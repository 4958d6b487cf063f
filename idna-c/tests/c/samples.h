/* Calls that reach every function with short and long names, for allocation.c and threads.c. */

#ifndef SAMPLES_H
#define SAMPLES_H

#include <idn2.h>
#include <stdlib.h>

#include "calls.h"

/* Each name is `head`, followed by `times` copies of `unit`. Only the marks are outside Latin-1. */
static const struct {
  const wchar_t *head, *unit;
  size_t times;
} NAMES[] = {
    {L"example.com", L"", 0},
    {L"B\u00FCcher.de", L"", 0},
    {L"b\u00FCcher", L"", 0},
    {L"xn--bcher-kva.de", L"", 0},
    {L"xn--bcher-kva", L".xn--tda", 100},
    {L"tda", L"a", 3000},
    {L"\u00FC", L"\u00AD", 3000},
    {L"", L"\u00FC", 3000},
    {L"", L"u\u0308", 50},
    {L"a", L"\u0301\u0323", 3000},
};

enum { NAME_COUNT = sizeof NAMES / sizeof *NAMES, SAMPLES = NAME_COUNT * FUNCTIONS * 2 };

static size_t put_unit(void *text, size_t size, wchar_t c, enum function function, int is_latin_1) {
  int reads_locale = function == LOOKUP_UL || function == TO_ASCII_LZ || function == REGISTER_UL ||
                     function == TO_UNICODE_LZLZ;
  unsigned char *end = (unsigned char *)text + size;
  if (reads_utf32(function)) {
    memcpy(end, &c, 4);
    return size + 4;
  }
  if (c < 0x80 || (reads_locale && is_latin_1 && c < 0x100)) {
    end[0] = (unsigned char)c;
    return size + 1;
  }
  end[0] = (unsigned char)(0xC0 | c >> 6);
  end[1] = (unsigned char)(0x80 | (c & 0x3F));
  return size + 2;
}

/* Makes sample number `index`, whose input the caller releases. */
static struct call sample(size_t index, int is_latin_1) {
  enum function function = (enum function)(index / 2 % FUNCTIONS);
  size_t name = index / 2 / FUNCTIONS;
  size_t size = 0;
  size_t capacity = 4 * (20 + 8 * NAMES[name].times);
  void *text = memset(allocate(capacity), 0, capacity);
  for (size_t time = 0; time <= NAMES[name].times; time++) {
    for (const wchar_t *c = time ? NAMES[name].unit : NAMES[name].head; *c; c++) {
      size = put_unit(text, size, *c, function, is_latin_1);
    }
  }
  return (struct call){function, index % 2 ? IDN2_NO_TR46 | IDN2_NFC_INPUT : 0, 9000, text, size, NULL};
}

#endif
