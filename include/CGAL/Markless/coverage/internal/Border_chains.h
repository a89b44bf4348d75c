// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_BORDER_CHAINS_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_BORDER_CHAINS_H

#include <CGAL/Markless/core/internal/Corridor.h>
#include <CGAL/Markless/core/internal/Path_index.h>
#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/core/internal/contacts.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/coverage/internal/chains.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The distinct edges of a table, merged into chains, and its lone points as chains of one vertex. So a
/// shared border is here once. The chains are stored one after another, and a *step* is a place in that
/// array. The edge of a step runs to the next step, and that of the last step of a chain has length zero.
template <class Kernel>
class Border_chains {
public:
  using Point = typename Kernel::Point_2;

  explicit Border_chains(const Shapes_2<Kernel>& shapes) {
    std::vector<Point> given;
    given.reserve(shapes.layout().number_of_points());
    for (Index i = 0; i < shapes.layout().number_of_points(); ++i) given.push_back(shapes.point(i));
    Ranked_points<Point> ranked = rank_points(given, Kernel());
    vertex_of_ = std::move(ranked.ranks);
    is_junction_.resize(ranked.points.size());
    store(chains_in(shapes.layout()), ranked.points);
    find_contacts();
  }

  const Index_lists& chains() const { return chains_; }
  const Path_index& index() const { return index_; }
  std::size_t vertex_count() const { return is_junction_.size(); }
  /// For the number of a point in the table.
  Index vertex_of(Index point) const { return vertex_of_[point]; }
  Index vertex(Index step) const { return chains_.items[step]; }
  const Point& point(Index step) const { return points_[step]; }
  /// Where the edge of a step ends.
  Index after(Index step) const { return step + is_inner_[step]; }
  /// Whether a step ends a chain, touches another edge, or ends an edge that something crosses or touches.
  bool is_junction(Index step) const { return is_junction_[vertex(step)] != 0; }

private:
  /// A chain also ends where a line does, at a lone point, and where a path turns back.
  Index_lists chains_in(const Shape_layout& layout) {
    std::vector<Support> edges;
    std::vector<Index> lone;
    edges.reserve(vertex_of_.size());
    for (Index part = 0; part < layout.number_of_parts(); ++part) {
      for (const Index path : layout.paths(part)) {
        const Index first = layout.path_offsets()[path], end = layout.path_offsets()[path + 1];
        const std::size_t first_edge = edges.size();
        for (Index i = first + 1; i < end && layout.kind(part) != Part_kind::points; ++i) {
          if (vertex_of_[i - 1] == vertex_of_[i]) continue;
          if (edges.size() > first_edge && edges.back().left == vertex_of_[i])
            is_junction_[vertex_of_[i - 1]] = 1;
          edges.push_back({vertex_of_[i - 1], vertex_of_[i]});
        }
        if (edges.size() == first_edge) {
          for (Index i = first; i < end; ++i) {
            if (std::exchange(is_junction_[vertex_of_[i]], 1) == 0) lone.push_back(vertex_of_[i]);
          }
        } else if (layout.kind(part) == Part_kind::lines) {
          is_junction_[vertex_of_[first]] = is_junction_[vertex_of_[end - 1]] = 1;
        }
      }
    }
    const Segment_set segments(vertex_count(), [&edges](const auto& add) -> void {
      for (const Support& edge : edges) add(edge.left, edge.right);
    });
    Index_lists chains =
        chains_of(segments, [this](Index vertex) -> bool { return is_junction_[vertex] != 0; });
    for (const Index vertex : lone) {
      chains.items.push_back(vertex);
      chains.close_list();
    }
    return chains;
  }

  /// In an order that keeps neighbours together, as the index needs them.
  void store(const Index_lists& chains, const std::vector<Point>& points) {
    const auto position = [&](Index chain) -> Xy<double> {
      return centre_of(points[chains[chain].begin()[chains[chain].size() / 2]].bbox());
    };
    points_.reserve(chains.items.size());
    for (const Index chain :
         Spatial_sorter<decltype(position)>(position).order(static_cast<Index>(chains.size()))) {
      chains_.append(chains[chain]);
      chains_.close_list();
      for (const Index vertex : chains[chain]) points_.push_back(points[vertex]);
      is_inner_.resize(points_.size(), 1);
      is_inner_.back() = 0;
      is_junction_[*chains[chain].begin()] = is_junction_[chains_.items.back()] = 1;
    }
    if (!points_.empty()) index_.frame = frame_at(points_.front().bbox());
    index_.edges.assign(static_cast<Index>(points_.size()), [this](Index step) -> Float_box {
      return index_.frame.box(point(step).bbox() + point(after(step)).bbox());
    });
  }

  /// Marks what the edge of one step must keep because of another's. Returns whether that is all of it.
  bool keep_contact(Index step, Index other, Contact contact) {
    const Point &p = point(step), &q = point(after(step)), &a = point(other), &b = point(after(other));
    const auto is_inside = [](const Point& x, const Point& from, const Point& to) -> bool {
      return x != from && x != to && is_on_segment<Kernel>(x, from, to);
    };
    const bool is_cut = contact != Contact::touch || is_inside(a, p, q) || is_inside(b, p, q);
    if (is_cut || is_inside(p, a, b)) is_junction_[vertex(step)] = 1;
    if (is_cut || is_inside(q, a, b)) is_junction_[vertex(after(step))] = 1;
    return is_cut;
  }

  Contact contact_between(Index i, Index j) const {
    return contact_of<Kernel>(point(i), point(after(i)), point(j), point(after(j)));
  }

  void find_contacts() {
    Work_limit limit(32 * points_.size() + 1024);
    const bool is_done = index_.edges.for_each_pair(limit, [this](Index i, Index j) -> bool {
      if (const Contact contact = contact_between(i, j); contact != Contact::none) {
        keep_contact(i, j, contact);
        keep_contact(j, i, contact);
      }
      return true;
    });
    // In a crowd, each edge looks only until something cuts it. So does a lone point, which may be stored
    // next to the edge that it cuts.
    for (Index step = 0; step < points_.size(); ++step) {
      if (is_done) {
        if (is_inner_[step] == 0 && step + 1 < points_.size() &&
            contact_between(step + 1, step) != Contact::none)
          keep_contact(step + 1, step, Contact::touch);
        continue;
      }
      const Bbox_2 from = point(step).bbox(), to = point(after(step)).bbox();
      index_.edges.for_each_in(Corridor(from, to).strip(from + to, index_.frame), [&](Index other) -> bool {
        const Contact contact = other == step ? Contact::none : contact_between(step, other);
        return contact == Contact::none || !keep_contact(step, other, contact);
      });
    }
  }

  std::vector<Index> vertex_of_;
  /// By the numbers of the vertices.
  std::vector<char> is_junction_;
  Index_lists chains_;
  /// By the steps.
  std::vector<Point> points_;
  std::vector<unsigned char> is_inner_;
  Path_index index_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_BORDER_CHAINS_H
