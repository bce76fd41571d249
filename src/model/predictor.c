#include "model/predictor.h"

#include "model/certificate.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static zz_status describe(const zz_certificate *certificate, const double *point, zz_model *model,
                          zz_error *error)
{
    const zz_problem *problem = certificate->problem;
    const zz_given *given = &problem->given;
    const bool is_dual = zz_kind_is_dual(problem->kind);
    *model = (zz_model){.kind = problem->kind,
                        .is_logistic = problem->loss->classifies,
                        .lambda = given->lambda,
                        .l2 = given->l2,
                        .cost = problem->kind == ZZ_SVM ? problem->common.upper : 0,
                        .mean_loss = given->mean_loss,
                        .standardize = given->standardize,
                        .objective = problem->unit * certificate->objective,
                        .gap = problem->unit * certificate->gap,
                        .features = is_dual ? problem->samples : problem->features,
                        .variables = problem->variables,
                        .has_intercept = zz_reports_intercept(problem),
                        .radius = certificate->radius,
                        .labels = {given->labels[0], given->labels[1]},
                        .origin.index_base = -1};
    model->point = ZZ_TAKE(&model->pool, double, model->variables);
    model->coefficients = is_dual ? ZZ_TAKE(&model->pool, double, model->features) : model->point;
    if (model->pool.failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    memcpy(model->point, point, (size_t)model->variables * sizeof *point);
    if (is_dual) {
        zz_find_primal(certificate, model->coefficients);
    }
    if (model->has_intercept) {
        model->intercept = is_dual ? certificate->room.multipliers[0] : point[model->features];
    }
    return ZZ_OK;
}

zz_status zz_model_create(const zz_problem *problem, const double *point, zz_model **model,
                          zz_error *error)
{
    *model = NULL;
    if (problem == NULL || point == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "a model needs a problem and a point");
    }
    zz_pool pool = {0};
    zz_certificate certificate;
    zz_model *made = ZZ_NEW(zz_model, 1);
    zz_status status = made != NULL ? zz_certify_given(&certificate, problem, point, &pool, error)
                                    : ZZ_OUT_OF_MEMORY(error);
    status = status == ZZ_OK ? describe(&certificate, point, made, error) : status;
    zz_pool_release(&pool);
    if (status != ZZ_OK) {
        zz_model_destroy(made);
        return status;
    }
    *model = made;
    return ZZ_OK;
}

void zz_model_destroy(zz_model *model)
{
    if (model != NULL) {
        zz_pool_release(&model->pool);
        free(model);
    }
}

int64_t zz_model_features(const zz_model *model)
{
    return model->features;
}

const double *zz_model_coefficients(const zz_model *model)
{
    return model->coefficients;
}

double zz_model_intercept(const zz_model *model)
{
    return model->intercept;
}

const double *zz_model_point(const zz_model *model, int64_t *length)
{
    *length = model->variables;
    return model->point;
}

/* For a ball, sums |a - centre|^2 - |centre|^2; in a dense matrix without the second term, which
 * would cancel. */
static void add_up(const zz_model *model, const zz_matrix *data, double *sums)
{
    const bool is_sparse = data->starts != NULL;
    for (zz_index line = 0; line < data->columns; line++) {
        const zz_column entries = zz_matrix_column(data, line);
        for (zz_index k = 0; k < entries.count; k++) {
            const zz_index at = zz_column_row(entries, k);
            const double c = model->coefficients[data->is_transposed ? at : line];
            const double a = entries.values[k];
            sums[data->is_transposed ? line : at] += model->kind != ZZ_BALL ? a * c
                                                     : is_sparse            ? a * (a - 2 * c)
                                                                            : (a - c) * (a - c);
        }
    }
}

double zz_prediction_from(const zz_model *model, zz_prediction what, double value)
{
    return what == ZZ_PREDICT_LABEL         ? model->labels[value > 0]
           : what == ZZ_PREDICT_PROBABILITY ? 1 / (1 + exp(-value))
                                            : value;
}

zz_status zz_model_predict(const zz_model *model, const zz_matrix *data, zz_prediction what,
                           double *predictions, zz_error *error)
{
    if (zz_matrix_columns(data) != model->features) {
        return ZZ_FAIL(error, ZZ_INVALID, "the data has %" PRId64 " features, but the model has %d",
                       zz_matrix_columns(data), model->features);
    }
    if (what != ZZ_PREDICT_VALUE && !(what == ZZ_PREDICT_LABEL && zz_model_classifies(model)) &&
        !(what == ZZ_PREDICT_PROBABILITY && model->is_logistic)) {
        return ZZ_FAIL(error, ZZ_UNSUPPORTED, "this model of %s gives no such prediction",
                       zz_problem_kind_name(model->kind));
    }
    double first = model->intercept;
    for (zz_index j = 0; model->kind == ZZ_BALL && data->starts != NULL && j < model->features;
         j++) {
        first += model->coefficients[j] * model->coefficients[j];
    }
    for (int64_t i = 0; i < zz_matrix_rows(data); i++) {
        predictions[i] = first;
    }
    add_up(model, data, predictions);
    for (int64_t i = 0; i < zz_matrix_rows(data); i++) {
        predictions[i] = model->kind == ZZ_BALL ? sqrt(fmax(predictions[i], 0))
                                                : zz_prediction_from(model, what, predictions[i]);
    }
    return ZZ_OK;
}
