/* International domain names: the interface of libidn2 2.3.8, as idna-c provides it.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * A function that returns int returns IDN2_OK or a negative idn2_rc. After an error its outputs
 * are as they were. Every function may be called from any thread.
 *
 * A string that is returned through a pointer to a pointer ends with a zero, and comes from malloc.
 * Release it with idn2_free or free. Pass NULL for the output to get only the return code.
 * A name that is NULL is not an error: it gives no result. Some functions then leave *output as it
 * was, so set it to NULL first.
 *
 * In the names of functions, 8 is UTF-8, 4 is UTF-32 and l is the encoding of the locale, which
 * the program must have chosen with setlocale. A z after one of these means that the string ends
 * with a zero, and an i that its length is an argument.
 */

#ifndef IDN2_H
#define IDN2_H

#include <stdint.h>
#include <string.h>

/* The version of idna-c itself, and the version of Unicode that its tables follow. libidn2 has
 * neither macro, so a program can test for them to learn which library it is built with. */
#define IDNA_C_VERSION "0.1.0"
#define IDNA_C_UNICODE_VERSION "18.0.0"

/* The release of libidn2 whose interface this is. */
#define IDN2_VERSION "2.3.8"
#define IDN2_VERSION_NUMBER 0x02030008
#define IDN2_VERSION_MAJOR 2
#define IDN2_VERSION_MINOR 3
#define IDN2_VERSION_PATCH 8

/* The limits of RFC 1034, in bytes. As text, a name has at most 253 bytes, not counting a final
 * dot. */
#define IDN2_LABEL_MAX_LENGTH 63
#define IDN2_DOMAIN_MAX_LENGTH 255

/* Programs can see these macros in libidn2's header, so they are here too. */
#ifndef _IDN2_API
#define _IDN2_API
#endif

#ifndef GCC_VERSION_AT_LEAST
#ifdef __GNUC__
#define GCC_VERSION_AT_LEAST(major, minor) (__GNUC__ * 1000 + __GNUC_MINOR__ >= (major) * 1000 + (minor))
#else
#define GCC_VERSION_AT_LEAST(major, minor) 0
#endif
#endif

#ifdef __GNUC__
#define G_GNUC_IDN2_ATTRIBUTE_PURE __attribute__((__pure__))
#define G_GNUC_IDN2_ATTRIBUTE_CONST __attribute__((__const__))
#else
#define G_GNUC_IDN2_ATTRIBUTE_PURE
#define G_GNUC_IDN2_ATTRIBUTE_CONST
#endif

/* GLib defines these two as well, without testing for them. C allows a second definition only if it
 * is spelt like the first, so the spaces here must stay as they are in GLib. */
#ifndef G_GNUC_DEPRECATED
#ifdef __GNUC__
#define G_GNUC_DEPRECATED __attribute__((__deprecated__))
#else
#define G_GNUC_DEPRECATED
#endif
#endif

#ifndef G_GNUC_UNUSED
#ifdef __GNUC__
#define G_GNUC_UNUSED __attribute__ ((__unused__))
#else
#define G_GNUC_UNUSED
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Combine these with |. For lookup, 0 is the same as IDN2_NONTRANSITIONAL, and flags that
 * contradict each other give IDN2_INVALID_FLAGS. */
typedef enum {
  /* Normalize the input to NFC instead of refusing it. This matters only to registration and with
   * IDN2_NO_TR46, since mapping always normalizes. Input in the locale's encoding implies it. */
  IDN2_NFC_INPUT = 1,
  /* Test that each label is unchanged by conversion to its other form and back. This is the default. */
  IDN2_ALABEL_ROUNDTRIP = 2,
  /* Map much as IDNA2003 did, with "ss" for U+00DF, and leave out the tests of IDNA2008. */
  IDN2_TRANSITIONAL = 4,
  /* Map by UTS #46, and then test by IDNA2008. */
  IDN2_NONTRANSITIONAL = 8,
  /* This has no effect. */
  IDN2_ALLOW_UNASSIGNED = 16,
  /* When mapping, refuse ASCII other than letters, digits, hyphens and dots. */
  IDN2_USE_STD3_ASCII_RULES = 32,
  /* Do not map by UTS #46. Upper case in a label that is not ASCII is then an error. */
  IDN2_NO_TR46 = 64,
  /* Skip the test of IDN2_ALABEL_ROUNDTRIP. This also skips the tests of IDNA2008 on xn-- labels. */
  IDN2_NO_ALABEL_ROUNDTRIP = 128
} idn2_flags;

