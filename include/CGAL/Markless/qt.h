// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_H
#define CGAL_MARKLESS_QT_H

// Needs Qt: link CGAL::CGAL_Qt5, or CGAL::CGAL_Qt6 with CGAL 6.

#include <CGAL/Markless/qt/Curve_points.h>
#include <CGAL/Markless/qt/Outline_painter.h>
#include <CGAL/Markless/qt/Subdivision_graphics_item.h>
#include <CGAL/Markless/qt/Subdivision_shapes.h>
#include <CGAL/Markless/qt/draw.h>

#endif  // CGAL_MARKLESS_QT_H
