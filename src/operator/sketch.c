#include "operator/sketch.h"

#include "linalg/parallel.h"

#include <float.h>
#include <math.h>

enum {
    FEWEST_ENTRIES = 1 << 18,
    FEWEST_ROWS = 128,
    RUN = 32 /* of columns, for one thread */
};

/* Of the norms, for their own rounding and that of the factors. */
#define ALLOWANCE 1e-9

typedef struct job {
    const zz_sketch *sketch;
    const zz_kernels *kernels;
    zz_index count;
    const double *vector;
    double *product;

    const zz_index *listed;
    double *doubts;
    double step; /* these three are the vector's */
    double norm;
    double error;
} job;

/* Beyond these sizes a square may be lost, and nothing is promised. */
static bool is_moderate(double largest)
{
    return largest > 1e-120 && largest < 1e120;
}

static void draw_column(const zz_sketch *sketch, const zz_kernels *kernels, zz_index j)
{
    const zz_column column = zz_matrix_column(sketch->matrix, j);
    const int64_t stride = column.owner != NULL ? ZZ_PIECE : column.count;
    double room[ZZ_PIECE];
    double largest = 0;
    double square = 0;
    for (int64_t first = 0; first < column.count; first += stride) {
        const zz_column piece =
            column.owner != NULL ? zz_piece_of(column, (zz_index)first, room) : column;
        largest = fmax(largest, kernels->largest(piece.count, piece.values));
    }
    for (int64_t first = 0; is_moderate(largest) && first < column.count; first += stride) {
        const zz_column piece =
            column.owner != NULL ? zz_piece_of(column, (zz_index)first, room) : column;
        square += kernels->round_to_bytes(piece.count, INT8_MAX / largest, piece.values,
                                          sketch->bytes + (int64_t)j * column.count + first);
    }
    sketch->steps[j] = largest / INT8_MAX;
    sketch->errors[j] = is_moderate(largest)
                            ? sketch->steps[j] * sqrt(square) + ALLOWANCE * sketch->norms[j]
                        : largest > 0 ? HUGE_VAL
                                      : 0;
}

static void draw_run(const void *context, int64_t part)
{
    const job *self = context;
    for (int64_t j = part * RUN; j < (part + 1) * RUN && j < self->count; j++) {
        draw_column(self->sketch, self->kernels, (zz_index)j);
    }
}

zz_sketch zz_draw_sketch(const zz_matrix *matrix, const double *norms, zz_compute *compute,
                         zz_pool *pool)
{
    /* Whoever chose single precision is short of memory, and this would add a quarter. */
    if (matrix->starts != NULL || matrix->singles != NULL || matrix->rows < FEWEST_ROWS ||
        zz_matrix_entries(matrix) < FEWEST_ENTRIES) {
        return (zz_sketch){.matrix = matrix};
    }
    const zz_sketch sketch = {.matrix = matrix,
                              .bytes = ZZ_TAKE(pool, int8_t, zz_matrix_entries(matrix)),
                              .steps = ZZ_TAKE(pool, double, matrix->columns),
                              .errors = ZZ_TAKE(pool, double, matrix->columns),
                              .norms = norms,
                              .words = ZZ_TAKE(pool, int16_t, matrix->rows)};
    if (pool->failed) {
        pool->failed = false;
        return (zz_sketch){.matrix = matrix};
    }
    zz_share_out(compute->threads, matrix->columns / RUN + 1, draw_run,
                 &(job){.sketch = &sketch, .kernels = compute->kernels, .count = matrix->columns});
    compute->entries += zz_matrix_entries(matrix);
    return sketch;
}

static void multiply_run(const void *context, int64_t part)
{
    const job *self = context;
    const zz_sketch *sketch = self->sketch;
    const int64_t rows = sketch->matrix->rows;
    for (int64_t k = part * RUN; k < (part + 1) * RUN && k < self->count; k++) {
        const zz_index j = self->listed[k];
        self->product[j] =
            sketch->steps[j] * self->step *
            (double)self->kernels->dot_bytes(rows, sketch->bytes + j * rows, sketch->words);
        self->doubts[j] =
            sketch->errors[j] * self->norm + (sketch->norms[j] + sketch->errors[j]) * self->error;
    }
}

static void round_vector(job *self)
{
    const zz_index rows = self->sketch->matrix->rows;
    const double largest = self->kernels->largest(rows, self->vector);
    self->step = largest / INT16_MAX;
    self->norm = sqrt(self->kernels->dot(rows, self->vector, self->vector));
    self->error =
        is_moderate(largest) ? self->step * sqrt(rows) / 2 + ALLOWANCE * self->norm : HUGE_VAL;
    for (zz_index i = 0; isfinite(self->error) && i < rows; i++) {
        self->sketch->words[i] =
            (int16_t)(self->vector[i] / self->step + copysign(0.5, self->vector[i]));
    }
}

void zz_multiply_sketch(const zz_sketch *sketch, zz_compute *compute, zz_index count,
                        const zz_index *listed, const double *vector, double *product,
                        double *doubts)
{
    const int64_t entries = (int64_t)count * sketch->matrix->rows;
    job self = {.sketch = sketch,
                .kernels = compute->kernels,
                .count = count,
                .vector = vector,
                .listed = listed};
    self.product = product;
    self.doubts = doubts;
    round_vector(&self);
    zz_share_out(zz_threads_for(compute, entries / 8), count / RUN + 1, multiply_run, &self);
    compute->entries += entries;
}
