/* A plugin's method, on the same caches and kernels as ours. */
#ifndef ZZ_METHODS_PLUGIN_ADAPTER_H
#define ZZ_METHODS_PLUGIN_ADAPTER_H

#include "solve/method.h"

/* `method` borrows the table, and takes its list of settings from the pool. */
zz_status zz_adapt_method(const zz_plugin_method *table, zz_pool *pool, zz_method *method,
                          zz_error *error);

#endif
