/* Where a STEP file's solids stand. Representations that are related without a transformation are
 * one part; a transformation, or a mapped item, puts one part into another. */
#include "exchange/step_read.h"

#include <inttypes.h>

enum { MAX_COPIES = 1 << 20, MAX_LEVELS = 64 };

/* A part's solid, or a part within it. Lengths are in millimetres. */
typedef struct {
    int64_t owner, member; /* a representation; and a solid or another representation */
    bool is_solid;
    tc_step_space space;
} content;

typedef struct {
    int64_t product; /* its definition's number, plus one */
    int64_t size;    /* how many parts and solids it unfolds into; 0 until known */
    int levels;      /* below it */
    bool is_member, is_open;
} part;

/* Everything is indexed by entity number, and a part by its least representation's. */
typedef struct {
    tc_arena *arena, *scratch;
    tc_part21 *file;
    int32_t *sets;
    part *parts;
    bool *is_placed;
    TC_LIST(content) contents;
    tc_groups by_owner;
    bool takes_shells; /* as the file has no solids */
    tc_step_copies *copies;
} assembly;

static tc_record record_of(const assembly *a, int64_t number)
{
    return tc_part21_record(a->file, number);
}
static int32_t part_of(const assembly *a, int64_t representation)
{
    return tc_sets_find(a->sets, (int32_t)representation);
}
static bool is_shape(tc_record entity)
{
    return tc_record_ends_with(entity, "SHAPE_REPRESENTATION");
}

static tc_step_space space_of(tc_record representation)
{
    tc_record values = tc_record_values(representation, "REPRESENTATION", 0);
    tc_take_any(&values);
    tc_take_any(&values);
    const tc_step_units units = tc_step_context_units(tc_take_entity(&values));
    return (tc_step_space){tc_frame_identity(), units.millimetres, units.radians};
}

static tc_record items_of(tc_record representation)
{
    tc_record values = tc_record_values(representation, "REPRESENTATION", 0);
    tc_take_any(&values);
    return tc_take_list(&values);
}

/* A relationship's two ends, after its name and description. */
static void take_pair(tc_record values, int before, tc_record pair[2])
{
    for (int i = 0; i < before; i++)
        tc_take_any(&values);
    pair[0] = tc_take_entity(&values);
    pair[1] = tc_take_entity(&values);
}

static tc_step_space read_operator(const tc_step_space *outer, tc_record entity)
{
    /* Its two supertypes both have a name, and some writers merge them. */
    tc_record values = tc_record_values(entity, "CARTESIAN_TRANSFORMATION_OPERATOR", 0);
    while (tc_take_if(&values, "'") || (tc_count_left(values) > 5 && tc_take_if(&values, "$")))
        ;
    tc_frame axes = tc_frame_identity();
    axes.x = tc_take_if(&values, "$") ? axes.x : tc_step_direction(outer, tc_take_entity(&values));
    axes.y = tc_take_if(&values, "$") ? tc_xyz(0, 0, 0)
                                      : tc_step_direction(outer, tc_take_entity(&values));
    axes.origin = tc_step_point(outer, tc_take_entity(&values));
    const double scale = tc_take_if(&values, "$") ? 1 : tc_take_real(&values);
    axes.z = tc_take_if(&values, "$") ? axes.z : tc_step_direction(outer, tc_take_entity(&values));
    const tc_frame frame = tc_frame_along(axes.origin, axes.z, axes.x);
    if (tc_dot(frame.y, axes.y) < 0 || !(scale > 1e-12 && scale < 1e12))
        tc_record_refuse(entity, "mirrors or flattens a part, which is not supported; export the "
                                 "copy as a part of its own");
    return (tc_step_space){frame, scale, 1};
}

/* Takes the placement `from` in a member to `to` in its owner. */
static topocad_status add_member(assembly *a, tc_record owner, tc_record member,
                                 const tc_record *from, tc_record to)
{
    const tc_step_space outer = space_of(owner), inner = space_of(member);
    tc_step_space space = tc_record_is(to, "CARTESIAN_TRANSFORMATION_OPERATOR_3D")
                              ? read_operator(&outer, to)
                              : (tc_step_space){tc_step_frame(&outer, to), 1, 1};
    tc_frame back = from ? tc_frame_inverse(tc_step_frame(&inner, *from)) : tc_frame_identity();
    back.origin = tc_scale(back.origin, space.length);
    space.motion = tc_frame_compose(&space.motion, back);
    TC_TRY(a->file->status);
    TC_PUSH(a->scratch, a->contents, (content){owner.number, member.number, false, space});
    return TOPOCAD_OK;
}

