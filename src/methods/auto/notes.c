#include "methods/auto/notes.h"

#include <stdlib.h>
#include <string.h>

/* So many entries of a column tell, for an estimate, whether all are 0 or 1. */
enum {
    GLANCE = 32
};

static void forget(void *context)
{
    zz_notes *notes = context;
    zz_pool_release(&notes->copy.pool);
    free(notes->gram);
}

zz_notes *zz_notes_of(zz_run *run)
{
    zz_memory *memory = run->memory;
    if (memory->notes == NULL) {
        const zz_index variables = run->problem->loss->is_squared ? run->problem->variables : 0;
        zz_notes *notes = ZZ_TAKE(&memory->pool, zz_notes, 1);
        const zz_notes blank = {.places = ZZ_TAKE(&memory->pool, zz_index, variables),
                                .columns = ZZ_TAKE(&memory->pool, zz_column, variables),
                                .is_pattern = true};
        if (!memory->pool.failed) {
            *notes = blank;
            memory->notes = notes;
            memory->forget = forget;
        }
    }
    return memory->notes;
}

/* Puts the new columns after the known ones. Once most of those are of no more use, they go. */
static zz_columns line_up(zz_notes *notes, const zz_problem *problem, zz_index size,
                          const zz_index *members)
{
    if (notes->count > 2 * size + 200) {
        memset(notes->places, 0, (size_t)problem->variables * sizeof *notes->places);
        notes->count = 0;
    }
    zz_columns columns = {.each = notes->columns,
                          .count = notes->count,
                          .rows = problem->samples,
                          .known = notes->count,
                          .is_pattern = notes->is_pattern};
    for (zz_index k = 0; k < size; k++) {
        if (notes->places[members[k]] == 0) {
            zz_column column = notes->columns[columns.count++] = zz_column_of(problem, members[k]);
            column.count = column.count < GLANCE ? column.count : GLANCE;
            columns.is_pattern = columns.is_pattern && zz_is_pattern(column);
        }
    }
    return columns;
}

double zz_recall_cost(zz_notes *notes, const zz_run *run, zz_index size, const zz_index *members)
{
    return zz_gram_cost(line_up(notes, run->problem, size, members)) + 2.0 * size * size;
}

static zz_status make_room(zz_notes *notes, zz_index count, zz_error *error)
{
    if (count <= notes->capacity) {
        return ZZ_OK;
    }
    const int64_t capacity = count + count / 4;
    double *gram = ZZ_NEW(double, (capacity * capacity));
    if (gram == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (int64_t i = 0; i < notes->count; i++) {
        memcpy(gram + i * capacity, notes->gram + i * notes->capacity,
               (size_t)notes->count * sizeof *gram);
    }
    free(notes->gram);
    notes->gram = gram;
    notes->capacity = (zz_index)capacity;
    return ZZ_OK;
}

zz_status zz_recall_gram(zz_notes *notes, zz_run *run, zz_index size, const zz_index *members,
                         double *gram)
{
    zz_columns columns = line_up(notes, run->problem, size, members);
    for (zz_index k = columns.known; k < columns.count; k++) {
        columns.is_pattern = columns.is_pattern && zz_is_pattern(columns.each[k]);
    }
    ZZ_TRY(make_room(notes, columns.count, run->error));
    ZZ_TRY(zz_extend_gram(&run->compute, columns, notes->capacity, notes->gram, run->error));
    notes->is_pattern = columns.is_pattern;
    for (zz_index k = 0; k < size; k++) {
        notes->places[members[k]] =
            notes->places[members[k]] > 0 ? notes->places[members[k]] : ++notes->count;
    }
    for (int64_t a = 0; a < size; a++) {
        const double *line =
            notes->gram + (int64_t)(notes->places[members[a]] - 1) * notes->capacity;
        for (int64_t b = 0; b < size; b++) {
            gram[a * size + b] = line[notes->places[members[b]] - 1];
        }
    }
    return ZZ_OK;
}
