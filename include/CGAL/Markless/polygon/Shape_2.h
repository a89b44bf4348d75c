// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_SHAPE_2_H
#define CGAL_MARKLESS_POLYGON_SHAPE_2_H

// Programs may include `Shape_2` and `Shape_measures` by this name too.

#include <CGAL/Markless/shape/Shape_2.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/sweep/Linework_2.h>

#endif  // CGAL_MARKLESS_POLYGON_SHAPE_2_H
