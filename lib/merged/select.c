/* Selection by a CSG expression. The value of a subexpression is the list of cells that it keeps
 * for their own sake; as a set of points, it is those with all that borders them. */
#include "merged/merged_set.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_NESTING = 200 };

typedef struct {
    const int64_t *at;
    int64_t count;
} cells;

typedef struct {
    tc_arena *scratch;
    const tc_complex *c;
    topocad_merged_set *set;
    tc_indices closure; /* the latest, whose cells are those flagged in `is_closed` */
    bool *is_closed;
    const char *text, *next;
    int depth;
} selector;

static topocad_status enclose(selector *s, int64_t cell)
{
    if (!s->is_closed[cell])
        TC_PUSH(s->scratch, s->closure, cell);
    s->is_closed[cell] = true;
    return TOPOCAD_OK;
}

/* Adds the cells, and all that borders them, to the closure. */
static topocad_status extend_closure(selector *s, cells value)
{
    int64_t next = s->closure.count;
    for (int64_t i = 0; i < value.count; i++)
        TC_TRY(enclose(s, value.at[i]));
    for (; next < s->closure.count; next++) {
        const int64_t cell = s->closure.at[next];
        TC_EACH_ITEM (lower, s->c->below, cell)
            TC_TRY(enclose(s, lower));
    }
    return TOPOCAD_OK;
}

static topocad_status close_up(selector *s, cells value)
{
    while (s->closure.count > 0)
        s->is_closed[s->closure.at[--s->closure.count]] = false;
    return extend_closure(s, value);
}

static cells use_shape(selector *s, int64_t shape)
{
    s->set->is_used[shape] = true;
    return (cells){s->c->owned.items + s->c->owned.firsts[shape],
                   tc_group_size(&s->c->owned, shape)};
}

static topocad_status accumulate(selector *s, uint8_t *states, cells term, bool is_cut)
{
    if (is_cut) {
        TC_TRY(close_up(s, term));
        term = (cells){s->closure.at, s->closure.count};
    }
    for (int64_t i = 0; i < term.count; i++)
        states[term.at[i]] = is_cut ? TC_DEAD : TC_KEPT;
    return TOPOCAD_OK;
}

/* Flags what `other` holds of one side's regions, and of the closure of its sheets and wires. Faces
 * and edges on which solids only touch are thus left out. */
static topocad_status find_common(selector *s, cells side, cells other, uint8_t *states)
{
    TC_SCRATCH(scratch, s->scratch->ctx);
    tc_indices candidates = {0};
    TC_TRY(close_up(s, (cells){0}));
    for (int64_t i = 0; i < side.count; i++)
        TC_TRY(tc_cell_dimension(s->c, side.at[i]) == TC_REGIONS
                   ? enclose(s, side.at[i])
                   : extend_closure(s, (cells){&side.at[i], 1}));
    TC_COPY_LIST(scratch, candidates, s->closure);
    TC_TRY(close_up(s, other));
    for (int64_t i = 0; i < candidates.count; i++)
        if (s->is_closed[candidates.at[i]] && states[candidates.at[i]] == TC_DEAD)
            states[candidates.at[i]] = TC_BORDER;
    for (int64_t i = 0; i < side.count; i++)
        if (s->is_closed[side.at[i]])
            states[side.at[i]] = TC_KEPT;
    return TOPOCAD_OK;
}

static topocad_status list_kept(selector *s, uint8_t *states, cells *value)
{
    tc_indices kept = {0};
    for (int64_t cell = 0; cell < tc_cell_count(s->c); cell++)
        if (states[cell] == TC_KEPT)
            TC_PUSH(s->scratch, kept, cell);
    tc_discard(s->scratch, states);
    *value = (cells){kept.at, kept.count};
    return TOPOCAD_OK;
}

/* A common cell that borders no other, as where two sheets cross, is kept for its own sake. */
static topocad_status intersect(selector *s, cells first, cells second, cells *value)
{
    uint8_t *states = NULL;
    TC_NEW(s->scratch, states, tc_cell_count(s->c));
    TC_TRY(find_common(s, first, second, states));
    TC_TRY(find_common(s, second, first, states));
    for (int64_t cell = 0; cell < s->c->firsts[TC_FACES]; cell++) {
        bool is_alone = states[cell] == TC_BORDER;
        TC_EACH_ITEM (higher, s->c->above, cell)
            is_alone = is_alone && states[higher] == TC_DEAD;
        states[cell] = is_alone ? TC_KEPT : states[cell];
    }
    return list_kept(s, states, value);
}

