#include "base/number.h"
#include "cli/problem_flags.h"
#include "cli/terminal.h"
#include "io/coefficients.h"
#include "io/source.h"
#include "io/stored.h"

#include <inttypes.h>
#include <string.h>

static const zz_flag flags[] = {
    ZZ_DATA_FLAGS, {.name = "--json", .help = "print one JSON object"}, {0}};

typedef struct forecast {
    zz_model *model;
    zz_dataset *dataset;
    int64_t rows;
    double *values;
} forecast;

/* A sample on the sphere must count as inside. */
static bool is_inside(const zz_model *model, double distance)
{
    return distance <= model->radius * (1 + 1e-12);
}

/* Null if the prediction is a number. */
static const char *word_for(const zz_model *model, double value)
{
    if (model->kind == ZZ_BALL) {
        return is_inside(model, value) ? "inside" : "outside";
    }
    return zz_model_classifies(model) ? zz_model_class_name(model, value > 0) : NULL;
}

static double number_for(const zz_model *model, double value)
{
    return zz_prediction_from(
        model, zz_model_classifies(model) ? ZZ_PREDICT_LABEL : ZZ_PREDICT_VALUE, value);
}

/* Of the column that holds the values, if they are not the predictions themselves. */
static const char *value_name(const zz_model *model)
{
    return model->kind == ZZ_BALL ? "distance" : zz_model_classifies(model) ? "decision" : NULL;
}

static void print_table(const forecast *self)
{
    const zz_model *model = self->model;
    printf("prediction%s", model->is_logistic ? ",probability" : "");
    printf(value_name(model) != NULL ? ",%s\n" : "\n", value_name(model));
    for (int64_t i = 0; i < self->rows; i++) {
        const double value = self->values[i];
        const char *word = word_for(model, value);
        if (word != NULL) {
            zz_write_csv_text(stdout, word);
        } else {
            fputs(zz_spell(number_for(model, value)).text, stdout);
        }
        if (model->is_logistic) {
            printf(",%.17g", zz_prediction_from(model, ZZ_PREDICT_PROBABILITY, value));
        }
        printf(value_name(model) != NULL ? ",%.17g\n" : "\n", value);
    }
}

static json_t *rows_json(const forecast *self)
{
    const zz_model *model = self->model;
    json_t *rows = json_array();
    for (int64_t i = 0; i < self->rows; i++) {
        const double value = self->values[i];
        const char *word = word_for(model, value);
        zz_append(&rows,
                  json_pack("{s:o, s:o*, s:o*}", "prediction",
                            word != NULL ? zz_text_json(word) : json_real(number_for(model, value)),
                            "probability",
                            model->is_logistic ? json_real(zz_prediction_from(
                                                     model, ZZ_PREDICT_PROBABILITY, value))
                                               : NULL,
                            model->kind == ZZ_BALL ? "distance" : "decision",
                            value_name(model) != NULL ? json_real(value) : NULL));
    }
    return rows;
}

static json_t *regression_score(const forecast *self, const double *targets)
{
    double mean = 0;
    double error = 0;
    double spread = 0;
    for (int64_t i = 0; i < self->rows; i++) {
        mean += targets[i] / (double)self->rows;
    }
    for (int64_t i = 0; i < self->rows; i++) {
        error += (self->values[i] - targets[i]) * (self->values[i] - targets[i]);
        spread += (targets[i] - mean) * (targets[i] - mean);
    }
    return json_pack("{s:o?, s:o?}", "mean_squared_error", json_real(error / (double)self->rows),
                     "r_squared", json_real(1 - error / spread));
}

/* Null if some target is not one of the model's labels, as in a file that only pretends to have
 * them. */
static json_t *class_score(const forecast *self, const double *targets)
{
    const double *labels = self->model->labels;
    double right = 0;
    double loss = 0;
    for (int64_t i = 0; i < self->rows; i++) {
        if (targets[i] != labels[0] && targets[i] != labels[1]) {
            fprintf(stderr,
                    "zigzag: no score, since sample %" PRId64
                    " has the label %.15g, which the model lacks\n",
                    i + 1, targets[i]);
            return NULL;
        }
        right += targets[i] == number_for(self->model, self->values[i]);
        loss += zz_logistic_value(targets[i] == labels[1] ? self->values[i] : -self->values[i]);
    }
    return json_pack("{s:f, s:o*}", "accuracy", right / (double)self->rows, "mean_logistic_loss",
                     self->model->is_logistic ? json_real(loss / (double)self->rows) : NULL);
}

static json_t *score_json(const forecast *self)
{
    const double *targets = zz_dataset_targets(self->dataset);
    if (targets == NULL || self->model->kind == ZZ_BALL) {
        return NULL;
    }
    return zz_model_classifies(self->model) ? class_score(self, targets)
                                            : regression_score(self, targets);
}

static zz_status find_values(zz_call *call, forecast *self)
{
    if (call->word_count != 2) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "give a model, and then a data file");
    }
    if (strcmp(call->words[0], "-") == 0 && strcmp(call->words[1], "-") == 0) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "standard input cannot hold both the model and data");
    }
    ZZ_TRY(zz_model_read(call->words[0], &self->model, call->error));
    if (self->model->kind == ZZ_QP) {
        return ZZ_FAIL(call->error, ZZ_UNSUPPORTED,
                       "%s: a qp predicts nothing; its model serves as a --start", call->words[0]);
    }
    ZZ_TRY(zz_read_data(call, call->words[1], self->model, false, &self->dataset));
    self->rows = zz_matrix_rows(zz_dataset_matrix(self->dataset));
    self->values = ZZ_TAKE(&call->pool, double, self->rows);
    if (self->values == NULL) {
        return ZZ_OUT_OF_MEMORY(call->error);
    }
    ZZ_TRY(zz_model_predict(self->model, zz_dataset_matrix(self->dataset), ZZ_PREDICT_VALUE,
                            self->values, call->error));
    for (int64_t i = 0; i < self->rows; i++) {
        if (!isfinite(self->values[i])) {
            return ZZ_FAIL(call->error, ZZ_INVALID,
                           "%s: the prediction of sample %" PRId64 " overflows",
                           zz_source_name(call->words[1]), i + 1);
        }
    }
    return ZZ_OK;
}

static zz_status predict(zz_call *call, forecast *self)
{
    ZZ_TRY(find_values(call, self));
    json_t *score = score_json(self);
    if (zz_has_flag(call, "--json")) {
        return zz_print_json(json_pack("{s:I, s:o?, s:o}", "samples", (json_int_t)self->rows,
                                       "score", score, "predictions", rows_json(self)),
                             call->error);
    }
    print_table(self);
    fflush(stdout);
    for (void *at = json_object_iter(score); at != NULL; at = json_object_iter_next(score, at)) {
        if (json_is_real(json_object_iter_value(at))) {
            fprintf(stderr, "%-19s %.6g\n", json_object_iter_key(at),
                    json_real_value(json_object_iter_value(at)));
        }
    }
    json_decref(score);
    return ZZ_OK;
}

static zz_status run(zz_call *call)
{
    forecast self = {0};
    const zz_status status = predict(call, &self);
    zz_dataset_destroy(self.dataset);
    zz_model_destroy(self.model);
    return status;
}

const zz_command zz_predict_command = {
    .name = "predict",
    .usage = "MODEL DATA [OPTION]...",
    .summary =
        "Predict with a model from solve or cv.\n"
        "It prints CSV, a row a sample. If DATA has targets, a score goes to standard error.",
    .flags = {flags},
    .run = run};
