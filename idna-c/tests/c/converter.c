/* Makes each allocation fail in turn while glibc loads the converter for the locale's encoding, which
 * allocation.c leaves out. Each failure gets a new process, since glibc keeps what it has loaded.
 *
 * The call may give an error other than IDN2_MALLOC, because iconv_open does not always say that
 * memory ran out. It may leave blocks that glibc allocated, but none that the library did. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <idn2.h>
#include <locale.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

/* Allocations are counted from 1, so none fails while `failing` is 0. */
static size_t made, failing;

/* Each block that was allocated while `failing` was set and is still in use. */
static struct { void *block, *caller; } blocks[4096];

static int fails(void) {
  if (failing == 0 || ++made != failing) return 0;
  errno = ENOMEM;
  return 1;
}

static void *record(void *block, void *caller) {
  if (failing == 0 || block == NULL) return block;
  CHECK(made < sizeof blocks / sizeof *blocks);
  blocks[made].block = block;
  blocks[made].caller = caller;
  return block;
}

static void forget(const void *block) {
  for (size_t index = 0; index <= made; index++) {
    if (blocks[index].block == block) blocks[index].block = NULL;
  }
}

void *malloc(size_t size) {
  return fails() ? NULL : record(__libc_malloc(size), __builtin_return_address(0));
}

void *calloc(size_t count, size_t size) {
  return fails() ? NULL : record(__libc_calloc(count, size), __builtin_return_address(0));
}

void *realloc(void *block, size_t size) {
  if (fails()) return NULL;
  forget(block);
  return record(__libc_realloc(block, size), __builtin_return_address(0));
}

void free(void *block) {
  forget(block);
  __libc_free(block);
}

static size_t blocks_left_by_the_library(void) {
  size_t count = 0;
  for (size_t index = 0; index <= made; index++) {
    Dl_info caller;
    if (blocks[index].block == NULL) continue;
    CHECK(dladdr(blocks[index].caller, &caller));
    if (strstr(caller.dli_fname, "libidn2")) count++;
  }
  return count;
}

/* These are the exit statuses of the child, apart from the 1 of a failed CHECK. */
enum outcome { NOTHING_FAILED = 2, RECOVERED, GAVE_MALLOC, GAVE_ANOTHER_ERROR, OUTCOMES };

static enum outcome call_with_failure(size_t allocation) {
  char *unicode = NULL;
  failing = allocation;
  int code = idn2_to_unicode_lzlz("xn--bcher-kva.de", &unicode, 0);
  failing = 0;
  if (code == IDN2_OK) {
    /* The library allocated the result, so counting it here shows that a leak would be counted. */
    CHECK(strcmp(unicode, "b\374cher.de") == 0 && blocks_left_by_the_library() == 1);
    idn2_free(unicode);
  }
  CHECK(blocks_left_by_the_library() == 0);
  if (made < allocation) return NOTHING_FAILED;
  if (code == IDN2_OK) return RECOVERED;
  if (code == IDN2_MALLOC) return GAVE_MALLOC;
  CHECK(code == IDN2_ICONV_FAIL || code == IDN2_ENCODING_ERROR);
  return GAVE_ANOTHER_ERROR;
}

int main(void) {
  size_t counts[OUTCOMES] = {0};
  CHECK(setlocale(LC_ALL, ""));
  for (size_t allocation = 1; counts[NOTHING_FAILED] == 0; allocation++) {
    int status;
    pid_t child = fork();
    if (child == 0) _exit(call_with_failure(allocation));
    CHECK(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    CHECK(WEXITSTATUS(status) >= NOTHING_FAILED && WEXITSTATUS(status) < OUTCOMES);
    counts[WEXITSTATUS(status)]++;
  }
  CHECK(counts[GAVE_MALLOC] > 0);
  printf("While the converter loaded, %zu failed allocations gave IDN2_MALLOC, %zu another error and %zu no error.\n",
         counts[GAVE_MALLOC], counts[GAVE_ANOTHER_ERROR], counts[RECOVERED]);
  return 0;
}
