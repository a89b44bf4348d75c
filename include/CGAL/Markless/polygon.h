// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_H
#define CGAL_MARKLESS_POLYGON_H

#include <CGAL/Markless/polygon/Point_locations.h>
#include <CGAL/Markless/polygon/Polygon_fault_2.h>
#include <CGAL/Markless/polygon/Polygon_index_2.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/clip_2.h>
#include <CGAL/Markless/polygon/dissolve_2.h>
#include <CGAL/Markless/polygon/face_rings_2.h>
#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/polygon/join_shapes_2.h>
#include <CGAL/Markless/polygon/label_points_2.h>
#include <CGAL/Markless/polygon/locate_points_2.h>
#include <CGAL/Markless/polygon/make_union_overlay_2.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/polygon/nearest_free_point_2.h>
#include <CGAL/Markless/polygon/overlay_pairs_2.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/polygon/round_shapes_2.h>
#include <CGAL/Markless/polygon/shape_measures_2.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#endif  // CGAL_MARKLESS_POLYGON_H
