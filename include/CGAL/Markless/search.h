// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_H
#define CGAL_MARKLESS_SEARCH_H

#include <CGAL/Markless/search/Arr_point_location_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>

#endif  // CGAL_MARKLESS_SEARCH_H
