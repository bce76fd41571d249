#include "io/fields.h"
#include "io/lines.h"
#include "io/model_file.h"
#include "io/stored.h"
#include "model/problem.h"

#include <errno.h>
#include <string.h>

bool zz_is_model(zz_span head)
{
    zz_span line;
    return zz_next_line(&head, &line) && zz_span_length(zz_span_trim(line)) > 0 &&
           *zz_span_trim(line).begin == '{';
}

/* Here JSON's null stands for a member that is left out. */
static zz_field member(zz_field object, const char *key)
{
    zz_field field = zz_field_at(object, key);
    field.value = json_is_null(field.value) ? NULL : field.value;
    return field;
}

static double real_of(zz_field field)
{
    if (field.value != NULL && !json_is_number(field.value)) {
        zz_field_fault(field, "must be a number");
    }
    return json_number_value(field.value);
}

static bool is_within(const json_t *value, zz_index least, zz_index most)
{
    return json_is_integer(value) && json_integer_value(value) >= least &&
           json_integer_value(value) <= most;
}

/* One below `least` if it is left out. */
static zz_index whole_of(zz_field field, zz_index least, zz_index most)
{
    if (field.value != NULL && !is_within(field.value, least, most)) {
        zz_field_fault(field, "must be a whole number from %d to %d", least, most);
    }
    return is_within(field.value, least, most) ? (zz_index)json_integer_value(field.value)
                                               : least - 1;
}

static bool truth_of(zz_field field)
{
    if (!json_is_boolean(field.value)) {
        zz_field_fault(field, "must be true or false");
    }
    return json_is_true(field.value);
}

static void read_nonzeros(zz_field list, zz_index count, double *values)
{
    zz_index last = 0;
    for (size_t k = 0; values != NULL && k < zz_as_list(list); k++) {
        const json_t *pair = json_array_get(list.value, k);
        if (json_array_size(pair) != 2 || !is_within(json_array_get(pair, 0), last + 1, count) ||
            !json_is_number(json_array_get(pair, 1))) {
            zz_field_fault(zz_field_item(list, k), "must be an index from %d to %d, and a number",
                           last + 1, count);
            return;
        }
        last = (zz_index)json_integer_value(json_array_get(pair, 0));
        values[last - 1] = json_number_value(json_array_get(pair, 1));
    }
}

static bool has_an_item_each(zz_field list, size_t count)
{
    if (list.value != NULL && zz_as_list(list) != count) {
        zz_field_fault(list, "must have %zu items", count);
    }
    return list.value != NULL && json_array_size(list.value) == count;
}

static void read_columns(zz_field data, zz_model *model)
{
    const zz_field names = member(data, "names");
    const zz_field columns = member(data, "columns");
    const size_t count = (size_t)model->features;
    zz_index *numbers =
        has_an_item_each(columns, count) ? ZZ_TAKE(&model->pool, zz_index, model->features) : NULL;
    model->origin.numbers = numbers;
    model->origin.names = has_an_item_each(names, count)
                              ? ZZ_TAKE(&model->pool, const char *, model->features)
                              : NULL;
    for (size_t j = 0; model->origin.names != NULL && j < count; j++) {
        model->origin.names[j] =
            zz_pool_format(&model->pool, "%s", zz_as_text(zz_field_item(names, j), ""));
    }
    for (size_t j = 0; numbers != NULL && j < count; j++) {
        numbers[j] = whole_of(zz_field_item(columns, j), j > 0 ? numbers[j - 1] + 1 : 1,
                              model->origin.width);
    }
}

static void read_origin(zz_field tree, zz_model *model)
{
    const zz_field data = zz_as_mapping(member(tree, "data"), NULL);
    const zz_field classes = member(tree, "classes");
    zz_origin *origin = &model->origin;
    const char *target = zz_as_text(member(data, "target_name"), NULL);
    origin->width = whole_of(member(data, "width"), 1, ZZ_MAX_DIMENSION);
    origin->target_name = target != NULL ? zz_pool_format(&model->pool, "%s", target) : NULL;
    origin->target_number = whole_of(member(data, "target_column"), 1, origin->width);
    origin->index_base = whole_of(member(data, "index_base"), 0, 1);
    read_columns(data, model);
    const bool has_classes =
        has_an_item_each(zz_model_classifies(model) ? zz_required(classes) : classes, 2);
    const bool in_words = json_is_string(json_array_get(classes.value, 0));
    for (size_t k = 0; has_classes && k < 2; k++) {
        const zz_field item = zz_field_item(classes, k);
        origin->classes[k] =
            in_words ? zz_pool_format(&model->pool, "%s", zz_as_text(item, "")) : NULL;
        model->labels[k] = in_words ? 2 * (double)k - 1 : real_of(item);
    }
}

