// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_CLIPPER_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_CLIPPER_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Occupancy_grid.h>
#include <CGAL/Markless/polygon/internal/Shape_input.h>
#include <CGAL/Markless/polygon/internal/flat_vertices.h>
#include <CGAL/Markless/polygon/internal/shape_output.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Sweeps some shapes together with the polygons of a *mask*, and writes what is on one side of the mask.
template <class Kernel>
class Shape_clipper {
  using Flat = Flat_subdivision_2<Kernel>;
  using Halfedge = typename Flat::Halfedge;
  using Point = typename Kernel::Point_2;

public:
  template <class ShapeRange>
  explicit Shape_clipper(const ShapeRange& shapes) {
    count_ = for_each_shape(shapes, 0, [this](const Shape_2<Kernel>& shape, Index index) -> void {
      input_.add_polygons(shape, index);
      for (const std::vector<Point>& line : shape.lines) {
        const Index first = stroke_count();
        input_.linework.add_polyline(line, 0);
        lines_.push_back({index, first, stroke_count()});
      }
      for (const Point& p : shape.points) {
        input_.linework.add_point(p);
        point_owners_.push_back(index);
      }
    });
  }

  void sweep() { flat_ = subdivide_by_strokes(input_.linework); }

  /// Most of a mask is far from all shapes, so it is thinned first. The short cuts may cross each other. If
  /// they do so more often than they have saved vertices, the sweep starts again with the mask as it is.
  template <class ShapeRange>
  void sweep(const ShapeRange& mask) {
    Shape_input<Kernel> thin = input_;
    const Occupancy_grid grid(boxes(), 4 * input_.linework.internal_points().size());
    std::size_t saved = 0;
    for_each_shape(mask, count_, [&](const Shape_2<Kernel>& shape, Index) -> void {
      for (const Polygon_with_holes_2<Kernel>& polygon : shape.polygons) {
        Polygon_with_holes_2<Kernel> thinned;
        for_each_ring(polygon, [&](const Polygon_2<Kernel>& ring, bool is_outer) -> void {
          Polygon_2<Kernel>& copy = is_outer ? thinned.outer_boundary() : thinned.holes().emplace_back();
          copy.container() = thinned_ring(ring.container(), grid);
          saved += ring.size() - copy.size();
        });
        thin.add_polygon(thinned, shape.fill_rule, count_);
      }
    });
    const std::size_t budget = saved == 0 ? ~std::size_t{0} : saved + thin.linework.internal_points().size();
    if (std::optional<Flat_arrays<Kernel>> arrays =
            build_within_budget(sweep_input(thin.linework, false), budget)) {
      flat_ = Flat(std::move(*arrays));
      input_ = std::move(thin);
    } else {
      for_each_shape(mask, count_, [this](const Shape_2<Kernel>& shape, Index) -> void {
        input_.add_polygons(shape, count_);
      });
      sweep();
    }
  }

  /// After a sweep.
  template <class Result>
  std::vector<Shape_2<Result>> clip(bool keeps_inside, const Rounding_grid* grid, Shape_measures* measures) {
    keeps_inside_ = keeps_inside;
    const Index_lists regions = label_faces();
    cut_lines();
    locate_points();

    Result_writer<Result, Kernel> writer(flat_, regions, Straight_vertices::given);
    for (const Halfedge h : steps_) writer.keep_edge(h);
    for (const Run& run : runs_) {
      writer.keep_vertex(start_of(run));
      writer.keep_vertex(end_of(run));
    }
    for (const Kept_point& point : points_) writer.keep_vertex(point.vertex);
    writer.round(grid);
    if (measures != nullptr) *measures = measure(writer.exact_polygons());

    std::vector<Shape_2<Result>> shapes = shapes_from(writer, count_);
    for (const Kept_point& point : points_) shapes[point.shape].points.push_back(writer.point(point.vertex));
    for (auto run = runs_.begin(); run != runs_.end();) {
      std::vector<typename Result::Point_2> line = {writer.point(start_of(*run))};
      do {
        writer.extend_line(steps_.data() + run->first, steps_.data() + run->last, line);
      } while (++run != runs_.end() && run->continues);
      if (line.size() > 1) shapes[run[-1].shape].lines.push_back(std::move(line));
    }
    return shapes;
  }

private:
  struct Line {
    Index shape;
    Index first_stroke, end_stroke;
  };

  /// A part of one segment that is kept, by its places among the steps.
  struct Run {
    Index shape;
    Index first, last;
    /// Whether it goes on from the run before it.
    bool continues;
  };

  struct Kept_point {
    Index shape;
    typename Flat::Vertex vertex;
  };

