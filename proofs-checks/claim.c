#include "proofs-checks/claim.h"

#include "base/number.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* About a tenth of a second of recomputation. */
#define FREE_ENTRIES 5e7

bool zz_event_is(const zz_event *event, const char *topic)
{
    return event->topic != NULL && strcmp(event->topic, topic) == 0;
}

bool zz_is_put_up(const zz_scene *scene, const zz_event *event)
{
    return scene->tally->is_named && zz_event_is(event, ZZ_TOPIC_OWN_STEP);
}

bool zz_assumes(const zz_scene *scene, const char *hypothesis, bool holds)
{
    return holds || (scene->tally->waived != NULL && zz_list_has(scene->tally->waived, hypothesis));
}

void zz_step_origin(const zz_problem *problem, const zz_event *event, double *origin)
{
    memcpy(origin, event->x, (size_t)problem->variables * sizeof *origin);
    for (zz_index k = 0; event->kind == ZZ_EVENT_STEP && k < event->count; k++) {
        origin[event->variables[k]] = event->from[k];
    }
}

bool zz_can_afford(zz_scene *scene, const zz_event *event)
{
    const bool affordable = scene->options->method->solve != NULL ||
                            scene->spent <= FREE_ENTRIES + 2 * (double)event->work.entries;
    scene->tally->passed_over += !affordable;
    return affordable;
}

/* Below DBL_MIN a double loses its digits, so no relative bound holds there. */
static long double allowance(zz_bounded left, zz_bounded right)
{
    return left.error + right.error + DBL_MIN;
}

double zz_margin(zz_bounded left, zz_bounded right)
{
    const long double room = right.value - left.value;
    if (!isfinite(room)) {
        return room > 0 ? 1 : -1;
    }
    if (room <= 0 && -room <= allowance(left, right)) {
        return 0;
    }
    return (double)(room / fmaxl(fabsl(left.value), fabsl(right.value)));
}

static void count_breach(zz_breaches *breaches, const zz_scene *scene, const zz_event *event,
                         zz_bounded left, zz_bounded right, const char *sides)
{
    if (breaches->count++ > 0) {
        return;
    }
    const bool is_listed = scene->options->method->solve != NULL;
    snprintf(breaches->words, sizeof breaches->words,
             "%s, %s %" PRId64 ": claimed %s, but the sides are %s and %s", scene->label,
             is_listed ? "at iterate" : "after update", event->work.updates, sides,
             zz_spell((double)left.value).text, zz_spell((double)right.value).text);
    breaches->left = (double)left.value;
    breaches->right = (double)right.value;
    breaches->work = event->work;
    if (scene->problem->variables <= ZZ_SMALL) {
        zz_step_origin(scene->problem, event, breaches->from);
    }
}

static bool is_lost_in_rounding(zz_bounded left, zz_bounded right, double margin)
{
    return margin >= 0 && fmaxl(fabsl(left.value), fabsl(right.value)) <= left.error + right.error;
}

static void count_test(zz_scene *scene, const zz_event *event, zz_bounded left, zz_bounded right,
                       double margin, const char *sides)
{
    zz_tally *tally = scene->tally;
    if (is_lost_in_rounding(left, right, margin)) {
        return;
    }
    tally->tested++;
    if (tally->witness != NULL) {
        tally->witness(tally->witness_context, tally->claim, (double)left.value,
                       (double)right.value, margin, sides);
    }
    tally->broken.margin = fmin(tally->broken.margin, margin);
    if (margin < 0) {
        count_breach(&tally->broken, scene, event, left, right, sides);
    }
}

void zz_claim_at_most(zz_scene *scene, const zz_event *event, zz_bounded left, zz_bounded right,
                      const char *sides)
{
    zz_tally *tally = scene->tally;
    const double ratio = (double)(right.value / left.value);
    count_test(scene, event, left, right, zz_margin(left, right), sides);
    if (left.value > left.error && right.value > right.error && isnormal(ratio)) {
        tally->least_ratio = tally->ratios++ > 0 ? fmin(tally->least_ratio, ratio) : ratio;
        tally->log_ratio_sum += log(ratio);
    }
}

void zz_claim_equal(zz_scene *scene, const zz_event *event, zz_bounded left, zz_bounded right,
                    const char *sides)
{
    const zz_bounded other_way[] = {right, left};
    count_test(scene, event, left, right,
               fmin(zz_margin(left, right), zz_margin(other_way[0], other_way[1])), sides);
}

double zz_typical_ratio(const zz_tally *tally)
{
    return tally->ratios > 0 ? exp(tally->log_ratio_sum / (double)tally->ratios) : NAN;
}

void zz_printed_at_most(zz_scene *scene, const zz_event *event, zz_bounded left, zz_bounded right,
                        const char *sides)
{
    zz_breaches *refuted = &scene->tally->refuted;
    const double margin = zz_margin(left, right);
    if (!is_lost_in_rounding(left, right, margin)) {
        refuted->margin = fmin(refuted->margin, margin);
    }
    if (margin < 0) {
        count_breach(refuted, scene, event, left, right, sides);
    }
}

zz_tally zz_blank_tally(const zz_tally *tally)
{
    return (zz_tally){.claim = tally->claim,
                      .paper = tally->paper,
                      .is_named = tally->is_named,
                      .waived = tally->waived,
                      .broken.margin = HUGE_VAL,
                      .refuted.margin = HUGE_VAL};
}

static void add_breaches(zz_breaches *sum, const zz_breaches *more)
{
    const int64_t count = sum->count + more->count;
    const double margin = fmin(sum->margin, more->margin);
    if (sum->count == 0 && more->count > 0) {
        *sum = *more;
    }
    sum->count = count;
    sum->margin = margin;
}

void zz_add_tally(zz_tally *sum, const zz_tally *more)
{
    sum->tested += more->tested;
    sum->passed_over += more->passed_over;
    add_breaches(&sum->broken, &more->broken);
    add_breaches(&sum->refuted, &more->refuted);
    if (more->ratios > 0) {
        sum->least_ratio =
            sum->ratios > 0 ? fmin(sum->least_ratio, more->least_ratio) : more->least_ratio;
    }
    sum->ratios += more->ratios;
    sum->log_ratio_sum += more->log_ratio_sum;
}

const char *zz_tally_status(const zz_tally *tally)
{
    if (tally->claim->untestable != NULL) {
        return "not-testable";
    }
    if (tally->broken.count > 0) {
        return "fails";
    }
    if (tally->tested == 0) {
        return "untested";
    }
    return tally->refuted.count > 0 ? "erratum" : "holds";
}
