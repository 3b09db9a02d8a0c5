/* The promises that the main call makes to a host. */
#include "shape/mesh.h"
#include "support/canvas.h"

#include <pthread.h>

static canvas bracket(int scale, bool is_3d)
{
    canvas c = blank(12 * scale, 8 * scale, is_3d ? 3 * scale : 0);
    const tc_vec hub = tc_xyz(5 * scale, 4 * scale, 0), up = tc_xyz(0, 0, 9 * scale);
    paint_rod(&c, tc_sub(hub, up), tc_add(hub, up), 4.5 * scale, 1);
    paint_rod(&c, tc_sub(hub, up), tc_add(hub, up), 1.7 * scale, 0);
    return c;
}

static topocad_status convert_to_all(topocad_context *context, const void *field)
{
    topocad_convert_options options = default_conversion();
    topocad_convert_report report = {.size = sizeof report};
    topocad_brep *brep = NULL;
    topocad_mesh *mesh = NULL;
    topocad_contours *contours = NULL;
    options.morphology = &(topocad_morphology_step){TOPOCAD_MORPHOLOGY_DILATE, 1};
    options.morphology_count = 1;
    options.loft = 1;
    const topocad_convert_outputs outputs = {sizeof outputs, &brep, &mesh, &contours};
    const topocad_status status =
        topocad_field_convert(context, field, &options, &outputs, &report);
    ck_assert(status == TOPOCAD_OK ? brep && mesh && contours : !brep && !mesh && !contours);
    topocad_brep_free(brep);
    topocad_mesh_free(mesh);
    topocad_contours_free(contours);
    return status;
}

TEST_EACH(conversion_survives_every_failure, 2)
{
    canvas c = blank(12, 10, round);
    paint_ball(&c, tc_xyz(5, 1, 0), 5, 1);
    survive_every_failure(convert_to_all, field_of(&c));
}

typedef struct {
    const topocad_field *field;
    int threads;
    topocad_mesh *mesh;
} host;

static void *run_host(void *data)
{
    host *h = data;
    topocad_context_options options;
    topocad_context *context = NULL;
    topocad_context_options_init(&options, sizeof options);
    options.threads = h->threads;
    if (topocad_context_create(&options, &context) == TOPOCAD_OK)
        topocad_field_convert(
            context, h->field, NULL,
            &(topocad_convert_outputs){.size = sizeof(topocad_convert_outputs), .mesh = &h->mesh},
            NULL);
    topocad_context_free(context);
    return NULL;
}

TEST_EACH(hosts_get_the_same_bytes_at_any_thread_count, 2)
{
    const canvas c = bracket(round ? 10 : 50, round);
    host hosts[4];
    pthread_t threads[4];
    for (int i = 0; i < 4; i++) {
        hosts[i] = (host){i ? hosts[0].field : field_of(&c), 1 + 2 * i, NULL};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, run_host, &hosts[i]), 0);
    }
    for (int i = 0; i < 4; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    for (int i = 0; i < 4; i++) {
        const topocad_mesh *mesh = keep(hosts[i].mesh), *first = hosts[0].mesh;
        ck_assert_int_eq(mesh->vertices.count, first->vertices.count);
        ck_assert_mem_eq(mesh->vertices.at, first->vertices.at,
                         sizeof(tc_vec) * first->vertices.count);
        ck_assert_mem_eq(mesh->triangles.at, first->triangles.at,
                         sizeof(tc_triangle) * first->triangles.count);
    }
}

TEST(shorter_structs_still_work)
{
    const canvas c = bracket(2, false);
    topocad_convert_options options;
    topocad_convert_report report = {.size = offsetof(topocad_convert_report, volume),
                                     .volume = -1};
    topocad_brep *brep = NULL;
    memset(&options, 0xFF, sizeof options);
    topocad_convert_options_init(&options, offsetof(topocad_convert_options, threshold));
    ck_assert_int_eq(options.min_body_cells, -1);
    options.volume_fraction = 0.5;
    OK(topocad_field_to_brep(ctx, field_of(&c), &options, &brep, &report));
    keep(brep);
    NEAR(report.target_volume, 0.5 * 24 * 16, 1e-9);
    ck_assert(report.volume == -1);
}

TEST(missing_arguments_are_refused)
{
    const canvas c = bracket(1, false);
    topocad_brep *brep = NULL;
    ck_assert_int_eq(topocad_field_to_brep(NULL, NULL, NULL, &brep, NULL), TOPOCAD_ERROR_ARGUMENT);
    REFUSED(topocad_field_to_brep(ctx, NULL, NULL, &brep, NULL), ARGUMENT, "needs field");
    REFUSED(topocad_field_to_brep(ctx, field_of(&c), &(topocad_convert_options){0}, &brep, NULL),
            ARGUMENT, "size");
}