static topocad_status add_mapped_item(assembly *a, tc_record owner, tc_record item)
{
    tc_record mapping[2], source[2];
    take_pair(tc_record_values(item, "MAPPED_ITEM", 1), 0, mapping);
    if (!tc_record_is(mapping[0], "REPRESENTATION_MAP"))
        return a->file->status;
    take_pair(tc_record_values(mapping[0], "REPRESENTATION_MAP", 0), 0, source);
    return is_shape(source[1]) ? add_member(a, owner, source[1], &source[0], mapping[1])
                               : a->file->status;
}

static bool is_wanted(const assembly *a, tc_record item)
{
    return a->takes_shells ? tc_record_is(item, "CLOSED_SHELL") : tc_step_is_solid(item);
}

static topocad_status add_if_wanted(assembly *a, tc_record owner, tc_record item,
                                    const tc_step_space *space)
{
    if (is_wanted(a, item))
        TC_PUSH(a->scratch, a->contents, (content){owner.number, item.number, true, *space});
    return TOPOCAD_OK;
}

static topocad_status add_items(assembly *a, tc_record owner, tc_record items,
                                const tc_step_space *space)
{
    while (tc_has_more(items)) {
        const tc_record item = tc_take_entity(&items);
        TC_TRY(add_if_wanted(a, owner, item, space));
        if (tc_record_is(item, "MAPPED_ITEM")) {
            TC_TRY(add_mapped_item(a, owner, item));
        } else if (tc_record_is(item, "SHELL_BASED_SURFACE_MODEL")) {
            tc_record values = tc_record_values(item, "SHELL_BASED_SURFACE_MODEL", 1);
            for (tc_record shells = tc_take_list(&values); tc_has_more(shells);)
                TC_TRY(add_if_wanted(a, owner, tc_take_entity(&shells), space));
        }
    }
    return a->file->status;
}

static bool lists(tc_record representation, tc_record item)
{
    for (tc_record items = items_of(representation); tc_has_more(items);)
        if (tc_take_entity(&items).number == item.number)
            return true;
    return false;
}

/* What a PRODUCT_DEFINITION_SHAPE is the shape of, or else the entity itself. */
static tc_record subject_of(tc_record shape)
{
    if (!tc_record_is(shape, "PRODUCT_DEFINITION_SHAPE") ||
        *shape.file->entities.at[shape.number].text == '(')
        return shape;
    tc_record values = tc_record_values(shape, "PRODUCT_DEFINITION_SHAPE", 2);
    return *values.at == '#' ? tc_take_entity(&values) : shape;
}

/* The member should come first in a relationship and in its transformation, but writers swap
 * either. The products say which is the member, and the lists of items whose a placement is. */
static topocad_status add_placement(assembly *a, tc_record relationship, int64_t member_product)
{
    tc_record ends[2], items[2];
    take_pair(tc_record_values(relationship, "REPRESENTATION_RELATIONSHIP", 0), 2, ends);
    tc_record values =
        tc_record_values(relationship, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4);
    const tc_record motion = tc_take_entity(&values);
    if (!is_shape(ends[0]) || !is_shape(ends[1]))
        return a->file->status;
    const int member =
        member_product > 0 && a->parts[part_of(a, ends[1].number)].product == member_product;
    if (!tc_record_is(motion, "ITEM_DEFINED_TRANSFORMATION"))
        return add_member(a, ends[!member], ends[member], NULL, motion);
    take_pair(tc_record_values(motion, "ITEM_DEFINED_TRANSFORMATION", 0), 2, items);
    const int from = !lists(ends[member], items[member]) && lists(ends[member], items[!member])
                         ? !member
                         : member;
    return add_member(a, ends[!member], ends[member], &items[from], items[!from]);
}

static bool is_placement(tc_record entity)
{
    return tc_record_ends_with(entity, "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");
}

