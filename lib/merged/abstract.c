/* The abstract model for a mesh size. Each feature's models for that size are selected by the
 * part's CSG expression, and then cleaned of what overshoots: a model is followed from where it is
 * in the open, on through other features' solids, as far as their models. */
#include "merged/part.h"

typedef struct {
    tc_arena *scratch;
    const topocad_part *part;
    const tc_complex *c;
    double mesh_size;
    int32_t *feature_of; /* each shape */
    int32_t *marks;      /* each cell: one more than the shape whose section it has, or 0 */
    /* Of the feature being cleaned: */
    int32_t feature;
    int32_t *seen_by; /* each cell: the latest feature to have reached it */
    tc_indices reached;
    bool has_met_another;
} cleaner;

static const tc_feature_shape *shape_at(const cleaner *k, int64_t shape)
{
    const tc_part_feature *f = k->part->features.at[k->feature_of[shape]];
    return &f->shapes.at[shape - f->first_shape];
}

static bool is_in_use(const cleaner *k, int64_t shape)
{
    if (k->feature_of[shape] < 0)
        return false;
    const topocad_part_model *m = &shape_at(k, shape)->model;
    return m->role != TOPOCAD_PART_ROLE_SOLID && k->mesh_size > m->min_mesh_size &&
           k->mesh_size <= m->max_mesh_size;
}

static bool is_thin_model(const cleaner *k, int64_t shape)
{
    return k->c->merger->shapes[shape]->dimension < 3 && is_in_use(k, shape);
}

static bool has_model_on(const cleaner *k, int32_t feature, int64_t cell)
{
    TC_EACH_ITEM (shape, k->c->owners, cell)
        if (k->feature_of[shape] == feature && is_thin_model(k, shape))
            return true;
    return false;
}

/* Whether another feature's model meets this one's on a border, rather than running along with it
 * on both `from` and `to`. Wires do not stop sheets. */
static bool is_junction(const cleaner *k, int64_t border, int64_t from, int64_t to)
{
    TC_EACH_ITEM (shape, k->c->owners, border) {
        const int32_t other = k->feature_of[shape];
        if (other != k->feature && is_thin_model(k, shape) &&
            k->c->merger->shapes[shape]->dimension > tc_cell_dimension(k->c, border) &&
            !(has_model_on(k, other, from) && has_model_on(k, other, to)))
            return true;
    }
    return false;
}

enum { IN_THE_OPEN = 1, BURIED = 2 };

/* What lies round a cell, counting the solids of the other protrusions before `horizon`. */
static int surroundings(const cleaner *k, int64_t cell, int64_t horizon)
{
    int found = 0;
    if (cell < k->c->firsts[TC_REGIONS]) {
        TC_EACH_ITEM (higher, k->c->above, cell)
            found |= surroundings(k, higher, horizon);
        return found;
    }
    TC_EACH_ITEM (shape, k->c->owners, cell) {
        const int32_t other = k->feature_of[shape];
        if (other >= 0 && other < horizon && other != k->feature &&
            !k->part->features.at[other]->is_cut)
            return BURIED;
    }
    return IN_THE_OPEN;
}

static topocad_status reach(cleaner *k, int64_t cell)
{
    if (k->seen_by[cell] != k->feature)
        TC_PUSH(k->scratch, k->reached, cell);
    k->seen_by[cell] = k->feature;
    return TOPOCAD_OK;
}

static bool may_enter(const cleaner *k, int64_t shape, int64_t from, int64_t border, int64_t to)
{
    if (k->seen_by[to] == k->feature || !tc_group_has(&k->c->owners, to, shape))
        return false;
    if (shape_at(k, shape)->model.role == TOPOCAD_PART_ROLE_ABSTRACT)
        return !is_junction(k, border, to, to);
    return surroundings(k, to, k->part->features.count) & BURIED &&
           !is_junction(k, border, from, to);
}

/* Adds the cells of a shape that can be entered from one that has been reached. */
static topocad_status step_from(cleaner *k, int64_t shape, int64_t cell, bool *is_stopped)
{
    const int dimension = tc_cell_dimension(k->c, cell);
    TC_EACH_ITEM (border, k->c->below, cell) {
        if (tc_cell_dimension(k->c, border) != dimension - 1)
            continue;
        *is_stopped |= is_junction(k, border, cell, cell);
        TC_EACH_ITEM (next, k->c->above, border)
            if (tc_cell_dimension(k->c, next) == dimension &&
                may_enter(k, shape, cell, border, next))
                TC_TRY(reach(k, next));
    }
    return TOPOCAD_OK;
}

static topocad_status spread(cleaner *k, int64_t shape, int64_t first, bool *is_stopped)
{
    for (int64_t i = first; i < k->reached.count; i++)
        TC_TRY(step_from(k, shape, k->reached.at[i], is_stopped));
    return TOPOCAD_OK;
}

static bool passes(const cleaner *k, int64_t cell, const tc_plane *limit)
{
    const tc_arrangement *a = &k->c->merger->arrangement;
    if (cell < k->c->firsts[TC_EDGES])
        return tc_dot(tc_sub(a->points.at[k->c->topology.vertices.at[cell]], limit->origin),
                      limit->normal) > 0;
    TC_EACH_ITEM (lower, k->c->below, cell)
        if (passes(k, lower, limit))
            return true;
    return false;
}

/* The first feature to claim a cell keeps it. */
static void claim_from(cleaner *k, int64_t first, int32_t mark)
{
    for (int64_t i = first; i < k->reached.count; i++)
        if (k->marks[k->reached.at[i]] == 0)
            k->marks[k->reached.at[i]] = mark;
}

