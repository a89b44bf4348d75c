// SPDX-License-Identifier: GPL-3.0-or-later
#include "../demo/viewer/Viewer.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/qt.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

namespace markless::viewer::graphics_item_test {
namespace {

namespace ML = CGAL::Markless;
using K = CGAL::Epick;
using Graphics_item = Viewer;

/// What is seen at some points: # for an edge, o for a vertex, f for a face and . for nothing.
template <class Item>
std::string seen(Item& item, const QRectF& view, const std::vector<QPointF>& points) {
  item.setEdgesPen(QPen(Qt::black, 5));
  item.setVerticesPen(QPen(Qt::red, 9));
  item.setFaceColor([](typename Item::Face) { return QColor(Qt::green); });
  QGraphicsScene scene;
  scene.addItem(&item);
  QImage image(200, 200, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  scene.render(&painter, image.rect(), view);
  scene.removeItem(&item);
  std::string text;
  for (const QPointF& p : points) {
    const QColor color = image.pixelColor(((p - view.topLeft()) * 200 / view.width()).toPoint());
    text += color == Qt::black ? '#' : color == Qt::red ? 'o' : color == Qt::green ? 'f' : '.';
  }
  return text;
}

TEST_F(Graphics_item, DrawsAFlatSubdivisionAtAnyZoom) {
  ML::Linework_2<K> linework;
  linework.add_ring(std::vector<K::Point_2>{{0, 0}, {8, 0}, {8, 8}, {0, 8}}, 0);
  linework.add_point({2, 2});
  ML::Flat_subdivision_2<K> map;
  ML::Subdivision_graphics_item item(&map);
  EXPECT_EQ(seen(item, {-1, -1, 10, 10}, {{4, 0}}), ".");
  map = ML::make_subdivision_2(linework);
  item.modelChanged();
  EXPECT_EQ(seen(item, {-1, -1, 10, 10}, {{4, 0}, {8, 4}, {2, 2}, {5, 5}, {-0.5, 4}}), "##of.");
  EXPECT_EQ(seen(item, {7.999, 4, 0.002, 0.002}, {{7.9995, 4.001}, {8, 4.001}, {8.0005, 4.001}}), "f#.");
}

TEST_F(Graphics_item, DrawsRaysLinesAndPolylines) {
  using Linear = CGAL::Arr_linear_traits_2<K>;
  CGAL::Arrangement_2<Linear> unbounded;
  CGAL::insert_non_intersecting_curve(unbounded, Linear::X_monotone_curve_2(K::Line_2(0, 1, -6)));
  CGAL::insert_non_intersecting_curve(
      unbounded, Linear::X_monotone_curve_2(K::Ray_2(K::Point_2(4, 2), K::Point_2(3, 2))));
  ML::Subdivision_graphics_item lines(&unbounded);
  EXPECT_EQ(seen(lines, {-1, -1, 10, 10}, {{0, 6}, {8, 6}, {0, 2}, {4, 2}, {6, 2}, {4, 4}}), "###o..");

  using Polyline = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<K>>;
  CGAL::Arrangement_2<Polyline> bent;
  for (const std::vector<K::Point_2>& way :
       {std::vector<K::Point_2>{{0, 4}, {4, 8}, {8, 4}}, {{8, 4}, {4, 0}, {0, 4}}})
    CGAL::insert_non_intersecting_curve(
        bent, Polyline().construct_x_monotone_curve_2_object()(way.begin(), way.end()));
  ML::Subdivision_graphics_item diamond(&bent);
  EXPECT_EQ(seen(diamond, {-1, -1, 10, 10}, {{2, 6}, {6, 2}, {4, 6}, {4, 2}, {0, 4}, {1, 1}}), "##ffo.");
}

}  // namespace
}  // namespace markless::viewer::graphics_item_test
