// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_H
#define CGAL_MARKLESS_SWEEP_H

#include <CGAL/Markless/sweep/Line_arrangement_2.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/arrangement_conversion_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>
#include <CGAL/Markless/sweep/make_linework_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/map_overlay_2.h>
#include <CGAL/Markless/sweep/pack_arrangement_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/sweep/subdivision_stream_2.h>
#include <CGAL/Markless/sweep/validate_subdivision_2.h>

#endif  // CGAL_MARKLESS_SWEEP_H