/* Keeps each patch of an extension that leads from the cells of a model to another feature's. */
static topocad_status extend(cleaner *k, int64_t extension, int64_t model_cells, int32_t mark)
{
    for (int64_t i = 0; i < model_cells; i++) {
        const int64_t first = k->reached.count;
        bool is_met_already = false, is_stopped = false;
        TC_TRY(step_from(k, extension, k->reached.at[i], &is_met_already));
        TC_TRY(spread(k, extension, first, &is_stopped));
        for (int64_t j = first; j < k->reached.count; j++)
            is_stopped = is_stopped && !passes(k, k->reached.at[j], &shape_at(k, extension)->limit);
        if (is_stopped)
            claim_from(k, first, mark);
        k->has_met_another |= is_stopped;
    }
    return TOPOCAD_OK;
}

/* A model that lies wholly in later features, as twins do in each other, stands for them too. */
static topocad_status follow_model(cleaner *k, int64_t shape)
{
    const tc_part_feature *f = k->part->features.at[k->feature];
    const int64_t horizons[] = {k->part->features.count, k->feature};
    k->reached.count = 0;
    for (int i = 0; i < 2 && k->reached.count == 0; i++)
        TC_EACH_ITEM (cell, k->c->owned, shape)
            if (surroundings(k, cell, horizons[i]) & IN_THE_OPEN)
                TC_TRY(reach(k, cell));
    k->has_met_another |= k->reached.count == 0;
    TC_TRY(spread(k, shape, 0, &k->has_met_another));
    claim_from(k, 0, (int32_t)shape + 1);
    const int64_t model_cells = k->reached.count;
    for (int64_t other = f->first_shape; other < f->first_shape + f->shapes.count; other++)
        if (is_in_use(k, other) && shape_at(k, other)->model.role == TOPOCAD_PART_ROLE_EXTENSION &&
            k->c->merger->shapes[other]->dimension == k->c->merger->shapes[shape]->dimension)
            TC_TRY(extend(k, other, model_cells, (int32_t)shape + 1));
    return TOPOCAD_OK;
}

static topocad_status clean_protrusion(cleaner *k)
{
    const tc_part_feature *f = k->part->features.at[k->feature];
    bool has_model = false;
    k->has_met_another = false;
    for (int64_t shape = f->first_shape; shape < f->first_shape + f->shapes.count; shape++)
        if (is_in_use(k, shape) && shape_at(k, shape)->model.role == TOPOCAD_PART_ROLE_ABSTRACT) {
            TC_TRY(follow_model(k, shape));
            has_model = true;
        }
    if (f->shapes.count == 1)
        tc_warn(k->scratch->ctx, "feature \"%s\" has no abstract model, so the mesh leaves it out",
                f->definition.name);
    if (has_model && !k->has_met_another)
        tc_warn(k->scratch->ctx,
                "feature \"%s\" does not reach the mid-surface; put its origin on the wall",
                f->definition.name);
    return TOPOCAD_OK;
}

/* Each face of the mid-surface takes the section of the base, or of the cut that leaves least. */
static void mark_base(cleaner *k)
{
    const tc_part_feature *base = k->part->features.at[0];
    for (int64_t sheet = 1; sheet < base->shapes.count; sheet++)
        TC_EACH_ITEM (face, k->c->owned, sheet) {
            int64_t thinnest = 1;
            TC_EACH_ITEM (shape, k->c->owners, tc_cell_sides(&k->c->above, face).from)
                if (is_in_use(k, shape) && shape_at(k, shape)->model.thickness > 0 &&
                    shape_at(k, shape)->model.thickness < shape_at(k, thinnest)->model.thickness)
                    thinnest = shape;
            k->marks[face] = (int32_t)thinnest + 1;
        }
}

static topocad_status select_models(cleaner *k, topocad_merged_set **set)
{
    TC_LIST(tc_term) terms = {0};
    for (int32_t shape = 0; shape < k->c->merger->shape_count; shape++) {
        const bool is_cut = k->c->merger->shapes[shape]->dimension == 3;
        if (is_in_use(k, shape) && !(is_cut && shape_at(k, shape)->model.thickness > 0))
            TC_PUSH(k->scratch, terms, (tc_term){shape, is_cut});
    }
    return tc_select_terms(k->scratch, k->c, terms.at, terms.count, set);
}

static topocad_status clean(cleaner *k, topocad_merged_set *set)
{
    TC_NEW(k->scratch, k->marks, tc_cell_count(k->c));
    TC_NEW(k->scratch, k->seen_by, tc_cell_count(k->c));
    mark_base(k);
    for (k->feature = 1; k->feature < k->part->features.count; k->feature++)
        if (!k->part->features.at[k->feature]->is_cut)
            TC_TRY(clean_protrusion(k));
    for (int64_t cell = 0; cell < tc_cell_count(k->c); cell++)
        if (k->marks[cell] == 0)
            set->states[cell] = TC_DEAD;
    tc_set_close(set);
    return TOPOCAD_OK;
}

topocad_status tc_select_abstract(tc_arena *arena, topocad_part *part, double mesh_size,
                                  topocad_merged_set **set, int32_t **marks)
{
    TC_TRY(tc_part_merge(arena->ctx, part));
    cleaner k = {.scratch = arena, .part = part, .c = part->complex, .mesh_size = mesh_size};
    TC_TRY(tc_part_list_features(arena, part, &k.feature_of));
    TC_TRY(select_models(&k, set));
    TC_TRY(clean(&k, *set));
    *marks = k.marks;
    return TOPOCAD_OK;
}
