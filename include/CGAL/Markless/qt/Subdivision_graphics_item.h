// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_QT_SUBDIVISION_GRAPHICS_ITEM_H
#define CGAL_MARKLESS_QT_SUBDIVISION_GRAPHICS_ITEM_H

#include <CGAL/Markless/qt/Subdivision_shapes.h>
#include <CGAL/Markless/traversal/traverse.h>

#include <CGAL/Qt/GraphicsItem.h>

#include <QStyleOptionGraphicsItem>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Draws an `Arrangement_2`, a flat or packed subdivision or a quasi-planar graph in a `QGraphicsScene`.
///
/// It keeps a rounded copy of the geometry, which `modelChanged` renews in one traversal. Painting skips what
/// is out of sight or finer than a pixel. Pens are measured in pixels. The structure must outlive the item.
/// The members are named as in CGAL's own items.
///
/// \tparam Structure the type of what is drawn
/// \tparam CurvePoints a model of CurvePoints, which is used only for an arrangement
template <class Structure, class CurvePoints = Curve_points>
class Subdivision_graphics_item : public CGAL::Qt::GraphicsItem {
  using Shapes = Subdivision_shapes<Structure, CurvePoints>;

public:
  /// The structure's type of face.
  using Face = typename Subdivision_access<Structure>::Face;

  /// Makes an item for a structure, and copies its geometry.
  explicit Subdivision_graphics_item(const Structure* structure, const CurvePoints& curve_points = {})
      : structure_(structure), curve_points_(curve_points) {
    setFlag(ItemUsesExtendedStyleOption);
    copy_geometry();
  }

  /// Copies the geometry again, and repaints. Call it after each change of the structure.
  void modelChanged() override {
    prepareGeometryChange();
    copy_geometry();
    update();
  }

  /// Returns the pen of the edges.
  const QPen& edgesPen() const { return edges_pen_; }
  /// Sets the pen of the edges.
  void setEdgesPen(const QPen& pen) { restyle(edges_pen_, pen); }

  /// Returns the pen of the vertices.
  const QPen& verticesPen() const { return vertices_pen_; }
  /// Sets the pen of the vertices. Its width is that of a dot, and `Qt::NoPen` hides the vertices.
  void setVerticesPen(const QPen& pen) { restyle(vertices_pen_, pen); }

  /// Sets the function that gives the colour of each bounded face that is painted. A face is not filled if
  /// there is no function, or if its colour is invalid.
  void setFaceColor(const std::function<QColor(Face)>& color) { restyle(face_color_, color); }

  /// Returns a box that is a little larger than the geometry, to leave room for the pens.
  QRectF boundingRect() const override { return bounds_; }

  /// Paints the faces, the edges and the vertices in the exposed area.
  void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*) override {
    Outline_painter pixels(*painter, option->exposedRect);
    for (const auto& [face, rings] : faces_) {
      const QColor color = face_color_ && pixels.sees(rings) ? face_color_(face) : QColor();
      if (color.isValid()) pixels.fill(rings, color);
    }
    painter->setPen(edges_pen_);
    for (const Boxed_paths& chains : edges_) {
      if (pixels.sees(chains)) pixels.stroke(chains);
    }
    if (vertices_pen_.style() != ::Qt::NoPen)
      pixels.dots(vertices_, vertices_pen_.color(), vertices_pen_.widthF());
  }

private:
  /// Edges that the walk meets one after another are near each other, so short runs of them have small boxes.
  struct Collector {
    void visit_vertex(typename Shapes::Access::Vertex v) { vertices << shapes.point(v); }

    void visit_face(Face f) {
      if (std::vector<QPolygonF> rings = shapes.rings(f); !rings.empty())
        item.faces_.emplace_back(f, Boxed_paths(std::move(rings)));
    }

    void visit_halfedge(typename Shapes::Halfedge h) {
      if (!shapes.access().is_real_edge(h) || !shapes.access().is_rightward(h)) return;
      const QPolygonF line = shapes.polyline(h);
      if (line.empty()) return;
      if (!chains.empty() && chains.back().back().x() == line[0].x() &&
          chains.back().back().y() == line[0].y()) {
        chains.back() << line.mid(1);
      } else {
        chains.push_back(line);
      }
      if (++count % 64 == 0) end_run();
    }

    void end_run() { item.edges_.emplace_back(std::exchange(chains, {})); }

    Subdivision_graphics_item& item;
    Shapes shapes;
    QPolygonF vertices{};
    std::vector<QPolygonF> chains{};
    std::size_t count = 0;
  };

  template <class Style>
  void restyle(Style& member, const Style& style) {
    member = style;
    update();
  }

  void copy_geometry() {
    faces_.clear();
    edges_.clear();
    Collector collector{*this, Shapes(*structure_, curve_points_)};
    traverse(*structure_, collector);
    collector.end_run();
    vertices_ = Boxed_paths({collector.vertices});
    Bbox_2 box = vertices_.box;
    for (const Boxed_paths& chains : edges_) box += chains.box;
    const double extent = std::max(box.x_span(), box.y_span()), margin = extent > 0 ? extent / 50 : 1;
    bounds_ = extent >= 0 ? QRectF(box.xmin(), box.ymin(), box.x_span(), box.y_span())
                                .adjusted(-margin, -margin, margin, margin)
                          : QRectF();
  }

  const Structure* structure_;
  CurvePoints curve_points_;
  std::vector<std::pair<Face, Boxed_paths>> faces_;
  std::vector<Boxed_paths> edges_;
  Boxed_paths vertices_;
  QRectF bounds_;
  QPen edges_pen_{::Qt::black, 1}, vertices_pen_{::Qt::red, 4};
  std::function<QColor(Face)> face_color_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_QT_SUBDIVISION_GRAPHICS_ITEM_H
