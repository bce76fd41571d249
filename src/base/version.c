#include "zigzag.h"

const char *zz_version(void)
{
    return ZZ_VERSION;
}
