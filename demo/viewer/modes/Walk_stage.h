// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_WALK_STAGE_H
#define MARKLESS_VIEWER_MODES_WALK_STAGE_H

#include <picture/anchor.h>
#include <viewer/Mode.h>

#include <CGAL/Markless/qt/Subdivision_graphics_item.h>

#include <unordered_map>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

/// A structure with the shapes of its faces, on which walks are filmed. It must live in a `shared_ptr`.
template <class Structure>
class Walk_stage : public std::enable_shared_from_this<Walk_stage<Structure>> {
  using Shapes = CGAL::Markless::Subdivision_shapes<Structure>;
  using Access = typename Shapes::Access;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

public:
  explicit Walk_stage(std::shared_ptr<const Structure> structure)
      : structure_(std::move(structure)), shapes_(*structure_) {
    for (const Face f : CGAL::Markless::traverse_faces(*structure_)) {
      std::vector<QPolygonF> rings = shapes_.rings(f);
      if (rings.empty()) continue;
      io::Polygon polygon;
      for (const QPolygonF& ring : rings) polygon.rings.push_back(io_path(ring));
      const io::Point anchor = picture::anchor_of(polygon);
      faces_.emplace(f,
                     Bounded_face{shape_of(Mark::area, Role::tile, std::move(rings)), {anchor.x, anchor.y}});
    }
  }

  const Structure& structure() const { return *structure_; }

  /// Its edges and vertices.
  std::function<QGraphicsItem*()> backdrop() const {
    return [structure = structure_]() -> QGraphicsItem* {
      CGAL::Markless::Subdivision_graphics_item<Structure>* const item =
          new CGAL::Markless::Subdivision_graphics_item<Structure>(structure.get());
      item->setEdgesPen(QPen(QColor(0xb9c5db), 1));
      item->setVerticesPen(QPen(QColor(0xb9c5db), 3));
      return item;
    };
  }

  const Shapes& shapes() const { return shapes_; }

  /// A step for each halfedge that the walk passes. The options are those of `traverse`.
  template <class... Options>
  Film film(const Options&... options) const {
    Film result;
    const std::shared_ptr<Log> log = std::make_shared<Log>();
    timed(result.seconds, [&]() -> void { CGAL::Markless::traverse(*structure_, *log, options...); });
    result.count("Vertices", log->vertices.size());
    result.count("Edges", log->edges.size());
    result.count("Faces", log->faces.size());
    if (log->components > 0) result.count("Components", log->components);
    draw_tree(*log, result);
    for (const Halfedge h : log->boundary) result.add(Mark::lines, Role::found, {shapes_.polyline(h)});
    result.steps = log->halfedges.size();
    result.frame = [self = this->shared_from_this(), log](std::size_t step) -> Frame {
      return self->frame(*log, step);
    };
    return result;
  }

private:
  struct Bounded_face {
    Shape tile;
    QPointF anchor;
  };

  /// The lists of numbers hold the step at which each element was reported.
  struct Log {
    void visit_halfedge(Halfedge h) { halfedges.push_back(h); }
    void visit_boundary(Halfedge h) { boundary.push_back(h); }
    void visit_vertex(typename Access::Vertex) { vertices.push_back(halfedges.size()); }
    void visit_edge(typename Access::Edge) { edges.push_back(halfedges.size()); }
    void visit_component(typename Access::Vertex) { ++components; }
    void enter_face(Face f, const std::optional<Halfedge>& entry) {
      faces.push_back(halfedges.size());
      entries.emplace_back(f, entry);
    }

    std::vector<Halfedge> halfedges, boundary;
    std::vector<std::size_t> vertices, edges, faces;
    std::vector<std::pair<Face, std::optional<Halfedge>>> entries;
    std::size_t components = 0;
  };

  /// Each link of the tree runs through the middle of an entry edge.
  void draw_tree(const Log& log, Film& film) const {
    std::vector<Shape> links;
    for (std::size_t i = 0; i < log.entries.size(); ++i) {
      const auto& [f, entry] = log.entries[i];
      const auto own = faces_.find(f);
      const CGAL::Bbox_2 box =
          own != faces_.end() ? own->second.tile.outline.box : CGAL::Bbox_2(0, 0, HUGE_VAL, HUGE_VAL);
      const auto add = [&](std::vector<Shape>& shapes, Shape shape) -> void {
        if (&shapes == &links) shape.room = std::min(box.x_span(), box.y_span());
        shape.from = log.faces[i];
        shape.tone = static_cast<double>(i) / static_cast<double>(log.entries.size());
        shapes.push_back(std::move(shape));
      };
      QPolygonF link;
      if (own != faces_.end()) {
        add(film.shapes, own->second.tile);
        add(links, shape_of(Mark::dots, Role::tree, {link << own->second.anchor}));
      }
      if (!entry) continue;
      const QPolygonF edge = shapes_.polyline(*entry);
      link << (edge[(edge.size() - 1) / 2] + edge[edge.size() / 2]) / 2;
      const Access& access = shapes_.access();
      if (const auto parent = faces_.find(access.face(access.opposite(*entry))); parent != faces_.end())
        link << parent->second.anchor;
      add(links, shape_of(Mark::lines, Role::entry, {edge}));
      add(links, shape_of(Mark::lines, Role::tree, {link}));
    }
    film.shapes.insert(film.shapes.end(), links.begin(), links.end());
  }

  Frame frame(const Log& log, std::size_t step) const {
    constexpr std::size_t trail = 12;
    const auto so_far = [step](const std::vector<std::size_t>& steps) -> std::string {
      return std::to_string(std::upper_bound(steps.begin(), steps.end(), step) - steps.begin());
    };
    Frame result{"Reported so far: vertices " + so_far(log.vertices) + ", edges " + so_far(log.edges) +
                     ", faces " + so_far(log.faces),
                 {}};
    for (std::size_t s = step - std::min(step, trail); s <= step; ++s)
      result.shapes.push_back(shape_of(s == step ? Mark::arrow : Mark::lines,
                                       s == step ? Role::current : Role::found,
                                       {shapes_.polyline(log.halfedges[s])}));
    result.shapes.push_back(
        shape_of(Mark::dots, Role::current, {through(shapes_.polyline(log.halfedges[step]).front())}));
    return result;
  }

  std::shared_ptr<const Structure> structure_;
  Shapes shapes_;
  std::unordered_map<Face, Bounded_face> faces_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_WALK_STAGE_H
