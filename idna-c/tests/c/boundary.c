/* Tests that cannot be differential, because libidn2 would crash or has no such function. */

#define _GNU_SOURCE
#include <idn2.h>
#include <locale.h>
#include <netdb.h>

#include "check.h"

static const uint32_t FUER[] = {'f', 0xFC, 'r'};

static void a_label_in_a_buffer_is_terminated(void) {
  char label[IDN2_LABEL_MAX_LENGTH + 1];
  memset(label, '#', sizeof label);
  CHECK(idn2_to_ascii_4i(FUER, 3, label, 0) == IDN2_OK);
  CHECK(memcmp(label, "xn--fr-xka\0#", 12) == 0);
}

static void punycode_takes_null_pointers(void) {
  char bytes[8];
  uint32_t units[8];
  size_t length = 8;
  CHECK(idn2_punycode_encode(NULL, 3, bytes, &length) == IDN2_PUNYCODE_BAD_INPUT);
  CHECK(idn2_punycode_encode(FUER, 3, NULL, &length) == IDN2_PUNYCODE_BIG_OUTPUT);
  CHECK(idn2_punycode_encode(FUER, 3, bytes, NULL) == IDN2_PUNYCODE_BIG_OUTPUT);
  CHECK(idn2_punycode_decode(NULL, 3, units, &length) == IDN2_PUNYCODE_BAD_INPUT);
  CHECK(idn2_punycode_decode("tda", 3, NULL, &length) == IDN2_PUNYCODE_BIG_OUTPUT);
  CHECK(idn2_punycode_decode("tda", 3, units, NULL) == IDN2_PUNYCODE_BIG_OUTPUT);
  CHECK(length == 8);
  CHECK(idn2_punycode_encode(NULL, 0, NULL, &length) == IDN2_OK && length == 0);
}

static void the_capacity_may_be_size_max(void) {
  char bytes[6];
  uint32_t units[3];
  size_t length = SIZE_MAX;
  CHECK(idn2_punycode_encode(FUER, 3, bytes, &length) == IDN2_OK);
  CHECK(length == 6 && memcmp(bytes, "fr-xka", 6) == 0);
  length = SIZE_MAX;
  CHECK(idn2_punycode_decode(bytes, 6, units, &length) == IDN2_OK);
  CHECK(length == 3 && memcmp(units, FUER, sizeof FUER) == 0);
}

static void a_name_may_be_decoded_in_place(void) {
  uint32_t units[] = {'x', 'n', '-', '-', 't', 'd', 'a'};
  size_t length = 7;
  CHECK(idn2_to_unicode_44i(units, 7, units, NULL, 0) == IDN2_OK && units[0] == 'x');
  CHECK(idn2_to_unicode_44i(units, 7, units, &length, 0) == IDN2_OK);
  CHECK(length == 1 && units[0] == 0xFC);
}

static void versions_compare_as_numbers(void) {
  CHECK(strcmp(idn2_check_version(NULL), IDN2_VERSION) == 0);
  CHECK(idn2_check_version(IDN2_VERSION) && idn2_check_version("2.3") && idn2_check_version("0.16"));
  CHECK(!idn2_check_version("2.3.9") && !idn2_check_version("2.3.10") && !idn2_check_version("10"));
}

static void every_number_has_a_message(void) {
  for (int code = -400; code <= 1; code++) {
    int is_known = strcmp(idn2_strerror_name(code), "IDN2_UNKNOWN") != 0;
    CHECK(is_known == (strcmp(idn2_strerror(code), idn2_strerror(1)) != 0));
  }
}

/* glibc asks for the soname and a symbol version. A numeric host is never sent to a resolver. */
static void glibc_maps_full_width_digits(void) {
  const struct addrinfo hints = {.ai_flags = AI_IDN | AI_NUMERICHOST};
  struct addrinfo *found = NULL;
  CHECK(setlocale(LC_ALL, "C.UTF-8"));
  CHECK(getaddrinfo("127.0.0.\uFF11", NULL, &hints, &found) == 0);
  freeaddrinfo(found);
}

int main(void) {
  a_label_in_a_buffer_is_terminated();
  punycode_takes_null_pointers();
  the_capacity_may_be_size_max();
  a_name_may_be_decoded_in_place();
  versions_compare_as_numbers();
  every_number_has_a_message();
  glibc_maps_full_width_digits();
  idn2_free(NULL);
  puts("The tests of pointers, buffers and versions pass.");
  return 0;
}
