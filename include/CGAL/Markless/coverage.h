// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_H
#define CGAL_MARKLESS_COVERAGE_H

#include <CGAL/Markless/coverage/check_coverage_2.h>
#include <CGAL/Markless/coverage/clean_coverage_2.h>
#include <CGAL/Markless/coverage/common_borders_2.h>
#include <CGAL/Markless/coverage/find_neighbors_2.h>
#include <CGAL/Markless/coverage/polygonize_2.h>
#include <CGAL/Markless/coverage/simplify_coverage_2.h>

#endif  // CGAL_MARKLESS_COVERAGE_H
