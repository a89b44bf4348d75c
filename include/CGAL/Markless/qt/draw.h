// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_DRAW_H
#define CGAL_MARKLESS_QT_DRAW_H

#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>
#include <CGAL/Markless/qt/internal/Drawing_window.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>

#include <algorithm>

namespace CGAL {

/// Shows a subdivision in a window, with a colour for each bounded face, and returns when the window
/// is closed.
///
/// The wheel zooms, dragging pans, and Escape closes. It makes a `QApplication` if the program has none. It
/// returns at once if `CGAL_TEST_SUITE` is defined, or is set in the environment.
///
/// \param title optional: the title of the window
template <class Traits>
void draw(const Markless::Flat_subdivision_2<Traits>& subdivision, const char* title = "Flat_subdivision_2") {
  Markless::internal::draw_subdivision(subdivision, title);
}

/// Shows a packed subdivision in a window, in the same way as a flat subdivision.
template <class Traits>
void draw(const Markless::Packed_subdivision_2<Traits>& subdivision,
          const char* title = "Packed_subdivision_2") {
  Markless::internal::draw_subdivision(subdivision, title);
}

/// Shows a triangulation in a window, in the same way as a subdivision. Constrained edges are bold, and each
/// face of its map has a colour.
template <class Traits>
void draw(const Markless::Flat_triangulation_2<Traits>& triangulation,
          const char* title = "Flat_triangulation_2") {
  using Window = Markless::internal::Drawing_window;
  using Triangulation = Markless::Flat_triangulation_2<Traits>;
  Window::run(title, [&triangulation](Window& window) -> void {
    Markless::Subdivision_graphics_item<Triangulation>& triangles = window.add(triangulation);
    triangles.setEdgesPen(QPen(::Qt::gray, 1));
    triangles.setFaceColor([&triangulation](typename Triangulation::Face f) -> QColor {
      const typename Triangulation::Map::Face face = triangulation.map_face(f);
      return face == triangulation.map().unbounded_face() ? QColor(240, 240, 240) : Window::color(face);
    });
    window.add(triangulation.map()).setEdgesPen(QPen(::Qt::black, 2));
  });
}

/// Shows a Voronoi diagram in a window, in the same way as a subdivision. The window opens on its sites,
/// which are black.
template <class Traits>
void draw(const Markless::Voronoi_diagram_2<Traits>& diagram, const char* title = "Voronoi_diagram_2") {
  using Window = Markless::internal::Drawing_window;
  Window::run(title, [&diagram](Window& window) -> void {
    window.add(diagram).setFaceColor(Window::color);
    QPolygonF sites;
    for (const typename Markless::Voronoi_diagram_2<Traits>::Face cell : diagram.cells()) {
      sites << Markless::internal::qt_point(diagram.site_point(cell));
      window.add_dot(sites.back());
    }
    const QRectF box = sites.boundingRect();
    if (const double margin = std::max(box.width(), box.height()) / 10; margin > 0)
      window.look_at(box.adjusted(-margin, -margin, margin, margin));
  });
}

}  // namespace CGAL

#endif  // CGAL_MARKLESS_QT_DRAW_H
