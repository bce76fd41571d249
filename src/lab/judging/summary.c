#include "lab/judging/summary.h"

#include "io/stored/stored.h"

#include <string.h>

bool zz_has_converged(const json_t *values)
{
    return strcmp(zz_member_text(values, "status", ""), zz_outcome_name(ZZ_CONVERGED)) == 0;
}

bool zz_is_capped(const json_t *values)
{
    return strcmp(zz_member_text(values, "limit", ""), "max-seconds") == 0;
}

/* The goal is the target; or else the tolerance, or the rule that the run names. */
static bool is_finished(const json_t *values, const zz_spec_run *run)
{
    const double target = zz_member_number(values, "target");
    if (!isnan(target)) {
        return zz_member_number(values, "objective") <= target;
    }
    return zz_has_converged(values) ||
           (run->until != NULL && strcmp(zz_member_text(values, "limit", ""), run->until) == 0);
}

const json_t *zz_last_point(const json_t *values)
{
    const json_t *last = json_object_get(values, "last");
    return last != NULL ? last : values;
}

static double final_value(const json_t *values, const char *name)
{
    static const char prefix[] = "last-";
    const char *per = strstr(name, "-per-");
    if (strcmp(name, "signal-distance") == 0) {
        return sqrt(zz_member_number(values, "signal-error"));
    }
    if (per != NULL) {
        const double quotient =
            zz_member_number(values, name[0] == 's' ? "seconds" : "entries") /
            zz_member_number(values, strcmp(per, "-per-update") == 0 ? "updates" : "iterations");
        return isfinite(quotient) ? quotient : NAN;
    }
    return strncmp(name, prefix, strlen(prefix)) == 0
               ? zz_member_number(zz_last_point(values), name + strlen(prefix))
               : zz_member_number(values, name);
}

static double value_of(const json_t *cell, const char *name, int reading)
{
    if (reading == 0) {
        return final_value(json_object_get(cell, "values"), name);
    }
    const json_t *series = json_object_get(json_object_get(cell, "series"), name);
    const json_t *value = json_array_get(series, (size_t)reading - 1);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

static void add_cell(zz_summary *summary, const json_t *cell, const zz_spec_run *run,
                     const char *name, int reading)
{
    const json_t *values = json_object_get(cell, "values");
    const double value = value_of(cell, name, reading);
    const double doubt =
        strcmp(name, "objective") == 0 && run->until == NULL ? zz_member_number(values, "gap") : 0;
    if (!isnan(value)) {
        const double step = value - summary->mean; /* for Welford's update */
        summary->done++;
        summary->finished += is_finished(values, run);
        summary->capped += zz_is_capped(values);
        summary->recorded += json_is_true(json_object_get(cell, "recorded"));
        summary->mean += step / summary->done;
        summary->squares += step * (value - summary->mean);
        summary->least = fmin(summary->least, value - doubt);
        summary->most = fmax(summary->most, value);
    }
}

static bool is_at(const json_t *cell, zz_place place)
{
    return place.seed == ZZ_ALL_SEEDS || zz_member_number(cell, "seed") == place.seed;
}

const json_t *zz_cell_at(const zz_results *results, zz_place place)
{
    const json_t *cells = zz_cells_of(results, place.row, place.run);
    for (size_t k = 0; k < json_array_size(cells); k++) {
        if (is_at(json_array_get(cells, k), place)) {
            return json_array_get(cells, k);
        }
    }
    return NULL;
}

zz_summary zz_summarise(const zz_results *results, zz_place place, const char *value)
{
    const json_t *cells = zz_cells_of(results, place.row, place.run);
    const int repeats = zz_repeats_of(&results->spec, results->scale, place.row, place.run);
    zz_summary summary = {.expected = place.seed == ZZ_ALL_SEEDS ? repeats : place.seed < repeats,
                          .least = HUGE_VAL,
                          .most = -HUGE_VAL};
    for (size_t k = 0; k < json_array_size(cells); k++) {
        const json_t *cell = json_array_get(cells, k);
        if (is_at(cell, place)) {
            add_cell(&summary, cell, &results->spec.runs[place.run], value, place.reading);
            summary.failure =
                summary.failure != NULL ? summary.failure : zz_member_text(cell, "error", NULL);
        }
    }
    return summary;
}

double zz_level_at(const zz_results *results, zz_place place, zz_spec_level level)
{
    if (level.value == NULL) {
        return NAN;
    }
    const bool redraw = results->spec.rows[place.row].redraw;
    const zz_summary summary = zz_summarise(
        results, (zz_place){.row = place.row, .run = level.run, .seed = redraw ? place.seed : 0},
        level.value);
    return summary.finished > 0 ? summary.mean : NAN;
}
