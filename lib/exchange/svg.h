/* What the SVG writers share. */
#pragma once

#include "core/output.h"
#include "geom/spline.h"

void tc_svg_title(tc_output *out);

/* Continues a path's data along a curve. A move to its start comes first if asked for. */
topocad_status tc_svg_curve(tc_output *out, const tc_curve *curve, double chord, bool moves);
