/* From a mesh to a smooth solid: lay out faces, fit them, check them, and try again with finer
 * faces where the checks failed. */
#include "core/abi.h"
#include "core/context.h"
#include "fit/decimate.h"
#include "fit/inspect.h"

enum {
    MAX_ROUNDS = 16,
    ROUNDS_IF_FAULTY = 4,
    FIRST_SPANS = 4,
    MAX_ANCHORS = 256,
    MAX_SPANS_IN_ALL = 1 << 19
};

/* What a fault leaves of the freedom near it. Faces there shrink by about a quarter; by more
 * if it comes again. */
static const double refinement = 0.6;

/* Every round starts from the mesh as it was at this level, which saves most of the coarsening. */
static const double base_level = 1.0 / 32;

static const topocad_mesh_fit_options default_options = {.size = sizeof default_options,
                                                         .tolerance = NAN};

void topocad_mesh_fit_options_init(topocad_mesh_fit_options *options, uint64_t size)
{
    tc_struct_init(options, size, &default_options, sizeof default_options);
}

typedef struct {
    tc_arena *owner;
    tc_arena *work; /* holds the target and the base */
    tc_target target;
    tc_coarse base;
    tc_points anchors;
    int spans;
    int32_t loose_quads; /* of the last cage, if even the most spans left it loose */
    bool is_hopeless;
    topocad_brep *brep; /* NULL until one has passed */
} fitting;

static topocad_status try_cage(fitting *f, tc_arena *arena, const tc_cage *cage,
                               tc_verdict *verdict)
{
    topocad_context *ctx = arena->ctx;
    TC_SCRATCH(scratch, ctx);
    tc_skin skin;
    topocad_brep *brep = NULL;
    TC_TRY(tc_skin_create(scratch, &f->target, cage, f->spans, &skin));
    if (cage->quad_count > 0)
        TC_TRY(tc_skin_fit(ctx, &skin, &f->anchors));
    TC_TRY(tc_skin_to_brep(scratch, &skin, NULL, &brep));
    TC_TRY(tc_inspect(arena, &skin, brep, verdict));
    if (verdict->is_loose || verdict->places.count > 0)
        return TOPOCAD_OK;
    brep->max_deviation = verdict->max_deviation;
    brep->rms_deviation = verdict->rms_deviation;
    brep->seam_angle = verdict->seam_angle;
    f->brep = brep;
    return tc_hold(f->owner, brep);
}

/* Takes freedom from the base's vertices near a fault, or from all if the fit is loose. */
static topocad_status refine(fitting *f, tc_arena *scratch, tc_verdict *verdict)
{
    tc_bvh places;
    for (int64_t i = 0;
         !verdict->is_loose && i < verdict->missed.count && f->anchors.count < MAX_ANCHORS; i++)
        TC_PUSH(f->owner, f->anchors, verdict->missed.at[i]);
    TC_TRY(tc_bvh_build(scratch, verdict->places.at, verdict->places.count, &places));
    for (int64_t vertex = 0; vertex < f->base.mesh.points.count; vertex++) {
        const tc_vec point = f->base.mesh.points.at[vertex];
        tc_bvh_search near;
        tc_bvh_begin(&near, &places,
                     tc_box_padded((tc_box){point, point}, 2 * f->target.tolerance));
        if (verdict->is_loose || tc_bvh_next(&near) >= 0)
            f->base.freedom.at[vertex] *= f->base.freedom.at[vertex] < 1 && !verdict->is_loose
                                              ? refinement * refinement
                                              : refinement;
    }
    return tc_coarse_subdivide(f->work, &f->base, base_level);
}

