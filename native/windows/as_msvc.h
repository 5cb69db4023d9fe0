// Makes a MinGW-w64 build of wx call what its MSVC build calls in the Universal C Runtime. It is appended to wx's
// setup.h, so it holds for wx and for all that is compiled against wx. docs/windows.md has the branches that it is for.
#if defined(__cplusplus) && !defined(WXSTRING_AS_MSVC)
#define WXSTRING_AS_MSVC

#ifdef _INC_STDIO
#error "Include a wx header before any of the C or C++ library, or MinGW's own printf and strtod would answer."
#endif

// libstdc++ asks for MinGW's stand-ins, once, in the header that <version> includes.
#include <version>
#undef __USE_MINGW_ANSI_STDIO
#define __USE_MINGW_ANSI_STDIO 0

// As MSVC's start-up code has set them since Visual Studio 2019: a wide %s is wide (4), and ties round to even (32).
#define _CRT_INTERNAL_LOCAL_PRINTF_OPTIONS (4ULL | 32ULL)

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>

#ifndef _UCRT
#error "wxstring needs a MinGW-w64 for the Universal C Runtime, such as that of MSYS2's UCRT64."
#endif

static_assert(sizeof(long double) == sizeof(double), "The runtime reads a long double as MSVC has it.");

// wx asks for version 8 exactly where it chooses _create_locale, _wcstod_l and their kin, strnlen and _fseeki64.
#undef wxCHECK_VISUALC_VERSION
#define wxCHECK_VISUALC_VERSION(major) ((major) == 8)

#define wxCRT_StricmpW _wcsicmp
#define wxCRT_StrnicmpW _wcsnicmp
#define wxCRT_VsnprintfA msvcVsprintfP
#define wxCRT_VsnprintfW msvcVswprintfP

// The runtime exports one function for each family of printf, and leaves the named ones to the compiler. MinGW lacks
// _vswprintf_p, and has built fwprintf without the options above.
extern "C" __declspec(dllimport) int __stdio_common_vswprintf_p(unsigned long long options, wchar_t* buffer,
                                                                size_t size, const wchar_t* format, _locale_t locale,
                                                                va_list list);

inline int msvcVsprintfP(char* buffer, size_t size, const char* format, va_list list) {
  const int result = __stdio_common_vsprintf_p(_CRT_INTERNAL_LOCAL_PRINTF_OPTIONS, buffer, size, format, nullptr, list);
  return result < 0 ? -1 : result;
}

inline int msvcVswprintfP(wchar_t* buffer, size_t size, const wchar_t* format, va_list list) {
  const int result =
      __stdio_common_vswprintf_p(_CRT_INTERNAL_LOCAL_PRINTF_OPTIONS, buffer, size, format, nullptr, list);
  return result < 0 ? -1 : result;
}

inline int msvcFwprintf(FILE* file, const wchar_t* format, ...) {
  va_list list;
  va_start(list, format);
  const int result = __stdio_common_vfwprintf(_CRT_INTERNAL_LOCAL_PRINTF_OPTIONS, file, format, nullptr, list);
  va_end(list);
  return result;
}

// wx names this one itself. <cwchar> would undo the macro, so it comes first.
#include <cwchar>
#define fwprintf msvcFwprintf

// MinGW has code of its own under most of these names. The first four are what wx calls with MSVC, and the other two
// are the names by which MinGW can import what strnlen and wcsnlen do.
extern "C" {
long long strtoll(const char*, char**, int) asm("_strtoi64");
unsigned long long strtoull(const char*, char**, int) asm("_strtoui64");
long long wcstoll(const wchar_t*, wchar_t**, int) asm("_wcstoi64");
unsigned long long wcstoull(const wchar_t*, wchar_t**, int) asm("_wcstoui64");
size_t strnlen(const char*, size_t) asm("__strncnt");
size_t wcsnlen(const wchar_t*, size_t) asm("__wcsncnt");
}

#endif
