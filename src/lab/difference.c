#include "lab/difference.h"

#include "io/stored/stored.h"
#include "lab/judging/summary.h"

#include <stdio.h>
#include <string.h>

/* A value has changed if it differs by more than this share. */
#define ROUNDING 1e-9

/* A time has changed if all its repeats have moved past all the old ones by this factor, and by so
 * many seconds. */
#define TIME_FACTOR 1.5
#define LEAST_SECONDS 0.02

typedef struct comparison {
    const zz_results *results;   /* either side's, for the names */
    json_t *cells[2];            /* by row and run, a list of their cells */
    const json_t *provenance[2]; /* the lists that the cells point into */
    bool has_unlike_processors;
    zz_difference *difference;
} comparison;

static json_t *cells_by_place(const zz_results *results)
{
    const json_t *cells = results != NULL ? json_object_get(results->tree, "cells") : NULL;
    json_t *index = json_object();
    zz_pool pool = {0};
    for (size_t k = 0; k < json_array_size(cells); k++) {
        json_t *cell = json_array_get(cells, k);
        const char *key = zz_pool_format(&pool, "%s\n%s", zz_member_text(cell, "row", ""),
                                         zz_member_text(cell, "run", ""));
        if (json_object_get(index, key) == NULL) {
            json_object_set_new(index, key, json_array());
        }
        json_array_append(json_object_get(index, key), cell);
    }
    zz_pool_release(&pool);
    return index;
}

/* It takes over the last three, which may be null. */
static void note(const comparison *self, const char *kind, const json_t *cell, const char *name,
                 json_t *seed, json_t *before, json_t *after)
{
    zz_append(&self->difference->changes,
              json_pack("{s:s, s:s, s:s, s:s?, s:s?, s:o?, s:s?, s:o?, s:o?}", "kind", kind,
                        "experiment", self->results->spec.name, "scale",
                        zz_scale_names[self->results->scale], "row",
                        zz_member_text(cell, "row", NULL), "run", zz_member_text(cell, "run", NULL),
                        "seed", seed, "value", name, "before", before, "after", after));
}

/* A gap is rounding on the objective's scale, not on its own. */
static bool agree(const json_t *values, const char *name, json_t *before, json_t *after)
{
    if (!json_is_number(before) || !json_is_number(after)) {
        return json_equal(before, after);
    }
    const double size = strcmp(name, "gap") == 0 ? 1e-4 * zz_member_number(values, "objective") : 0;
    return fabs(json_number_value(before) - json_number_value(after)) <=
           ROUNDING * fmax(fabs(json_number_value(before)), fabs(size));
}

static void compare_value(const comparison *self, const json_t *const cells[2], const char *name,
                          json_t *before, json_t *after)
{
    const json_t *old_values = json_object_get(cells[0], "values");
    if (agree(old_values, name, before, after)) {
        self->difference->same++;
    } else if (zz_is_capped(old_values) || zz_is_capped(json_object_get(cells[1], "values"))) {
        self->difference->noise++;
    } else {
        note(self, "number", cells[1], name, json_incref(json_object_get(cells[1], "seed")),
             json_incref(before), json_incref(after));
    }
}

static void compare_last_points(const comparison *self, const json_t *const cells[2])
{
    json_t *before = json_object_get(cells[0], "values");
    json_t *after = json_object_get(cells[1], "values");
    json_t *old_last = json_object_get(before, "last");
    json_t *names = old_last != NULL ? old_last : json_object_get(after, "last");
    for (void *at = json_object_iter(names); at != NULL; at = json_object_iter_next(names, at)) {
        const char *key = json_object_iter_key(at);
        char name[64];
        snprintf(name, sizeof name, "last-%s", key);
        compare_value(self, cells, name, json_object_get(zz_last_point(before), key),
                      json_object_get(zz_last_point(after), key));
    }
}

static void compare_cells(const comparison *self, const json_t *old_cell, const json_t *cell)
{
    const json_t *const cells[2] = {old_cell, cell};
    json_t *before = json_object_get(old_cell, "values");
    json_t *after = json_object_get(cell, "values");
    if ((before == NULL) != (after == NULL)) {
        note(self, "number", cell, "error", json_incref(json_object_get(cell, "seed")),
             json_incref(json_object_get(old_cell, "error")),
             json_incref(json_object_get(cell, "error")));
        return;
    }
    for (void *at = json_object_iter(before); at != NULL; at = json_object_iter_next(before, at)) {
        const char *name = json_object_iter_key(at);
        if (strstr(name, "seconds") == NULL && strcmp(name, "last") != 0) {
            compare_value(self, cells, name, json_object_iter_value(at),
                          json_object_get(after, name));
        }
    }
    compare_last_points(self, cells);
}

