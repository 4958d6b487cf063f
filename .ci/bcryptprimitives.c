/* Gives Wine 8 the one function of bcryptprimitives.dll that Rust's standard library calls. */

#include <windows.h>

/* This is RtlGenRandom, under the name that advapi32.dll exports. */
BOOLEAN WINAPI SystemFunction036(PVOID buffer, ULONG length);

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T length) {
  return SystemFunction036(buffer, (ULONG)length);
}
