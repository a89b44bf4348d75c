// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_H
#define CGAL_MARKLESS_SHAPE_H

#include <CGAL/Markless/shape/Fill_rule.h>
#include <CGAL/Markless/shape/Shape_2.h>
#include <CGAL/Markless/shape/Shape_layout.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#endif  // CGAL_MARKLESS_SHAPE_H