static void read_point(zz_field tree, zz_model *model)
{
    const bool is_dual = zz_kind_is_dual(model->kind);
    model->has_intercept = member(tree, "intercept").value != NULL;
    model->intercept = real_of(member(tree, "intercept"));
    model->features = whole_of(zz_required(member(tree, "features")), 1, ZZ_MAX_DIMENSION);
    model->variables = is_dual ? whole_of(zz_required(member(tree, "samples")), 1, ZZ_MAX_DIMENSION)
                               : model->features + model->has_intercept;
    model->point = ZZ_TAKE(&model->pool, double, model->variables);
    model->coefficients = is_dual ? ZZ_TAKE(&model->pool, double, model->features) : model->point;
    read_nonzeros(zz_required(member(tree, "coefficients")), model->features, model->coefficients);
    if (is_dual) {
        read_nonzeros(zz_required(member(tree, "dual")), model->variables, model->point);
    } else if (model->has_intercept && model->point != NULL) {
        model->point[model->features] = model->intercept;
    }
}

static zz_status parse_model(json_t *json, zz_model *model, zz_error *error)
{
    ZZ_TRY(zz_check_format(json, ZZ_MODEL_FORMAT, error));
    ZZ_TRY(zz_problem_kind_named(zz_member_text(json, "problem", ""), &model->kind, error));
    zz_pool places = {0};
    zz_field_reader reader = {.pool = &places, .error = error};
    const zz_field tree = {.reader = &reader, .value = json, .place = ""};
    model->is_logistic = truth_of(member(tree, "logistic"));
    model->mean_loss = truth_of(member(tree, "mean_loss"));
    model->standardize = truth_of(member(tree, "standardize"));
    model->lambda = real_of(member(tree, "lambda"));
    model->l2 = real_of(member(tree, "l2"));
    model->cost = real_of(member(tree, "cost"));
    model->objective = real_of(member(tree, "objective"));
    model->gap = real_of(member(tree, "gap"));
    model->radius = real_of(member(tree, "radius"));
    read_point(tree, model);
    read_origin(tree, model);
    zz_pool_release(&places);
    return model->pool.failed ? ZZ_OUT_OF_MEMORY(error) : reader.status;
}

zz_status zz_read_model(zz_source *source, zz_model **model, zz_error *error)
{
    *model = NULL;
    if (!zz_is_model(zz_source_head(source))) {
        return ZZ_FAIL(error, ZZ_INVALID, "it is not a model, which is JSON as --model writes it");
    }
    while (!source->ended) {
        ZZ_TRY(zz_source_fill(source, error));
    }
    const zz_span text = zz_source_head(source);
    json_error_t fault;
    errno = 0; /* Jansson may blame the text for a want of memory */
    json_t *json = json_loadb(text.begin, zz_span_length(text), JSON_REJECT_DUPLICATES, &fault);
    if (json == NULL) {
        return errno == ENOMEM ? ZZ_OUT_OF_MEMORY(error)
                               : ZZ_FAIL(error, ZZ_INVALID, "line %d: %s", fault.line, fault.text);
    }
    zz_model *made = ZZ_NEW(zz_model, 1);
    const zz_status status =
        made != NULL ? parse_model(json, made, error) : ZZ_OUT_OF_MEMORY(error);
    json_decref(json);
    if (status != ZZ_OK) {
        zz_model_destroy(made);
        return status;
    }
    *model = made;
    return ZZ_OK;
}

zz_status zz_model_read(const char *path, zz_model **model, zz_error *error)
{
    zz_source source;
    *model = NULL;
    zz_status status = zz_source_open(&source, path, NULL, error);
    status = status == ZZ_OK ? zz_source_begin_text(&source, error) : status;
    status = status == ZZ_OK ? zz_read_model(&source, model, error) : status;
    zz_source_close(&source);
    return zz_in_file(path, status, error);
}

const char *zz_model_class_name(const zz_model *model, bool positive)
{
    return model->origin.classes[positive];
}