/* idn2_strerror says what each means. */
typedef enum {
  IDN2_OK = 0,
  IDN2_MALLOC = -100,
  IDN2_NO_CODESET = -101,
  IDN2_ICONV_FAIL = -102,
  IDN2_ENCODING_ERROR = -200,
  IDN2_NFC = -201,
  IDN2_PUNYCODE_BAD_INPUT = -202,
  IDN2_PUNYCODE_BIG_OUTPUT = -203,
  IDN2_PUNYCODE_OVERFLOW = -204,
  IDN2_TOO_BIG_DOMAIN = -205,
  IDN2_TOO_BIG_LABEL = -206,
  IDN2_INVALID_ALABEL = -207,
  IDN2_UALABEL_MISMATCH = -208,
  IDN2_INVALID_FLAGS = -209,
  IDN2_NOT_NFC = -300,
  IDN2_2HYPHEN = -301,
  IDN2_HYPHEN_STARTEND = -302,
  IDN2_LEADING_COMBINING = -303,
  IDN2_DISALLOWED = -304,
  IDN2_CONTEXTJ = -305,
  IDN2_CONTEXTJ_NO_RULE = -306,
  IDN2_CONTEXTO = -307,
  IDN2_CONTEXTO_NO_RULE = -308,
  IDN2_UNASSIGNED = -309,
  IDN2_BIDI = -310,
  IDN2_DOT_IN_LABEL = -311,
  IDN2_INVALID_TRANSITIONAL = -312,
  IDN2_INVALID_NONTRANSITIONAL = -313,
  IDN2_ALABEL_ROUNDTRIP_FAILED = -314
} idn2_rc;

/* Lookup: these convert a name to the ASCII form that the DNS uses. */
int idn2_lookup_u8(const uint8_t *name, uint8_t **output, int flags);
int idn2_lookup_ul(const char *name, char **output, int flags);
int idn2_to_ascii_8z(const char *name, char **output, int flags);
int idn2_to_ascii_lz(const char *name, char **output, int flags);
int idn2_to_ascii_4z(const uint32_t *name, char **output, int flags);
int idn2_to_ascii_4i2(const uint32_t *name, size_t length, char **output, int flags);

/* This writes at most 63 bytes and a terminator, so output must have room for 64. A longer result
 * is an error. */
int idn2_to_ascii_4i(const uint32_t *name, size_t length, char *output, int flags);

/* Registration: these test one label by RFC 5891, section 4, and give its A-label. Either form may
 * be NULL. If a_label is NULL, an ASCII u_label is tested only for length, and given back. */
int idn2_register_u8(const uint8_t *u_label, const uint8_t *a_label, uint8_t **output, int flags);
int idn2_register_ul(const char *u_label, const char *a_label, char **output, int flags);

/* Decoding: these replace each xn-- label by what it encodes. They ignore the flags, and do not
 * test that the result is a valid name. */
int idn2_to_unicode_8z8z(const char *name, char **output, int flags);
int idn2_to_unicode_8zlz(const char *name, char **output, int flags);
int idn2_to_unicode_lzlz(const char *name, char **output, int flags);
int idn2_to_unicode_8z4z(const char *name, uint32_t **output, int flags);
int idn2_to_unicode_4z4z(const uint32_t *name, uint32_t **output, int flags);

/* This writes at most *output_length units and no terminator, and then sets *output_length to the
 * length of the whole result. If that is more than you passed, the output was cut short. */
int idn2_to_unicode_44i(const uint32_t *name, size_t length, uint32_t *output,
                        size_t *output_length, int flags);

