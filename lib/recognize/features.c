/* Handing features to the host. */
#include "recognize/features.h"

#include "core/abi.h"

topocad_status topocad_features_get_info(topocad_context *context, const topocad_features *features,
                                         topocad_features_info *info)
{
    TC_REQUIRE(context, features && info);
    const topocad_features_info found = {.features = features->list.count,
                                         .faces = features->classes.count};
    TC_STORE(context, info, found);
    return TOPOCAD_OK;
}

topocad_status topocad_features_get_feature(topocad_context *context,
                                            const topocad_features *features, int64_t index,
                                            topocad_feature *feature)
{
    TC_REQUIRE(context, features && feature && index >= 0 && index < features->list.count);
    TC_STORE(context, feature, features->list.at[index].facts);
    return TOPOCAD_OK;
}

topocad_status topocad_features_copy_faces(topocad_context *context,
                                           const topocad_features *features, int64_t index,
                                           int64_t capacity, int64_t *faces)
{
    TC_REQUIRE(context, features && faces && index >= 0 && index < features->list.count);
    const tc_feature *own = &features->list.at[index];
    return tc_copy_out(context, features->faces.at + own->first_face, own->facts.faces,
                       sizeof *faces, capacity, faces);
}

topocad_status topocad_features_copy_entrance_faces(topocad_context *context,
                                                    const topocad_features *features, int64_t index,
                                                    int64_t capacity, int64_t *faces)
{
    TC_REQUIRE(context,
               features && (faces || capacity == 0) && index >= 0 && index < features->list.count);
    const tc_feature *own = &features->list.at[index];
    return tc_copy_out(context, TC_FROM(features->faces, own->first_entrance),
                       own->facts.entrance_faces, sizeof *faces, capacity, faces);
}

topocad_status topocad_features_copy_classes(topocad_context *context,
                                             const topocad_features *features, int64_t capacity,
                                             int32_t *classes)
{
    TC_REQUIRE(context, features && classes);
    return tc_copy_out(context, features->classes.at, features->classes.count, sizeof *classes,
                       capacity, classes);
}

void topocad_features_free(topocad_features *features) { tc_release(features); }

const char *topocad_feature_kind_get_name(int32_t kind)
{
    static const char *const names[] = {"pocket",     "boss", "blind_hole",  "through_hole", "slot",
                                        "blind_slot", "step", "corner_step", "transition"};
    return kind >= 0 && kind < TC_COUNT_OF(names) ? names[kind] : NULL;
}

const char *topocad_feature_class_get_name(int32_t feature_class)
{
    static const char *const names[] = {"chamfer",
                                        "through_hole",
                                        "triangular_passage",
                                        "rectangular_passage",
                                        "6sides_passage",
                                        "triangular_through_slot",
                                        "rectangular_through_slot",
                                        "circular_through_slot",
                                        "rectangular_through_step",
                                        "2sides_through_step",
                                        "slanted_through_step",
                                        "Oring",
                                        "blind_hole",
                                        "triangular_pocket",
                                        "rectangular_pocket",
                                        "6sides_pocket",
                                        "circular_end_pocket",
                                        "rectangular_blind_slot",
                                        "v_circular_end_blind_slot",
                                        "h_circular_end_blind_slot",
                                        "triangular_blind_step",
                                        "circular_blind_step",
                                        "rectangular_blind_step",
                                        "round",
                                        "stock",
                                        "boss"};
    return feature_class >= 0 && feature_class < TC_COUNT_OF(names) ? names[feature_class] : NULL;
}
