#include "methods/auto/pivots.h"

#include "linalg/cholesky.h"
#include "methods/auto/costs.h"

#include <string.h>

/* Of the diagonal. With it, a step along a flat direction is long but finite, and ends at a corner.
 */
#define RIDGE 1e-13

/* A newcomer promises at least this share of what the best one does. */
#define KEEN 0.25

/* While the weights are large, they fall by this factor once no violation is above this share. */
#define EASING 0.3

enum {
    MOST_IDLE_ROUNDS = 30,
    ROUNDS_A_VARIABLE = 10,
    MOST_EASINGS = 40
};

typedef struct pivoter {
    zz_pivot_task task;
    zz_factor factor;
    double ridge;
    double strength; /* by which the weights are multiplied for now */
    double *diagonal;
    zz_index *basis;
    zz_index *keen;     /* scratch */
    signed char *sides; /* of zero, for each variable of the basis; 0 for the others */
    double *sloped_at;  /* the point that the slopes are of */
    double *residual;   /* minus the gradient in the basis */
    double *direction;
    double *spare;
    zz_index newcomers; /* the most that may enter at once */
    double cost;
    zz_pool pool;
} pivoter;

static zz_status factor_the_face(pivoter *self)
{
    zz_factor *factor = &self->factor;
    for (zz_index k = 0; k < self->task.size && factor->size < self->task.most; k++) {
        if (zz_slack(self->task.penalties[k], self->task.point[k]) > 0 && self->diagonal[k] > 0) {
            self->basis[factor->size++] = k;
            self->sides[k] = self->task.point[k] > 0 ? 1 : -1;
        }
    }
    while (self->ridge < 1) {
        ZZ_TRY(zz_curvature_among(&self->task.curvature, factor->size, self->basis, factor->stride,
                                  factor->rows, self->task.run->error));
        for (int64_t a = 0; a < factor->size; a++) {
            factor->rows[a * factor->stride + a] *= 1 + self->ridge;
        }
        self->cost += zz_factor_cost(factor->size);
        if (zz_factor_in_place(factor)) {
            break;
        }
        self->ridge *= 100;
    }
    return ZZ_OK;
}

/* The multiplier goes into the slopes, which are then the Lagrangian's. */
static void keep_to_equality(pivoter *self)
{
    const double *equality = self->task.equality;
    const zz_index count = self->factor.size;
    double sums[3] = {0};
    for (zz_index a = 0; a < count; a++) {
        self->spare[a] = equality[self->basis[a]];
    }
    zz_factor_solve(&self->factor, self->spare);
    for (zz_index a = 0; a < count; a++) {
        sums[0] += equality[self->basis[a]] * self->direction[a];
        sums[1] += equality[self->basis[a]] * self->spare[a];
        sums[2] += equality[self->basis[a]] * equality[self->basis[a]];
    }
    if (!(sums[1] > 0)) {
        return;
    }
    const double multiplier = sums[0] / sums[1];
    double drift = 0;
    for (zz_index a = 0; a < count; a++) {
        self->direction[a] = count > 1 ? self->direction[a] - multiplier * self->spare[a] : 0;
        self->residual[a] -= multiplier * equality[self->basis[a]];
        drift += equality[self->basis[a]] * self->direction[a];
    }
    for (zz_index a = 0; a < count; a++) {
        self->direction[a] -= drift / sums[2] * equality[self->basis[a]];
    }
    self->factor.kernels->axpy(self->task.size, multiplier, equality, self->task.slopes);
    self->cost += zz_solve_cost(count);
}

/* The share of the direction after which place a of the basis is in a corner, and that corner. */
static double room_for(const pivoter *self, zz_index a, double *corner)
{
    const zz_index k = self->basis[a];
    const zz_penalty face = zz_face_of(self->task.penalties[k], self->sides[k]);
    *corner = self->direction[a] > 0 ? face.upper : face.lower;
    return self->direction[a] != 0 ? (*corner - self->task.point[k]) / self->direction[a]
                                   : HUGE_VAL;
}

