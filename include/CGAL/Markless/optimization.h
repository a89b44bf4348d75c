// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_H
#define CGAL_MARKLESS_OPTIMIZATION_H

#include <CGAL/Markless/optimization/intersect_halfplanes_2.h>
#include <CGAL/Markless/optimization/linear_program.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>

#endif  // CGAL_MARKLESS_OPTIMIZATION_H
