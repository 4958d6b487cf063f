/* Runs every function on several threads at once, with small stacks and two locales among them.
 * The argument names a Latin-1 locale. */

#include <locale.h>
#include <pthread.h>
#include <stdio.h>

#include "samples.h"

enum { THREADS = 4, STACK_BYTES = 64 << 10 };

struct work {
  locale_t locale;
  struct call calls[SAMPLES];
  struct answer expected[SAMPLES];
};

static void prepare(struct work *work, const char *locale, int is_latin_1) {
  work->locale = newlocale(LC_CTYPE_MASK, locale, NULL);
  CHECK(work->locale);
  uselocale(work->locale);
  for (size_t index = 0; index < SAMPLES; index++) {
    work->calls[index] = sample(index, is_latin_1);
    work->expected[index] = make_call(&work->calls[index]);
  }
  /* The second sample name is not ASCII, so it converts only if the thread's locale is used. */
  CHECK(work->expected[2 * (FUNCTIONS + LOOKUP_UL)].code == IDN2_OK);
}

static void *repeat(void *argument) {
  const struct work *work = argument;
  uselocale(work->locale);
  for (size_t index = 0; index < SAMPLES; index++) {
    struct answer answer = make_call(&work->calls[index]);
    CHECK(same_answer(&answer, &work->expected[index]));
    free(answer.bytes);
  }
  return NULL;
}

int main(int count, char **arguments) {
  static struct work works[2];
  pthread_t threads[THREADS];
  pthread_attr_t small;
  CHECK(count == 2);
  find_punycode_functions();
  prepare(&works[0], "C.UTF-8", 0);
  prepare(&works[1], arguments[1], 1);
  CHECK(pthread_attr_init(&small) == 0);
  /* This fails where the minimum stack size is larger, and the default size is then used. */
  pthread_attr_setstacksize(&small, STACK_BYTES);
  for (size_t at = 0; at < THREADS; at++) {
    CHECK(pthread_create(&threads[at], &small, repeat, &works[at % 2]) == 0);
  }
  for (size_t at = 0; at < THREADS; at++) CHECK(pthread_join(threads[at], NULL) == 0);
  printf("%d threads gave the same %d answers as one.\n", THREADS, SAMPLES);
  return 0;
}
