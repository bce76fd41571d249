#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void zz_error_set(zz_error *error, zz_status status, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void zz_error_prefix(zz_error *error, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    char place[ZZ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);

    const zz_error cause = *error;
    zz_error_set(error, cause.status, "%s: %s", place, cause.message);
}

void zz_list_word(char *list, size_t size, const char *word)
{
    const size_t used = strlen(list);
    snprintf(list + used, size - used, "%s%s", used > 0 ? ", " : "", word);
}

bool zz_list_has(const char *list, const char *word)
{
    while (*list != '\0') {
        const size_t length = strcspn(list, ",");
        if (strlen(word) == length && strncmp(list, word, length) == 0) {
            return true;
        }
        list += length + strspn(list + length, ", ");
    }
    return false;
}
