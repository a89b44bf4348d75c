// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_H
#define CGAL_MARKLESS_PROXIMITY_H

#include <CGAL/Markless/proximity/Proximity_2.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/clipped_cell_2.h>
#include <CGAL/Markless/proximity/clipped_cells_2.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
#include <CGAL/Markless/proximity/nearest_sites_2.h>
#include <CGAL/Markless/proximity/validate_voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/voronoi_stream_2.h>

#endif  // CGAL_MARKLESS_PROXIMITY_H
