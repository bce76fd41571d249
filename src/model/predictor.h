/* A fitted model, which stands without its data. */
#ifndef ZZ_MODEL_PREDICTOR_H
#define ZZ_MODEL_PREDICTOR_H

#include "base/memory.h"
#include "linalg/matrix.h"

/* Where the features and the targets stood in the file that the model was fitted to. */
typedef struct zz_origin {
    const char **names;      /* of the features, all different; or null */
    const zz_index *numbers; /* of the features' columns, from 1; null if they were all there was */
    zz_index width;          /* the count of columns; 0 if it is not known */
    const char *target_name; /* may be null */
    zz_index target_number;  /* 0 if the targets were in no column */
    int index_base;          /* of a LIBSVM file; else -1 */
    const char *classes[2];  /* the words for -1 and +1, or null */
} zz_origin;

struct zz_model {
    zz_problem_kind kind;
    bool is_logistic;
    double lambda;
    double l2;
    double cost;
    bool mean_loss;
    bool standardize;
    double objective;
    double gap;

    zz_index features;
    double *coefficients; /* for a primal problem, the start of the point */
    zz_index variables;
    double *point;
    bool has_intercept;
    double intercept;
    double radius;
    double labels[2];

    zz_origin origin;
    zz_pool pool; /* holds every array */
};

static inline bool zz_model_classifies(const zz_model *model)
{
    return model->is_logistic || model->kind == ZZ_SVM;
}

/* A label or a probability, from what ZZ_PREDICT_VALUE gives. */
double zz_prediction_from(const zz_model *model, zz_prediction what, double value);

#endif
