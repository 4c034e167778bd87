/* Between the shim's UTF-8 and the UTF-16 of Windows. */
#ifndef ECODRIVE_WIDE_H
#define ECODRIVE_WIDE_H

#include <wchar.h>

/* The caller frees the result, which is NULL on failure. */
wchar_t *to_wide(const char *text);
/* The same, with backslashes and without "." and "..". */
wchar_t *to_wide_path(const char *path);

#endif