static void leave(pivoter *self, zz_index a)
{
    const size_t later = (size_t)(self->factor.size - a - 1);
    self->sides[self->basis[a]] = 0;
    memmove(self->basis + a, self->basis + a + 1, later * sizeof *self->basis);
    memmove(self->residual + a, self->residual + a + 1, later * sizeof *self->residual);
    zz_factor_drop(&self->factor, a);
    self->cost += zz_solve_cost(self->factor.size);
}

/* One Newton step. Returns whether it has arrived, so that no variable had to leave. */
static bool step(pivoter *self)
{
    const zz_index count = self->factor.size;
    double length = 1;
    double corner = 0;
    zz_factor_solve(&self->factor,
                    memcpy(self->direction, self->residual, (size_t)count * sizeof(double)));
    self->cost += zz_solve_cost(count);
    if (self->task.equality != NULL) {
        keep_to_equality(self);
    }
    for (zz_index a = 0; a < count; a++) {
        length = zz_smaller(room_for(self, a, &corner), length);
    }
    for (zz_index a = count; a-- > 0;) {
        const zz_index k = self->basis[a];
        const bool stops = room_for(self, a, &corner) <= length;
        self->task.point[k] = stops ? corner
                                    : zz_clip(zz_face_of(self->task.penalties[k], self->sides[k]),
                                              self->task.point[k] + length * self->direction[a]);
        self->residual[a] *= 1 - length;
        if (stops) {
            leave(self, a);
        }
    }
    return self->factor.size == count;
}

/* Returns whether the point had moved. */
static bool update_slopes(pivoter *self)
{
    zz_index moved = 0;
    for (zz_index k = 0; k < self->task.size; k++) {
        self->spare[k] = self->task.point[k] - self->sloped_at[k];
        self->sloped_at[k] = self->task.point[k];
        moved += self->spare[k] != 0;
    }
    if (moved > 0) {
        zz_add_curvature(&self->task.curvature, self->spare, self->task.slopes);
    }
    self->cost += 20.0 * self->task.size;
    self->task.run->updates += moved;
    return moved > 0;
}

/* What a step in this variable alone would gain, but for a factor; 0 if it is near enough. */
static double promise_of(const pivoter *self, zz_index k)
{
    const zz_pivot_task *task = &self->task;
    zz_penalty penalty = task->penalties[k];
    penalty.weight *= self->strength;
    const double violation = zz_violation(penalty, task->point[k], task->slopes[k]);
    const double least = self->strength > 1 ? EASING * penalty.weight : 0;
    const bool counts = violation > least &&
                        violation * (task->scales != NULL ? task->scales[k] : 1) > task->enough &&
                        self->diagonal[k] > 0;
    return counts ? violation / self->diagonal[k] * violation : 0;
}

static void enter(pivoter *self, zz_index k)
{
    const double x = self->task.point[k];
    const double diagonal = self->diagonal[k];
    const zz_index count = self->factor.size;
    zz_curvature_between(&self->task.curvature, k, count, self->basis, self->direction);
    zz_factor_add(&self->factor, self->direction, diagonal * (1 + self->ridge),
                  diagonal * self->ridge);
    self->basis[count] = k;
    self->sides[k] = (x != 0 ? x > 0 : self->task.slopes[k] < 0) ? 1 : -1;
    self->cost += zz_solve_cost(count) / 2;
}

/* Returns how many have entered. */
static zz_index admit(pivoter *self)
{
    double *promises = self->spare;
    double first = 0;
    zz_index count = 0;
    zz_index entered = 0;
    for (zz_index k = 0; k < self->task.size; k++) {
        self->keen[count] = k;
        promises[count] = self->sides[k] == 0 ? promise_of(self, k) : 0;
        first = zz_larger(first, promises[count]);
        count += promises[count] > KEEN * first;
    }
    for (; entered < self->newcomers && self->factor.size < self->task.most && count > 0;
         entered++) {
        zz_index best = 0;
        for (zz_index a = 0; a < count; a++) {
            best = promises[a] > promises[best] ? a : best;
        }
        if (!(promises[best] > KEEN * first)) {
            break;
        }
        promises[best] = 0;
        enter(self, self->keen[best]);
    }
    return entered;
}

