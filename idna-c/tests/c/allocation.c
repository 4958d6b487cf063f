/* Makes each allocation of each call fail in turn. The call must give IDN2_MALLOC and leak nothing. */

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <malloc.h>
#include <stdio.h>

#include "samples.h"

void *__libc_malloc(size_t size);

/* Allocations are counted from 1, so none fails while `failing` is 0. */
static size_t made, failing;

void *malloc(size_t size) {
  if (++made != failing) return __libc_malloc(size);
  errno = ENOMEM;
  return NULL;
}

static size_t bytes_in_use(void) {
  struct mallinfo2 info = mallinfo2();
  return info.uordblks + info.hblkhd;
}

/* Returns how many allocations the call makes. */
static size_t fail_each_allocation(const struct call *call) {
  /* The first call may load a converter, which libc keeps. */
  free(make_call(call).bytes);
  made = 0;
  struct answer expected = make_call(call);
  size_t count = made, in_use = bytes_in_use();
  for (failing = 1; failing <= count; failing++) {
    made = 0;
    struct answer answer = make_call(call);
    CHECK(answer.code == IDN2_MALLOC && answer.output == UNTOUCHED);
    CHECK(bytes_in_use() == in_use);
  }
  failing = 0;
  free(expected.bytes);
  return count;
}

static void a_null_output_needs_no_memory(void) {
  made = 0;
  CHECK(idn2_to_ascii_8z("B\303\274cher.de", NULL, 0) == IDN2_OK);
  CHECK(idn2_to_unicode_8z8z("xn--bcher-kva.de", NULL, 0) == IDN2_OK);
  CHECK(idn2_register_u8(NULL, (const uint8_t *)"xn--bcher-kva", NULL, 0) == IDN2_OK);
  CHECK(made == 0);
}

int main(void) {
  size_t failures[FUNCTIONS] = {0}, total = 0;
  CHECK(setlocale(LC_ALL, ""));
  find_punycode_functions();
  for (size_t index = 0; index < SAMPLES; index++) {
    struct call call = sample(index, strcmp(nl_langinfo(CODESET), "ISO-8859-1") == 0);
    failures[call.function] += fail_each_allocation(&call);
    free((void *)call.input);
  }
  for (size_t function = 0; function < FUNCTIONS; function++) {
    CHECK(failures[function] > 0);
    total += failures[function];
  }
  a_null_output_needs_no_memory();
  printf("Each of %zu failed allocations gave IDN2_MALLOC.\n", total);
  return 0;
}