/* More spans cost no faces, so they are tried first against mere distance. */
static topocad_status run_round(fitting *f)
{
    TC_SCRATCH(scratch, f->owner->ctx);
    tc_coarse coarse;
    tc_cage cage;
    tc_verdict verdict;
    TC_TRY(tc_coarse_copy(scratch, &f->base, &coarse));
    TC_TRY(tc_coarsen(scratch->ctx, &f->target, &coarse, 1));
    TC_TRY(tc_cage_create(scratch, &coarse.mesh, &cage));
    f->is_hopeless = (int64_t)cage.quad_count * f->spans * f->spans > MAX_SPANS_IN_ALL;
    if (f->is_hopeless)
        return TOPOCAD_OK;
    TC_TRY(try_cage(f, scratch, &cage, &verdict));
    if (verdict.is_loose && f->spans < TC_MAX_SPANS) {
        f->spans += 2;
        return TOPOCAD_OK;
    }
    /* The mesh itself is too rough for the tolerance if its cage can get no finer. */
    f->is_hopeless = verdict.is_loose && cage.quad_count < 1.1 * f->loose_quads;
    f->loose_quads = verdict.is_loose ? cage.quad_count : 0;

    return f->brep ? TOPOCAD_OK : refine(f, scratch, &verdict);
}

static topocad_status fit_smooth(fitting *f, const topocad_mesh *mesh, double tolerance, int rounds)
{
    TC_SCRATCH(scratch, f->owner->ctx);
    f->work = scratch;
    TC_TRY(tc_target_create(scratch, mesh, tolerance, &f->target));
    TC_TRY(tc_coarse_create(scratch, &f->target, &f->base));
    TC_TRY(tc_coarsen(scratch->ctx, &f->target, &f->base, base_level));
    for (int round = 0; round < rounds && !f->brep && !f->is_hopeless; round++)
        TC_TRY(run_round(f));
    return TOPOCAD_OK;
}

/* With no tolerance, every flat region of the mesh is a plane, down to single triangles. */
static topocad_status make_faceted(fitting *f, const topocad_mesh *mesh)
{
    TC_SCRATCH(scratch, f->owner->ctx);
    tc_cage cage;
    tc_skin skin;
    TC_TRY(tc_target_create(scratch, mesh, 0, &f->target));
    TC_TRY(tc_cage_create(scratch, &f->target.mesh, &cage));
    TC_TRY(tc_skin_create(scratch, &f->target, &cage, 1, &skin));
    TC_TRY(tc_skin_to_brep(f->owner, &skin, NULL, &f->brep));
    f->brep->is_faceted = true;
    return TOPOCAD_OK;
}

topocad_status topocad_mesh_fit(topocad_context *context, const topocad_mesh *mesh,
                                const topocad_mesh_fit_options *options, topocad_brep **brep)
{
    TC_REQUIRE(context, mesh && brep);
    TC_SCRATCH(scratch, context);
    topocad_mesh_fit_options chosen = default_options;
    fitting f = {.owner = scratch, .spans = FIRST_SPANS};
    TC_LOAD(context, chosen, options);
    TC_TRY(tc_check_tolerance(context, chosen.tolerance));
    /* Smoothing often heals a mesh's needles and small crossings, but facets would keep them. */
    const topocad_status verdict =
        mesh->origin == TC_FROM_GRID ? TOPOCAD_OK : topocad_mesh_check(context, mesh);
    if (verdict != TOPOCAD_ERROR_GEOMETRY)
        TC_TRY(verdict);
    if (chosen.tolerance != 0)
        TC_TRY(fit_smooth(&f, mesh, chosen.tolerance, verdict ? ROUNDS_IF_FAULTY : MAX_ROUNDS));
    if (!f.brep && verdict != TOPOCAD_OK)
        return topocad_mesh_check(context, mesh);
    if (!f.brep && chosen.tolerance != 0)
        tc_warn(context,
                "no smooth solid within %g passed the checks, so this one is faceted; raise the "
                "tolerance, or remove tiny details by opening or closing",
                f.target.tolerance);
    if (!f.brep)
        TC_TRY(make_faceted(&f, mesh));
    *brep = tc_retain(f.brep);
    return TOPOCAD_OK;
}