/* Punycode (RFC 3492), with no prefix and no terminator. Set *output_length to the size of the
 * buffer, and the call sets it to the length of the result. The time can grow with the square of
 * the length. The decoder takes only letters, digits, hyphens and underscores, and refuses a result
 * that would be all ASCII. */
int idn2_punycode_encode(const uint32_t *text, size_t length, char *output, size_t *output_length);
int idn2_punycode_decode(const char *punycode, size_t length, uint32_t *output,
                         size_t *output_length);

/* These give the meaning and the name of a return code. Do not release the strings. */
const char *idn2_strerror(int code) G_GNUC_IDN2_ATTRIBUTE_CONST;
const char *idn2_strerror_name(int code) G_GNUC_IDN2_ATTRIBUTE_CONST;

/* This returns the library's IDN2_VERSION, or NULL if that is older than the version in wanted.
 * Pass NULL to accept any version. */
const char *idn2_check_version(const char *wanted) G_GNUC_IDN2_ATTRIBUTE_PURE;

void idn2_free(void *result);

/* The names of the older libidn, for programs that include this header in place of its idna.h. */
#if !defined(IDNA_H) && !defined(IDN2_SKIP_LIBIDN_COMPAT)

typedef enum {
  IDNA_SUCCESS = IDN2_OK,
  IDNA_MALLOC_ERROR = IDN2_MALLOC,
  IDNA_DLOPEN_ERROR = IDN2_MALLOC,
  IDNA_INVALID_LENGTH = IDN2_DISALLOWED,
  IDNA_PUNYCODE_ERROR = IDN2_PUNYCODE_BAD_INPUT,
  IDNA_CONTAINS_ACE_PREFIX = IDN2_ENCODING_ERROR,
  IDNA_CONTAINS_LDH = IDN2_ENCODING_ERROR,
  IDNA_CONTAINS_MINUS = IDN2_ENCODING_ERROR,
  IDNA_CONTAINS_NON_LDH = IDN2_ENCODING_ERROR,
  IDNA_ICONV_ERROR = IDN2_ENCODING_ERROR,
  IDNA_NO_ACE_PREFIX = IDN2_ENCODING_ERROR,
  IDNA_ROUNDTRIP_VERIFY_ERROR = IDN2_ENCODING_ERROR,
  IDNA_STRINGPREP_ERROR = IDN2_ENCODING_ERROR
} Idna_rc;

typedef enum {
  IDNA_ALLOW_UNASSIGNED = IDN2_ALLOW_UNASSIGNED,
  IDNA_USE_STD3_ASCII_RULES = IDN2_USE_STD3_ASCII_RULES
} Idna_flags;

#define IDN2_LIBIDN_FLAGS_(flags) ((flags) | IDN2_NFC_INPUT | IDN2_NONTRANSITIONAL)
#define idna_to_ascii_4i(name, length, output, flags) \
  idn2_to_ascii_4i(name, length, output, IDN2_LIBIDN_FLAGS_(flags))
#define idna_to_ascii_4z(name, output, flags) idn2_to_ascii_4z(name, output, IDN2_LIBIDN_FLAGS_(flags))
#define idna_to_ascii_8z(name, output, flags) idn2_to_ascii_8z(name, output, IDN2_LIBIDN_FLAGS_(flags))
#define idna_to_ascii_lz(name, output, flags) idn2_to_ascii_lz(name, output, IDN2_LIBIDN_FLAGS_(flags))
#define idna_to_unicode_44i idn2_to_unicode_44i
#define idna_to_unicode_4z4z idn2_to_unicode_4z4z
#define idna_to_unicode_8z4z idn2_to_unicode_8z4z
#define idna_to_unicode_8z8z idn2_to_unicode_8z8z
#define idna_to_unicode_8zlz idn2_to_unicode_8zlz
#define idna_to_unicode_lzlz idn2_to_unicode_lzlz
#define idna_strerror idn2_strerror
#define idn_free idn2_free

#endif

#ifdef __cplusplus
}
#endif

#endif
