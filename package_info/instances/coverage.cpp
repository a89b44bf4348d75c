// SPDX-License-Identifier: GPL-3.0-or-later
#undef MARKLESS_GROUP_coverage
#define MARKLESS_GROUP_coverage

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon/label_points_2.h>