/* The least, the greatest and the mean. */
static void find_times(const json_t *cells, double times[3])
{
    times[0] = times[1] = NAN;
    times[2] = 0;
    for (size_t k = 0; k < json_array_size(cells); k++) {
        const double seconds =
            zz_member_number(json_object_get(json_array_get(cells, k), "values"), "seconds");
        times[0] = fmin(times[0], seconds);
        times[1] = fmax(times[1], seconds);
        times[2] += seconds / (double)json_array_size(cells);
    }
}

static void compare_times(const comparison *self, const json_t *before, const json_t *after)
{
    double old[3];
    double times[3];
    find_times(before, old);
    find_times(after, times);
    if (times[0] > TIME_FACTOR * old[1] + LEAST_SECONDS ||
        old[0] > TIME_FACTOR * times[1] + LEAST_SECONDS) {
        note(self, "time", json_array_get(after, 0), "seconds", NULL, json_real(old[2]),
             json_real(times[2]));
    } else {
        self->difference->noise++;
    }
}

static const json_t *with_seed(const json_t *cells, const json_t *like)
{
    for (size_t k = 0; k < json_array_size(cells); k++) {
        if (zz_member_number(json_array_get(cells, k), "seed") == zz_member_number(like, "seed")) {
            return json_array_get(cells, k);
        }
    }
    return NULL;
}

static json_t *processor_of(const json_t *provenance, const json_t *cell)
{
    const json_int_t index = json_integer_value(json_object_get(cell, "provenance"));
    return json_object_get(json_array_get(provenance, (size_t)index), "processor");
}

/* One file's cells may come from several processors. The first unlike pair stands for all. */
static void compare_processors(comparison *self, const json_t *old_cell, const json_t *cell)
{
    json_t *before = processor_of(self->provenance[0], old_cell);
    json_t *after = processor_of(self->provenance[1], cell);
    if (!self->has_unlike_processors && before != NULL && after != NULL &&
        !json_equal(before, after)) {
        self->has_unlike_processors = true;
        note(self, "processor", NULL, NULL, NULL, json_incref(before), json_incref(after));
    }
}

/* From side 0 it compares, and tells what has gone; from side 1, only what has come. */
static void compare_side(comparison *self, int side)
{
    for (void *at = json_object_iter(self->cells[side]); at != NULL;
         at = json_object_iter_next(self->cells[side], at)) {
        const json_t *own = json_object_iter_value(at);
        const json_t *others = json_object_get(self->cells[1 - side], json_object_iter_key(at));
        for (size_t k = 0; k < json_array_size(own); k++) {
            const json_t *cell = json_array_get(own, k);
            if (with_seed(others, cell) == NULL) {
                note(self, side == 0 ? "gone" : "new", cell, NULL,
                     json_incref(json_object_get(cell, "seed")), NULL, NULL);
            } else if (side == 0) {
                compare_processors(self, cell, with_seed(others, cell));
                compare_cells(self, cell, with_seed(others, cell));
            }
        }
        if (side == 0 && others != NULL) {
            compare_times(self, own, others);
        }
    }
}

void zz_compare_results(const zz_results *before, const zz_results *after,
                        zz_difference *difference)
{
    comparison self = {.results = before != NULL ? before : after, .difference = difference};
    if (self.results == NULL) {
        return;
    }
    if (before == NULL || after == NULL) {
        note(&self, after == NULL ? "gone" : "new", NULL, NULL, NULL, NULL, NULL);
        return;
    }
    self.provenance[0] = json_object_get(before->tree, "provenance");
    self.provenance[1] = json_object_get(after->tree, "provenance");
    self.cells[0] = cells_by_place(before);
    self.cells[1] = cells_by_place(after);
    compare_side(&self, 0);
    compare_side(&self, 1);
    json_decref(self.cells[0]);
    json_decref(self.cells[1]);
}
