/* Prints two lines about the library. Then it reads calls from its standard input, makes them, and
 * prints a line for each. The differential test runs it on both libraries.
 *
 * A call is five numbers of 32 bits and two strings: the function, the flags, the size of the
 * output buffer, the sizes of the input and the A-label (-1 for NULL), and their bytes. */

#include <idn2.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include "calls.h"

/* The block has no byte to spare, so that valgrind sees a read past it. */
static void *read_string(int32_t size, size_t terminator) {
  if (size < 0) return NULL;
  char *string = allocate((size_t)size + terminator);
  CHECK(fread(string, 1, (size_t)size, stdin) == (size_t)size);
  memset(string + size, 0, terminator);
  return string;
}

static size_t terminator_of(enum function f) {
  if (f == TO_ASCII_4Z || f == TO_UNICODE_4Z4Z) return 4;
  return reads_utf32(f) || f == PUNYCODE_DECODE || f == OLD_PUNYCODE_DECODE ? 0 : 1;
}

/* Zeros at the end of a buffer are left out. */
static void print_answer(const struct answer *answer) {
  const unsigned char *bytes = answer->bytes;
  size_t size = answer->size;
  while (size > 0 && bytes[size - 1] == 0) size--;
  printf("%d %zu %d ", answer->code, answer->length, (int)answer->output);
  for (size_t at = 0; at < size; at++) {
    if (bytes[at] > ' ' && bytes[at] <= '~' && bytes[at] != '%') {
      putchar_unlocked(bytes[at]);
    } else {
      putchar_unlocked('%');
      putchar_unlocked("0123456789ABCDEF"[bytes[at] / 16]);
      putchar_unlocked("0123456789ABCDEF"[bytes[at] % 16]);
    }
  }
  putchar_unlocked('\n');
}

/* Prints the message for an unknown code, which shows which library was loaded. Then prints the
 * name of each code, which must be the same in both libraries. */
static void print_library(void) {
  puts(idn2_strerror(1));
  for (int code = -400; code <= 1; code++) printf("%s ", idn2_strerror_name(code));
  putchar('\n');
}

int main(void) {
  int32_t head[5];
  CHECK(setlocale(LC_ALL, ""));
  find_punycode_functions();
  print_library();
  while (fread(head, sizeof head, 1, stdin) == 1) {
    enum function function = (enum function)head[0];
    void *input = read_string(head[3], terminator_of(function));
    char *a_label = read_string(head[4], 1);
    struct call call = {function, head[1], head[2], input, input ? (size_t)head[3] : 0, a_label};
    struct answer answer = make_call(&call);
    print_answer(&answer);
    idn2_free(answer.bytes);
    free(input);
    free(a_label);
  }
  return 0;
}
