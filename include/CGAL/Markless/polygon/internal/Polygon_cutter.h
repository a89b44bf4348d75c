// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_POLYGON_CUTTER_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_POLYGON_CUTTER_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/polygon/internal/Edge_index.h>
#include <CGAL/Markless/polygon/internal/Ring_clipper.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// Adds the exact union of some ring sets to the shape in hand.
template <class Kernel>
void add_union(const Shapes_2<Kernel>& shapes, const std::vector<Ring_set>& sets, Simple_rings<Kernel>& rings,
               Exact_shapes<Kernel>& out, const Workers& workers = {},
               std::size_t limit = any_number_of_crossings) {
  if (sets.size() == 1 && sets[0].end_path - sets[0].first_path == 1 && rings.assign(shapes, sets[0])) {
    out.add_simple_polygon(rings.ring(0));
  } else if (!sets.empty()) {
    out.add_polygons(Polygon_union<Kernel>(shapes, sets, workers, limit).map());
  }
}

/// Cuts polygons along the boundary of a *mask*, which is one shape of an exact table. Each polygon is swept
/// with the edges of the mask that are in its box, and with nothing else.
template <class Kernel>
class Polygon_cutter {
public:
  explicit Polygon_cutter(Exact_shapes<Kernel>& out) : out_(out), clipper_(out) {}

  void set_mask(const Edge_index<Kernel>& index, std::size_t shape, bool keeps_inside) {
    mask_ = &index;
    corners_ = index.corners_of(shape);
    keeps_inside_ = keeps_inside;
  }

  /// The boundary counts as inside.
  bool keeps(const typename Kernel::Point_2& p) {
    probe_.points.assign(1, p);
    return keeps(probe_, 0);
  }

  /// Adds what is kept of the union of some ring sets.
  void add(const Shapes_2<Kernel>& shapes, const std::vector<Ring_set>& sets) {
    if (sets.empty()) return;
    Bbox_2 box;
    for (const Ring_set& set : sets) box += set.box;
    if (finds_edges_in(box)) {
      cut(boundary_of(shapes, sets));
    } else if (keeps(shapes.point(shapes.layout().path_offsets()[sets[0].first_path]))) {
      add_union(shapes, sets, rings_, out_);
    }
  }

  /// Adds what is kept of a shape that has only polygons, and has some.
  void add(const Edge_index<Kernel>& index, std::size_t shape, const Bbox_2& box) {
    const Exact_shapes<Kernel>& shapes = index.shapes();
    const Index first = shapes.layout.first_point(shape);
    if (finds_edges_in(box)) {
      if (keeps_inside_ &&
          clipper_.add_intersection({&index, index.corners_of(shape)}, {mask_, corners_}, near_))
        return;
      Loose_edges<Kernel> edges;
      for (Index edge = first; edge < shapes.layout.first_point(shape + 1); ++edge) {
        if (shapes.has_edge(edge)) shapes.add_edge_to(edges, edge, edge > first && shapes.has_edge(edge - 1));
      }
      cut(std::move(edges));
    } else if (keeps(shapes.pool, shapes.corners[first].site)) {
      out_.copy_polygons(shapes, shape);
    }
  }

private:
  bool keeps(const Site_pool<Kernel>& pool, Index site) const {
    CGAL_precondition(mask_ != nullptr);
    const Sides sides = mask_->sides_at(corners_, pool, site);
    return (sides.is_on_boundary || sides.is_above) == keeps_inside_;
  }

  Loose_edges<Kernel> boundary_of(const Shapes_2<Kernel>& shapes, const std::vector<Ring_set>& sets) {
    Loose_edges<Kernel> edges;
    if (sets.size() == 1 && rings_.assign(shapes, sets[0])) {
      plain_.clear();
      rings_.add_edges_to(plain_);
      edges.add(plain_);
    } else {
      edges.add_boundary(Polygon_union<Kernel>(shapes, sets).map());
    }
    return edges;
  }

  bool finds_edges_in(const Bbox_2& box) {
    near_.clear();
    mask_->for_each_edge(corners_, box, [&](Index edge) -> bool {
      const Bbox_2 from = mask_->shapes().box(edge), to = mask_->shapes().box(edge + 1);
      if (do_overlap(from + to, box) && Corridor(from, to).may_meet(box)) near_.push_back(edge);
      return true;
    });
    return !near_.empty();
  }

  /// Takes the boundary of the polygons.
  void cut(Loose_edges<Kernel> edges);

  Exact_shapes<Kernel>& out_;
  Ring_clipper<Kernel> clipper_;
  const Edge_index<Kernel>* mask_ = nullptr;
  Span corners_ = {0, 0};
  bool keeps_inside_ = true;
  std::vector<Index> near_;
  Site_pool<Kernel> probe_;
  Simple_rings<Kernel> rings_;
  Plain_edges<typename Kernel::Point_2> plain_;
};

template <class Kernel>
void Polygon_cutter<Kernel>::cut(Loose_edges<Kernel> edges) {
  // Edges of the mask that follow one another are known by their numbers.
  CGAL_precondition(!near_.empty() && std::is_sorted(near_.begin(), near_.end()));
  const Index first_of_mask = edges.size();
  for (std::size_t i = 0; i < near_.size(); ++i)
    mask_->shapes().add_edge_to(edges, near_[i], i > 0 && near_[i - 1] + 1 == near_[i]);
  Swept_edges<Kernel> swept = edges.sweep();
  const Flat_arrays<Kernel>& arrays = Insider::arrays(swept.flat);

  // The edges of the mask form no cycles here. But none is missing within the polygons, so a face of those is
  // on one side of the mask, and any edge of the mask beside it tells which.
  std::vector<std::optional<bool>> is_masked(arrays.faces.size());
  for (Index edge = 0; edge < arrays.supports.size(); ++edge) {
    for (const Index given : arrays.edge_features[edge]) {
      if (given < first_of_mask) continue;
      is_masked[arrays.face_above(edge)] = swept.is_rightward[given] != 0;
      is_masked[arrays.face_below(edge)] = swept.is_rightward[given] == 0;
    }
  }
  std::vector<char> is_kept = swept.wound_faces(0, first_of_mask);
  for (Index face = 1; face < is_kept.size(); ++face) {
    if (is_kept[face] == 0) continue;
    if (!is_masked[face]) {
      const Index entry = arrays.entry_of(face);
      is_masked[face] =
          mask_
              ->sides_at(corners_, arrays.pool, arrays.vertex_sites[arrays.halfedges[twin_of(entry)].target],
                         &arrays.supports[entry / 2])
              .is_above;
    }
    is_kept[face] = is_masked[face] == keeps_inside_ ? 1 : 0;
  }
  if (std::count(is_kept.begin(), is_kept.end(), 1) > 0)
    out_.add_polygons({std::move(swept.flat), std::move(is_kept)}, first_of_mask);
}

CGAL_MARKLESS_INSTANCE(shapes, void Polygon_cutter<Epick>::cut(Loose_edges<Epick>));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_POLYGON_CUTTER_H
