/* A minimiser is stationary on its own face, and no feasible point is lower. So it is the lowest of
 * the faces' stationary points that are feasible. */
#include "proofs-checks/exact/quadratic.h"

enum {
    UNKNOWNS = ZZ_SMALL + ZZ_EXACT_EQUALITIES,
    PLACES = 5
};

/* A variable is held at a value; or it is free, and the penalty pulls with this slope. */
typedef struct place {
    zz_q held;
    zz_q pull;
} place;

static int list_places(zz_rationals *e, const zz_q_penalty *penalty, place *places)
{
    const bool has_kink = zz_q_sign(penalty->weight) > 0;
    const bool goes_below = penalty->lower == NULL || zz_q_sign(penalty->lower) < 0;
    const place all[PLACES] = {
        {.held = penalty->lower},
        {.held = penalty->upper},
        {.held = has_kink && goes_below ? e->zero : NULL},
        {.pull = penalty->weight},
        {.pull = has_kink && goes_below ? zz_formula(e, "0 - weight", penalty->weight) : NULL}};
    int count = 0;
    for (int k = 0; k < PLACES; k++) {
        places[count] = all[k];
        count += all[k].held != NULL || all[k].pull != NULL;
    }
    return count;
}

/* In the free variables and then the multipliers; the last column holds the right sides. */
typedef struct equations {
    int size;
    zz_q at[UNKNOWNS][UNKNOWNS + 1];
} equations;

/* `y` has the held values, and 0 for the free ones. */
static void write_equations(const zz_quadratic *self, const place *face, const zz_q_vector *y,
                            const int *loose, int count, equations *system)
{
    zz_rationals *e = self->e;
    const int size = system->size = count + self->equalities;
    for (int a = 0; a < count; a++) {
        const int j = loose[a];
        for (int b = 0; b < count; b++) {
            system->at[a][b] = self->h.at[j][loose[b]];
        }
        system->at[a][a] = zz_formula(e, "h + ridge", self->h.at[j][j], self->penalties[j].ridge);
        system->at[a][size] =
            zz_formula(e, "0 - slope - pull", zz_quadratic_slope(self, y, j), face[j].pull);
        for (int r = 0; r < self->equalities; r++) {
            system->at[a][count + r] = system->at[count + r][a] = self->rows[r].at[j];
        }
    }
    for (int r = 0; r < self->equalities; r++) {
        zz_q *row = system->at[count + r];
        row[size] = self->sides[r];
        for (int j = 0; j < self->count; j++) {
            row[size] = zz_formula(e, "side - a * y", row[size], self->rows[r].at[j], y->at[j]);
        }
        for (int b = count; b < size; b++) {
            row[b] = e->zero;
        }
    }
}

static void clear_column(zz_rationals *e, equations *system, int pivot, int column)
{
    for (int row = 0; row < system->size; row++) {
        const zz_q entry = system->at[row][column];
        for (int k = system->size; row != pivot && zz_q_sign(entry) != 0 && k >= 0; k--) {
            system->at[row][k] = zz_formula(e, "own - entry * top / pivot", system->at[row][k],
                                            entry, system->at[pivot][k], system->at[pivot][column]);
        }
    }
}

/* By Gauss and Jordan. An unknown without a pivot is 0. If there is no solution, this gives some
 * other point, which does no harm. */
static void solve(zz_rationals *e, equations *system, zz_q *solution)
{
    bool used[UNKNOWNS] = {false};
    int pivots[UNKNOWNS] = {0};
    for (int column = 0; column < system->size; column++) {
        int row = 0;
        while (row < system->size && (used[row] || zz_q_sign(system->at[row][column]) == 0)) {
            row++;
        }
        pivots[column] = row;
        if (row < system->size) {
            used[row] = true;
            clear_column(e, system, row, column);
        }
    }
    for (int column = 0; column < system->size; column++) {
        const int row = pivots[column];
        solution[column] = row < system->size
                               ? zz_formula(e, "side / pivot", system->at[row][system->size],
                                            system->at[row][column])
                               : e->zero;
    }
}

static zz_q_vector stationary_point(const zz_quadratic *self, const place *face)
{
    zz_q_vector y = {{0}};
    int loose[ZZ_SMALL] = {0};
    int count = 0;
    for (int j = 0; j < self->count; j++) {
        y.at[j] = face[j].held != NULL ? face[j].held : self->e->zero;
        loose[count] = j;
        count += face[j].held == NULL;
    }
    equations system = {0};
    zz_q solution[UNKNOWNS] = {0};
    write_equations(self, face, &y, loose, count, &system);
    solve(self->e, &system, solution);
    for (int a = 0; a < count; a++) {
        y.at[loose[a]] = solution[a];
    }
    return y;
}

bool zz_quadratic_minimise(const zz_quadratic *self, double most_faces, zz_q_vector *best)
{
    place places[ZZ_SMALL][PLACES] = {{{0}}};
    int counts[ZZ_SMALL] = {0};
    int64_t faces = 1;
    for (int j = 0; j < self->count; j++) {
        counts[j] = list_places(self->e, &self->penalties[j], places[j]);
        faces *= counts[j];
    }
    zz_q lowest = NULL;
    for (int64_t number = 0; (double)faces <= most_faces && number < faces; number++) {
        const int64_t used = self->e->used;
        place face[ZZ_SMALL] = {{0}};
        for (int64_t j = 0, rest = number; j < self->count; rest /= counts[j++]) {
            face[j] = places[j][rest % counts[j]];
        }
        const zz_q_vector y = stationary_point(self, face);
        const zz_q value = zz_quadratic_allows(self, &y) ? zz_quadratic_value(self, &y) : NULL;
        if (value != NULL && (lowest == NULL || zz_q_less(value, lowest))) {
            lowest = value;
            *best = y;
        } else {
            self->e->used = used;
        }
    }
    return lowest != NULL && !self->e->failed;
}