static char peek(selector *s)
{
    s->next += strspn(s->next, " \t\r\n");
    return *s->next;
}

static topocad_status expect(selector *s, const char *wanted)
{
    return TC_FAIL(s->scratch->ctx, ARGUMENT, "the expression needs %s at character %" PRId64,
                   wanted, (int64_t)(s->next - s->text) + 1);
}

static topocad_status read_operand(selector *s, cells *value)
{
    const int digits = (int)tc_min((int64_t)strspn(s->next, "0123456789"), 20);
    int64_t shape = 0;
    for (int i = 0; i < digits && shape <= TC_MAX_MERGED_SHAPES; i++)
        shape = 10 * shape + (s->next[i] - '0');
    if (digits == 0)
        return expect(s, "an operand's number or (");
    if (shape >= s->c->merger->shape_count || !s->c->is_present[shape])
        return TC_FAIL(s->scratch->ctx, ARGUMENT,
                       "the expression names operand %.*s, which the set does not have", digits,
                       s->next);
    s->next += digits;
    *value = use_shape(s, shape);
    return TOPOCAD_OK;
}

static topocad_status read_sum(selector *s, uint8_t *states);

static topocad_status read_factor(selector *s, cells *value)
{
    uint8_t *states = NULL;
    if (peek(s) != '(')
        return read_operand(s, value);
    if (++s->depth > MAX_NESTING)
        return TC_FAIL(s->scratch->ctx, LIMIT, "the expression nests over %d brackets deep",
                       MAX_NESTING);
    s->next++;
    TC_NEW(s->scratch, states, tc_cell_count(s->c));
    TC_TRY(read_sum(s, states));
    if (peek(s) != ')')
        return expect(s, "+, -, * or )");
    s->next++;
    s->depth--;
    return list_kept(s, states, value);
}

static topocad_status read_product(selector *s, cells *value)
{
    TC_TRY(read_factor(s, value));
    while (peek(s) == '*') {
        cells factor = {0};
        s->next++;
        TC_TRY(read_factor(s, &factor));
        TC_TRY(intersect(s, *value, factor, value));
    }
    return TOPOCAD_OK;
}

static topocad_status read_sum(selector *s, uint8_t *states)
{
    for (bool is_cut = false;; is_cut = *s->next++ == '-') {
        cells term = {0};
        TC_TRY(read_product(s, &term));
        TC_TRY(accumulate(s, states, term, is_cut));
        if (peek(s) != '+' && peek(s) != '-')
            return TOPOCAD_OK;
    }
}

static topocad_status begin(tc_arena *owner, selector *s)
{
    TC_NEW(s->scratch, s->is_closed, tc_cell_count(s->c));
    return tc_set_create(owner, s->c, &s->set);
}

topocad_status tc_select_text(tc_arena *owner, const tc_complex *complex, const char *expression,
                              topocad_merged_set **set)
{
    TC_SCRATCH(scratch, owner->ctx);
    selector s = {.scratch = scratch, .c = complex, .text = expression, .next = expression};
    TC_TRY(begin(owner, &s));
    TC_TRY(read_sum(&s, s.set->states));
    if (peek(&s) != '\0')
        return expect(&s, "+, - or *");
    tc_set_close(s.set);
    *set = s.set;
    return TOPOCAD_OK;
}

topocad_status tc_select_terms(tc_arena *owner, const tc_complex *complex, const tc_term *terms,
                               int64_t count, topocad_merged_set **set)
{
    TC_SCRATCH(scratch, owner->ctx);
    selector s = {.scratch = scratch, .c = complex};
    TC_TRY(begin(owner, &s));
    for (const tc_term *term = terms; term < terms + count; term++)
        TC_TRY(accumulate(&s, s.set->states, use_shape(&s, term->shape), term->is_cut));
    tc_set_close(s.set);
    *set = s.set;
    return TOPOCAD_OK;
}
