/* Prints the ASCII form of its argument, and that decoded again. It is both C89 and C++. */

#include <idn2.h>
#include <locale.h>
#include <stdio.h>

int main(int count, char **arguments) {
  char *ascii = NULL, *unicode = NULL;
  int code;
  if (count != 2 || !setlocale(LC_ALL, "")) return 2;
  code = idna_to_ascii_lz(arguments[1], &ascii, 0);
  if (code == IDN2_OK) code = idn2_to_unicode_8zlz(ascii, &unicode, 0);
  if (code == IDN2_OK) {
    printf("%s %s\n", ascii, unicode);
  } else {
    puts(idn2_strerror_name(code));
  }
  idn2_free(ascii);
  idn2_free(unicode);
  return code != IDN2_OK;
}
