/* The test of `make check`: a few calls of lookup, registration and decoding. It needs no
 * locale and no other library, so it also runs in an emulator. */

#include <idn2.h>

#include "check.h"

static int looks_up(const char *name, int flags, const char *expected) {
  char *ascii = NULL;
  int is_right = idn2_to_ascii_8z(name, &ascii, flags) == IDN2_OK && strcmp(ascii, expected) == 0;
  idn2_free(ascii);
  return is_right;
}

static void lookup_maps_normalizes_and_encodes(void) {
  CHECK(looks_up("www.Example.com", 0, "www.example.com"));
  CHECK(looks_up("Bu\u0308cher\u3002example", 0, "xn--bcher-kva.example"));
  CHECK(looks_up("fa\u00DF.example", IDN2_NONTRANSITIONAL, "xn--fa-hia.example"));
  CHECK(looks_up("fa\u00DF.example", IDN2_TRANSITIONAL, "fass.example"));
  /* GNU libidn2 2.3.3 does not know this letter of Unicode 16. */
  CHECK(looks_up("\u1C89.example", 0, "xn--d4f.example"));
}

static void lookup_refuses_invalid_names(void) {
  CHECK(idn2_to_ascii_8z("\u2665.example", NULL, 0) == IDN2_DISALLOWED);
  CHECK(idn2_to_ascii_8z("a\u200Db.example", NULL, 0) == IDN2_CONTEXTJ);
  CHECK(idn2_to_ascii_8z("a\u05D0.example", NULL, 0) == IDN2_BIDI);
  CHECK(idn2_to_ascii_8z("*.b\u00FCcher.example", NULL, IDN2_USE_STD3_ASCII_RULES) == IDN2_DISALLOWED);
}

static void registration_applies_the_contextual_rules(void) {
  CHECK(idn2_register_u8((const uint8_t *)"l\u00B7l", NULL, NULL, 0) == IDN2_OK);
  CHECK(idn2_register_u8((const uint8_t *)"a\u00B7b", NULL, NULL, 0) == IDN2_CONTEXTO);
}

static void decoding_gives_utf32(void) {
  uint32_t *units = NULL;
  CHECK(idn2_to_unicode_8z4z("xn--tda", &units, 0) == IDN2_OK);
  CHECK(units[0] == 0xFC && units[1] == 0);
  idn2_free(units);
}

int main(void) {
  CHECK(strcmp(idn2_check_version(NULL), IDN2_VERSION) == 0);
  CHECK(strcmp(idn2_strerror(IDN2_OK), "success") == 0);
  lookup_maps_normalizes_and_encodes();
  lookup_refuses_invalid_names();
  registration_applies_the_contextual_rules();
  decoding_gives_utf32();
  printf("This is idna-c %s, with Unicode %s.\n", IDNA_C_VERSION, IDNA_C_UNICODE_VERSION);
  return 0;
}