/* Returns the number of steps. More may enter at once while that costs no more of them. */
static int minimise_on_basis(pivoter *self)
{
    int steps = 1;
    for (zz_index a = 0; a < self->factor.size; a++) {
        const zz_index k = self->basis[a];
        self->residual[a] = -self->task.slopes[k] -
                            self->sides[k] * self->strength * self->task.penalties[k].weight;
    }
    while (!step(self) && !zz_gives_up(&self->task.run->compute, self->cost)) {
        steps++;
    }
    return steps;
}

static void pivot(pivoter *self)
{
    int idle = 0;
    int refinements = 0;
    for (int64_t round = 0;
         round < ROUNDS_A_VARIABLE * (int64_t)self->task.size + MOST_EASINGS &&
         idle < MOST_IDLE_ROUNDS && refinements < 2 && self->cost < self->task.budget &&
         !zz_gives_up(&self->task.run->compute, self->cost);
         round++) {
        const int steps = minimise_on_basis(self);
        idle = update_slopes(self) ? 0 : idle + 1;
        self->newcomers = 2 * steps <= self->newcomers + 2 && idle == 0
                              ? self->newcomers + 1 + self->newcomers / 4
                              : (self->newcomers + 1) / 2;
        self->newcomers = self->newcomers < self->task.size ? self->newcomers : self->task.size;
        refinements = admit(self) > 0 ? 0 : refinements + 1;
        if (refinements > 0 && self->strength > 1) {
            self->strength = fmax(EASING * self->strength, 1);
            refinements = 0;
        }
    }
}

static zz_status begin(pivoter *self)
{
    const zz_pivot_task *task = &self->task;
    const size_t bytes = (size_t)task->size * sizeof(double);
    memcpy(self->sloped_at, task->point, bytes);
    memmove(task->point, task->start != NULL ? task->start : task->point, bytes);
    update_slopes(self);
    for (zz_index k = 0; k < task->size; k++) {
        self->diagonal[k] = zz_curvature_of(&task->curvature, k);
        if (task->eases_in && task->penalties[k].weight > 0) {
            self->strength =
                fmax(self->strength, fmin(fabs(task->slopes[k]) / task->penalties[k].weight / 2,
                                          pow(EASING, -MOST_EASINGS)));
        }
    }
    return factor_the_face(self);
}

zz_status zz_pivot(const zz_pivot_task *task, double *cost)
{
    const int64_t size = task->size;
    const int64_t before = task->run->compute.entries;
    pivoter self = {.task = *task, .ridge = RIDGE, .strength = 1, .newcomers = 1};
    self.factor = (zz_factor){
        .kernels = task->run->compute.kernels, .rows = task->room, .stride = task->most};
    self.basis = ZZ_TAKE(&self.pool, zz_index, size);
    self.keen = ZZ_TAKE(&self.pool, zz_index, size);
    self.sides = ZZ_TAKE(&self.pool, signed char, size);
    self.diagonal = ZZ_TAKE(&self.pool, double, size);
    self.sloped_at = ZZ_TAKE(&self.pool, double, size);
    self.residual = ZZ_TAKE(&self.pool, double, size);
    self.direction = ZZ_TAKE(&self.pool, double, size);
    self.spare = ZZ_TAKE(&self.pool, double, size);
    const zz_status status = self.pool.failed ? ZZ_OUT_OF_MEMORY(task->run->error) : begin(&self);
    if (status == ZZ_OK && self.ridge < 1) {
        pivot(&self);
    }
    *cost += self.cost + 0.4 * (double)(task->run->compute.entries - before);
    task->run->compute.entries += (int64_t)(self.cost / 2);
    zz_pool_release(&self.pool);
    return status;
}
