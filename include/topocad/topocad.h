/** @file
 * All of libtopocad. Readers of optimisers' files are in libtopocad-io: include topocad/io.h as
 * well.
 */
#ifndef TOPOCAD_TOPOCAD_H
#define TOPOCAD_TOPOCAD_H

#include <topocad/analysis.h>
#include <topocad/base.h>
#include <topocad/brep.h>
#include <topocad/composition.h>
#include <topocad/context.h>
#include <topocad/contours.h>
#include <topocad/convert.h>
#include <topocad/details.h>
#include <topocad/features.h>
#include <topocad/field.h>
#include <topocad/graph.h>
#include <topocad/hobject.h>
#include <topocad/merged_set.h>
#include <topocad/mesh.h>
#include <topocad/node_image.h>
#include <topocad/palette.h>
#include <topocad/part.h>
#include <topocad/read.h>
#include <topocad/shape.h>
#include <topocad/sheet.h>
#include <topocad/write.h>

#endif
