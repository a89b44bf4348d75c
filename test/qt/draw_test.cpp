// SPDX-License-Identifier: GPL-3.0-or-later
#include "../demo/viewer/Viewer.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>
#include <CGAL/Markless/qt/draw.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>

#include <QTimer>

namespace markless::viewer::draw_test {
namespace {

namespace ML = CGAL::Markless;
using K = CGAL::Epick;
using Draw = Viewer;

/// What the window shows at some points: # for ink, f for a face and . for nothing.
template <class Structure>
std::string seen(const Structure& structure, const std::vector<QPointF>& points) {
  std::string text = "no window";
  QTimer timer;
  QObject::connect(&timer, &QTimer::timeout, [&] {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
      if (widget->windowTitle() != "drawn") continue;
      auto* view = static_cast<QGraphicsView*>(widget);
      const QImage image = view->viewport()->grab().toImage();
      text.clear();
      for (const QPointF& p : points) {
        const QColor color = image.pixelColor(view->mapFromScene(p));
        text += color.value() < 220 ? '#' : color == Qt::white ? '.' : 'f';
      }
      EXPECT_GT(view->mapFromScene(0, 0).y(), view->mapFromScene(0, 8).y());
      QTest::keyClick(view, Qt::Key_Escape);
    }
  });
  timer.start(50);
  CGAL::draw(structure, "drawn");
  return text;
}

TEST_F(Draw, ShowsEachStructureUntilItIsClosed) {
  const std::vector<K::Point_2> ring = {{0, 0}, {8, 0}, {8, 8}, {4, 2}, {0, 8}};
  ML::Linework_2<K> linework;
  linework.add_ring(ring, 0);
  const auto triangulation = ML::make_constrained_delaunay_2(linework);
  const std::vector<QPointF> points = {{4, 1}, {4, 6}, {8, 8}, {9, 4}};
  EXPECT_EQ(seen(triangulation.map(), points), "f.#.");
  ML::write_packed_2(path("map.mkl"), triangulation.map());
  EXPECT_EQ(seen(ML::open_packed_2<K>(path("map.mkl")), points), "f.#.");
  EXPECT_EQ(seen(triangulation, points), "ff#.");
  EXPECT_EQ(seen(ML::make_voronoi_diagram_2(ring), {{4, 2}, {4, 3}}), "#f");
  EXPECT_EQ(seen(ML::Flat_triangulation_2<K>(), {}), "");

  qputenv("CGAL_TEST_SUITE", "1");
  EXPECT_EQ(seen(triangulation, points), "no window");
  qunsetenv("CGAL_TEST_SUITE");
}

}  // namespace
}  // namespace markless::viewer::draw_test
