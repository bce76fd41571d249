/* Targets in a file of their own: a .npy vector, or one value a line. */
#ifndef ZZ_IO_TARGET_FILE_H
#define ZZ_IO_TARGET_FILE_H

#include "io/labels.h"

/* Gives at least one, or an error that does not name the file. */
zz_status zz_read_target_file(const char *path, zz_labels *labels, zz_error *error);

#endif
