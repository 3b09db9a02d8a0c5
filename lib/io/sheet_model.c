#include "io/sheet_model.h"

static const char *const kinds[] = {"face",    "punch", "trim",  "bend", "sweep",
                                    "revolve", "draw",  "round", NULL};

#define KIND(name) TC_BIT(TOPOCAD_SHEET_##name)
#define PROJECTED (KIND(PUNCH) | KIND(TRIM) | KIND(DRAW))
#define PICKED (KIND(BEND) | KIND(SWEEP) | KIND(REVOLVE) | KIND(ROUND))
#define MEMBER(member, type) TC_MEMBER(topocad_sheet_operation, member, type)

static const tc_member members[] = {
    {MEMBER(kind, TC_WORD), .required = TC_ALWAYS, .words = kinds},
    {MEMBER(profile, TC_HANDLE), .kinds = KIND(FACE) | PROJECTED, .required = PROJECTED,
     .family = &tc_profiles},
    {MEMBER(picks, TC_TABLE), .kinds = KIND(FACE) | PICKED, .required = PICKED, .count = 3},
    {.key = "whole_border",
     .offset = offsetof(topocad_sheet_operation, is_whole_border),
     .type = TC_FLAG,
     .kinds = KIND(SWEEP) | KIND(REVOLVE)},
    {MEMBER(origin, TC_REALS), .kinds = ~KIND(ROUND), .count = 3},
    {MEMBER(axis, TC_REALS), .kinds = ~KIND(ROUND), .required = KIND(BEND) | KIND(REVOLVE),
     .count = 3},
    {MEMBER(x_direction, TC_REALS), .kinds = KIND(FACE) | PROJECTED, .count = 3},
    {MEMBER(length, TC_REAL), .kinds = KIND(SWEEP) | KIND(DRAW), .required = KIND(DRAW)},
    {MEMBER(angle, TC_REAL), .kinds = KIND(BEND) | KIND(REVOLVE)},
    {MEMBER(draft, TC_REAL), .kinds = KIND(SWEEP) | KIND(DRAW)},
    {MEMBER(radius, TC_REAL), .kinds = KIND(BEND) | KIND(ROUND), .required = KIND(ROUND)},
    {0}};

topocad_status tc_read_sheet(const tc_node *list, const topocad_sheet **sheet)
{
    tc_arena *arena = list->document->arena;
    *sheet = NULL;
    if (tc_item_count(list) == 0)
        return TC_WRONG(list, "must be a list of operations that starts with a face");
    for (int64_t i = 0; i < tc_item_count(list); i++) {
        const tc_node item = tc_item(list, i);
        topocad_sheet_operation operation;
        topocad_sheet *next = NULL;
        topocad_sheet_operation_init(&operation, sizeof operation);
        TC_TRY(tc_read_kind(&item, kinds, &operation.kind));
        TC_TRY(tc_read_members(&item, members, operation.kind, &operation));
        TC_TRY(tc_at_node(&item, topocad_sheet_apply(arena->ctx, *sheet, &operation, &next)));
        TC_TRY(tc_adopt(arena, next));
        *sheet = next;
    }
    return TOPOCAD_OK;
}

topocad_status tc_write_sheet(tc_document *document, json_t *parent, const char *key,
                              const topocad_sheet *sheet)
{
    topocad_context *ctx = document->arena->ctx;
    topocad_sheet_info info = {.size = sizeof info};
    topocad_sheet_operation defaults, operation = {.size = sizeof operation};
    json_t *list = json_array();
    topocad_sheet_operation_init(&defaults, sizeof defaults);
    TC_TRY(tc_write_value(document, parent, key, list));
    TC_TRY(topocad_sheet_get_info(ctx, sheet, &info));
    for (int64_t i = 0; i < info.operations; i++) {
        json_t *item = json_object();
        TC_TRY(tc_write_value(document, list, NULL, item));
        TC_TRY(topocad_sheet_get_operation(ctx, sheet, i, &operation));
        TC_TRY(tc_write_members(document, item, members, operation.kind, &operation, &defaults));
    }
    return TOPOCAD_OK;
}