  /// They cover all shapes: one for each point, for each segment of a line and for each polygon.
  std::vector<Bbox_2> boxes() const {
    const std::vector<Point>& points = input_.linework.internal_points();
    std::vector<Bbox_2> all;
    all.reserve(points.size());
    Index polygon = no_index;
    for (const Stroke& stroke : input_.linework.internal_strokes()) {
      if (std::exchange(polygon, stroke.is_of_ring ? stroke.feature : no_index) != stroke.feature ||
          !stroke.is_of_ring)
        all.emplace_back();
      all.back() += points[stroke.from].bbox() + points[stroke.to].bbox();
    }
    for (const Index p : input_.linework.internal_lone_points()) all.push_back(points[p].bbox());
    return all;
  }

  Index stroke_count() const { return to_index(input_.linework.internal_strokes().size(), "segments"); }
  typename Flat::Vertex start_of(const Run& run) const { return flat_.source(steps_[run.first]); }
  typename Flat::Vertex end_of(const Run& run) const { return flat_.target(steps_[run.last - 1]); }

  /// Returns the shapes that keep each face. The mask has the greatest label.
  Index_lists label_faces() {
    const Index_lists labels = input_.labels_of_faces(flat_, std::size_t{count_} + 1);
    Index_lists regions;
    is_masked_.resize(flat_.number_of_faces());
    for (Index face = 0; face < is_masked_.size(); ++face) {
      is_masked_[face] = !labels[face].empty() && labels[face].end()[-1] == count_;
      if (is_masked_[face] == keeps_inside_)
        regions.append({labels[face].begin(), labels[face].end() - (keeps_inside_ ? 1 : 0)});
      regions.close_list();
    }
    return regions;
  }

  void cut_lines() {
    if (lines_.empty()) return;
    const Flat_arrays<Kernel>& arrays = flat_.internal_arrays();
    const std::vector<Stroke>& strokes = input_.linework.internal_strokes();
    const Index_lists edges = group_by_key(lines_.back().end_stroke, [&](const auto& add) -> void {
      for (Index edge = 0; edge < flat_.number_of_edges(); ++edge) {
        for (const Index stroke : arrays.edge_features[edge]) {
          if (!strokes[stroke].is_of_ring) add(stroke, edge);
        }
      }
    });
    for (const Line& line : lines_) {
      bool was_kept = false;
      for (Index stroke = line.first_stroke; stroke < line.end_stroke; ++stroke) {
        const bool is_rightward = is_rightward_stroke(input_.linework, strokes[stroke]);
        for (std::size_t i = 0; i < edges[stroke].size(); ++i) {
          const Index edge = edges[stroke].begin()[is_rightward ? i : edges[stroke].size() - 1 - i];
          const bool is_kept =
              (is_masked_[arrays.face_above(edge)] || is_masked_[arrays.face_below(edge)]) == keeps_inside_;
          const bool continues = std::exchange(was_kept, is_kept);
          if (!is_kept) continue;
          if (i == 0 || !continues)
            runs_.push_back({line.shape, to_index(steps_.size(), "edges"), 0, continues});
          const Halfedge rightward = Flat::halfedge(typename Flat::Edge(edge));
          steps_.push_back(is_rightward ? rightward : Flat::opposite(rightward));
          runs_.back().last = static_cast<Index>(steps_.size());
        }
      }
    }
  }

  void locate_points() {
    for (std::size_t i = 0; i < point_owners_.size(); ++i) {
      const Point& p = input_.linework.internal_points()[input_.linework.internal_lone_points()[i]];
      const typename Flat::Vertex v(rank_among_vertices(flat_, p).first);
      if (any_face_at(flat_, v, [this](Index face) -> bool { return is_masked_[face]; }) == keeps_inside_)
        points_.push_back({point_owners_[i], v});
    }
  }

  Shape_measures measure(const std::vector<Traced_polygon<Kernel>>& polygons) const {
    const Flat_arrays<Kernel>& arrays = flat_.internal_arrays();
    Shape_meter<Kernel> meter(count_);
    for (const Traced_polygon<Kernel>& polygon : polygons) meter.add_polygon(polygon.region, flat_, polygon);
    for (const Run& run : runs_)
      meter.add_segment(run.shape, arrays.pool.exact(arrays.vertex_sites[start_of(run)]),
                        arrays.pool.exact(arrays.vertex_sites[end_of(run)]));
    for (const Kept_point& point : points_) meter.is_empty[point.shape] = false;
    return std::move(meter).finish();
  }

  Shape_input<Kernel> input_;
  Index count_ = 0;
  std::vector<Line> lines_;
  std::vector<Index> point_owners_;

  Flat flat_;
  bool keeps_inside_ = true;
  std::vector<bool> is_masked_;
  /// The halfedges of all that is kept of the lines, in the order of the input.
  std::vector<Halfedge> steps_;
  std::vector<Run> runs_;
  std::vector<Kept_point> points_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_SHAPE_CLIPPER_H