/* Notes the product of a representation, or the member's product on a placement. */
static void note_product(const assembly *a, tc_record entity)
{
    tc_record pair[2];
    if (tc_record_is(entity, "SHAPE_DEFINITION_REPRESENTATION")) {
        take_pair(tc_record_values(entity, "SHAPE_DEFINITION_REPRESENTATION", 0), 0, pair);
        const tc_record product = subject_of(pair[0]);
        if (!a->file->status && product.number != pair[0].number)
            a->parts[part_of(a, pair[1].number)].product = product.number + 1;
    } else if (tc_record_is(entity, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
        tc_record products[2];
        take_pair(tc_record_values(entity, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", 0), 0, pair);
        const tc_record usage = subject_of(pair[1]);
        if (!tc_record_is(usage, "NEXT_ASSEMBLY_USAGE_OCCURRENCE"))
            return;
        take_pair(tc_record_values(usage, "PRODUCT_DEFINITION_RELATIONSHIP", 0), 3, products);
        if (!a->file->status)
            a->parts[pair[0].number].product = products[1].number + 1;
    }
}

static void join_if_related(const assembly *a, tc_record entity)
{
    tc_record ends[2];
    if (!tc_record_is(entity, "SHAPE_REPRESENTATION_RELATIONSHIP") || is_placement(entity))
        return;
    take_pair(tc_record_values(entity, "REPRESENTATION_RELATIONSHIP", 0), 2, ends);
    if (is_shape(ends[0]) && is_shape(ends[1]))
        tc_sets_join(a->sets, (int32_t)ends[0].number, (int32_t)ends[1].number);
}

static topocad_status gather_contents(assembly *a, const tc_indices *structure)
{
    for (int64_t i = 0; i < structure->count; i++)
        join_if_related(a, record_of(a, structure->at[i]));
    for (int64_t i = 0; i < structure->count; i++)
        note_product(a, record_of(a, structure->at[i]));
    for (int64_t i = 0; i < structure->count; i++) {
        const tc_record entity = record_of(a, structure->at[i]);
        if (is_placement(entity)) {
            TC_TRY(add_placement(a, entity, a->parts[entity.number].product));
        } else if (is_shape(entity) &&
                   !tc_record_is(entity, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            const tc_step_space space = space_of(entity);
            TC_TRY(add_items(a, entity, items_of(entity), &space));
        }
    }
    int32_t *owners = NULL;
    TC_NEW_RAW(a->scratch, owners, a->contents.count);
    for (int64_t i = 0; i < a->contents.count; i++) {
        owners[i] = part_of(a, a->contents.at[i].owner);
        a->parts[part_of(a, a->contents.at[i].member)].is_member = true;
    }
    TC_TRY(a->file->status);
    return tc_group(a->scratch, owners, a->contents.count, a->file->entities.count, &a->by_owner);
}

static topocad_status check_copies(const assembly *a, int64_t number, int64_t copies)
{
    if (copies <= MAX_COPIES)
        return TOPOCAD_OK;
    return TC_FAIL(a->file->ctx, LIMIT,
                   "%s: #%" PRId64 " places over 2^20 parts and solids, which is the limit",
                   a->file->path, tc_record_id(record_of(a, number)));
}

static bool is_root(const assembly *a, int64_t number)
{
    return part_of(a, number) == number && !a->parts[number].is_member;
}

/* Counts before anything is built, as a few entities can ask for any number of copies. */
static topocad_status measure(const assembly *a, int32_t number, int level)
{
    part *own = &a->parts[number];
    if (own->is_open || level + own->levels > MAX_LEVELS)
        return tc_record_refuse(record_of(a, number),
                                "is placed within itself, or beyond the limit of %d levels",
                                MAX_LEVELS);
    if (own->size > 0)
        return TOPOCAD_OK;
    own->is_open = true;
    own->size = 1;
    for (int64_t i = a->by_owner.firsts[number]; i < a->by_owner.firsts[number + 1]; i++) {
        const content *c = &a->contents.at[a->by_owner.items[i]];
        if (!c->is_solid) {
            TC_TRY(measure(a, part_of(a, c->member), level + 1));
            own->levels = (int)tc_max(own->levels, a->parts[part_of(a, c->member)].levels + 1);
        }
        own->size += c->is_solid ? 1 : a->parts[part_of(a, c->member)].size;
        TC_TRY(check_copies(a, number, own->size));
    }
    own->is_open = false;
    return TOPOCAD_OK;
}

static topocad_status unfold(const assembly *a, int32_t number, const tc_step_space *outer,
                             bool skips_placed)
{
    for (int64_t i = a->by_owner.firsts[number]; i < a->by_owner.firsts[number + 1]; i++) {
        const content *c = &a->contents.at[a->by_owner.items[i]];
        tc_step_space space = c->space;
        space.motion.origin = tc_scale(space.motion.origin, outer->length);
        space.motion = tc_frame_compose(&outer->motion, space.motion);
        space.length *= outer->length;
        if (!c->is_solid) {
            TC_TRY(unfold(a, part_of(a, c->member), &space, false));
        } else if (!(skips_placed && a->is_placed[c->member])) {
            TC_TRY(tc_check_brep_size(a->file->ctx, a->copies->count, 0));
            TC_PUSH(a->arena, *a->copies, (tc_step_copy){c->member, space});
            a->is_placed[c->member] = true;
        }
    }
    return TOPOCAD_OK;
}

/* One part may list a solid in two representations.  */
static void drop_repeats(assembly *a)
{
    int64_t *items = a->by_owner.items, kept = 0;
    for (int64_t number = 0, i = 0; number < a->file->entities.count; number++) {
        const int64_t end = a->by_owner.firsts[number + 1];
        for (a->by_owner.firsts[number] = kept; i < end; i++) {
            const content *c = &a->contents.at[items[i]];
            if (!c->is_solid || a->parts[c->member].product != number + 1)
                items[kept++] = items[i];
            if (c->is_solid)
                a->parts[c->member].product = number + 1;
        }
    }
    a->by_owner.firsts[a->file->entities.count] = kept;
}

/* Products come first. Any other representation only adds solids that no product has. */
static topocad_status unfold_roots(const assembly *a, const tc_indices *structure)
{
    const tc_step_space world = {tc_frame_identity(), 1, 1};
    for (int64_t i = 0, copies = 0; i < structure->count; i++) {
        const int64_t number = structure->at[i];
        TC_TRY(measure(a, part_of(a, number), 0));
        copies += is_root(a, number) ? a->parts[number].size - 1 : 0;
        TC_TRY(check_copies(a, number, copies));
    }
    for (int is_product = 1; is_product >= 0; is_product--)
        for (int64_t i = 0; i < structure->count; i++) {
            const part *own = &a->parts[structure->at[i]];
            if (is_root(a, structure->at[i]) && (own->product > 0) == is_product)
                TC_TRY(unfold(a, (int32_t)structure->at[i], &world, !is_product));
        }
    return TOPOCAD_OK;
}

/* A solid that no representation lists takes the units of the file's first context. */
static topocad_status add_strays(const assembly *a, const tc_indices *solids)
{
    tc_step_space space = {tc_frame_identity(), NAN, 1};
    for (int64_t i = 0; i < solids->count; i++) {
        if (a->is_placed[solids->at[i]])
            continue;
        for (int64_t number = 0; isnan(space.length); number++)
            if (number + 1 == a->file->entities.count ||
                tc_record_is(record_of(a, number), "GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
                const tc_step_units units = tc_step_context_units(record_of(a, number));
                space.length = units.millimetres;
                space.angle = units.radians;
            }
        TC_PUSH(a->arena, *a->copies, (tc_step_copy){solids->at[i], space});
    }
    return a->file->status;
}

topocad_status tc_step_place(tc_arena *arena, tc_part21 *file, tc_step_copies *copies)
{
    TC_SCRATCH(scratch, arena->ctx);
    assembly a = {.arena = arena, .scratch = scratch, .file = file, .copies = copies};
    tc_indices structure = {0}, solids = {0}, shells = {0};
    for (int64_t number = 0; number < file->entities.count; number++) {
        const tc_record entity = record_of(&a, number);
        /* These make up most of a file. */
        if (tc_record_is(entity, "GEOMETRIC_REPRESENTATION_CONTEXT") ||
            tc_record_is(entity, "CARTESIAN_POINT") ||
            tc_record_is(entity, "DEFINITIONAL_REPRESENTATION"))
            continue;
        if (tc_step_is_solid(entity))
            TC_PUSH(scratch, solids, number);
        else if (tc_record_is(entity, "CLOSED_SHELL"))
            TC_PUSH(scratch, shells, number);
        else if (tc_record_ends_with(entity, "REPRESENTATION") ||
                 tc_record_ends_with(entity, "_RELATIONSHIP") || is_placement(entity))
            TC_PUSH(scratch, structure, number);
    }
    a.takes_shells = solids.count == 0;
    TC_TRY(tc_sets_create(scratch, file->entities.count, &a.sets));
    TC_NEW(scratch, a.parts, file->entities.count);
    TC_NEW(scratch, a.is_placed, file->entities.count);
    TC_TRY(gather_contents(&a, &structure));
    drop_repeats(&a);
    TC_TRY(unfold_roots(&a, &structure));
    return add_strays(&a, a.takes_shells ? &shells : &solids);
}
