#include "methods/methods.h"

#include "solve/options.h"

#include <string.h>

const zz_method *zz_method_at(size_t index)
{
#define LIST_METHOD(function) function,
    static const zz_method *(*const methods[])(void) = {ZZ_EACH_METHOD(LIST_METHOD)};
    return index < ZZ_COUNT(methods) ? methods[index]() : NULL;
}

const char *zz_method_name(size_t index)
{
    const zz_method *method = zz_method_at(index);
    return method != NULL ? method->name : NULL;
}

static bool has_own_bounds(const zz_problem *problem)
{
    const double lowest = problem->kind == ZZ_NNLASSO ? 0 : -HUGE_VAL;
    for (zz_index j = 0; j < problem->features; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        if (penalty.lower > lowest || penalty.upper < HUGE_VAL) {
            return true;
        }
    }
    return false;
}

static bool is_restated(const zz_problem *problem)
{
    const zz_given *given = &problem->given;
    return given->weights != NULL || given->penalty_weights != NULL || given->standardize;
}

/* What the method lacks for this problem, as words to follow its kind; null if nothing. */
static const char *obstacle(const zz_method *method, const zz_problem *problem)
{
    if ((method->problems & ZZ_TAKES(problem->kind)) == 0) {
        return "";
    }
    if (problem->loss->plugin != NULL && (method->problems & ZZ_TAKES(ZZ_LOGISTIC)) == 0) {
        return " with a plugin's loss";
    }
    if (method->solve != NULL &&
        (method->is_one_run ? zz_is_stretched(problem) : is_restated(problem))) {
        return " with these weights or this standardization";
    }
    if (method->refuses_bounds && has_own_bounds(problem)) {
        return " with bounds";
    }
    return problem->common.ridge > 0 && !method->takes_l2 ? " with an l2 term" : NULL;
}

bool zz_method_takes(const zz_method *method, const zz_problem *problem)
{
    return obstacle(method, problem) == NULL;
}

/* Those that take the problem; all, if it is null. */
static void list_methods(const zz_problem *problem, char *names, size_t size)
{
    for (size_t k = 0; zz_method_at(k) != NULL; k++) {
        if (problem == NULL || zz_method_takes(zz_method_at(k), problem)) {
            zz_list_word(names, size, zz_method_name(k));
        }
    }
}

zz_status zz_method_named(const char *name, const zz_method **method, zz_error *error)
{
    for (size_t k = 0; zz_method_at(k) != NULL; k++) {
        if (strcmp(zz_method_name(k), name) == 0) {
            *method = zz_method_at(k);
            return ZZ_OK;
        }
    }
    char names[512] = "";
    list_methods(NULL, names, sizeof names);
    return ZZ_FAIL(error, ZZ_NOT_FOUND, "no method '%s'; the methods are: %s", name, names);
}

zz_status zz_options_create(const char *method, zz_options **options, zz_error *error)
{
    *options = NULL;
    const zz_method *found = zz_auto_method();
    if (method != NULL) {
        ZZ_TRY(zz_method_named(method, &found, error));
    }
    *options = ZZ_NEW(zz_options, 1);
    if (*options == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    **options = zz_options_for(found);
    return ZZ_OK;
}

zz_status zz_check_pairing(const zz_method *method, const zz_problem *problem, zz_error *error)
{
    if (problem == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "there is no problem to solve");
    }
    if (zz_method_takes(method, problem)) {
        return ZZ_OK;
    }
    char names[512] = "";
    list_methods(problem, names, sizeof names);
    return ZZ_FAIL(error, ZZ_UNSUPPORTED, "method %s does not solve %s%s; these do: %s",
                   method->name, zz_problem_kind_name(problem->kind), obstacle(method, problem),
                   names);
}
