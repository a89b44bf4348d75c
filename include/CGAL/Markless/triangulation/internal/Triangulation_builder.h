// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_BUILDER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_BUILDER_H

#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/triangulation/internal/Constraint_inserter.h>
#include <CGAL/Markless/triangulation/internal/Delaunay_builder.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_arrays.h>
#include <CGAL/Markless/triangulation/internal/drop_far_points.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Makes the constrained Delaunay triangulation of some input: first the Delaunay triangulation of its
/// points, then its segments, and last the arrays without the far points.
template <class Traits>
class Triangulation_builder {
  using Point = typename Traits::Point_2;

public:
  /// `input` has its segments, and a place for the vertex of each point. `point_at(i)` is finite. The points
  /// that are `lone` become vertices, and so do the ends of the segments that have some length.
  template <class PointAt, class Visitor>
  static Triangulation_arrays<Traits> build(Triangulation_input input, const PointAt& point_at,
                                            const std::vector<Index>& lone, const Traits& traits,
                                            Visitor& visitor, std::uint64_t seed) {
    return drop_far_points(build_with_far_points(std::move(input), point_at, lone, traits, visitor, seed));
  }

  /// The same without the last step.
  template <class PointAt, class Visitor>
  static Unfinished_triangulation<Traits> build_with_far_points(Triangulation_input input,
                                                                const PointAt& point_at,
                                                                const std::vector<Index>& lone,
                                                                const Traits& traits, Visitor& visitor,
                                                                std::uint64_t seed) {
    Triangulation_builder builder;
    builder.a_.input = std::move(input);
    builder.triangulate_points(builder.gather_points(point_at, lone, traits), traits, seed);
    if (builder.a_.sites.size() > 1) builder.insert_segments(visitor, seed);
    return {std::move(builder.a_), std::move(builder.store_), std::move(builder.far_triangles_)};
  }

private:
  /// The ends of segments mostly repeat, so a hash table takes out the repeats that it finds quickly. The
  /// triangulation finds the rest.
  template <class PointAt>
  std::vector<Point> gather_points(const PointAt& point_at, const std::vector<Index>& lone,
                                   const Traits& traits) {
    std::vector<Index>& numbers = a_.input.vertices;
    std::vector<Point> points;
    const std::size_t end_count = numbers.size() - lone.size();
    reserve_large(points, lone.size() + std::min<std::size_t>(end_count,
                                                              a_.input.segment_count() * std::size_t{9} / 8));
    for (const Index i : lone) {
      numbers[i] = static_cast<Index>(points.size());
      points.push_back(point_at(i));
    }
    std::vector<Index> table(std::size_t{2} << highest_bit(end_count + end_count / 4 + 1), no_index);
    const auto gather = [&](Index i) -> void {
      if (numbers[i] != no_index) return;
      const Point& p = point_at(i);
      constexpr std::size_t most_probes = 8;
      for (std::size_t first = hash_of_point(p), slot = first; slot - first < most_probes; ++slot) {
        Index& known = table[slot & (table.size() - 1)];
        if (known == no_index) {
          known = static_cast<Index>(points.size());
          break;
        }
        if (compare_points(traits, points[known], p) != EQUAL) continue;
        numbers[i] = known;
        return;
      }
      numbers[i] = static_cast<Index>(points.size());
      points.push_back(p);
    };
    for (Index i = 0; i < a_.input.segment_count(); ++i) {
      const Triangulation_input::Segment s = a_.input.segment(i);
      if (compare_points(traits, point_at(s.from), point_at(s.to)) == EQUAL) continue;
      gather(s.from);
      gather(s.to);
    }
    return points;
  }

  void triangulate_points(std::vector<Point> points, const Traits& traits, std::uint64_t seed) {
    // Real maps have a few crossings.
    const std::size_t spare = a_.input.segment_count() / 16;
    internal_np::Param_not_found no_visitor;
    Far_triangulation<Traits> delaunay =
        Delaunay_builder<Traits, Walking_locator, internal_np::Param_not_found>(traits, no_visitor)
            .build(std::move(points), seed, spare);
    store_ = std::move(delaunay.store);
    std::vector<Index> vertex_of(delaunay.names.size());
    if (delaunay.repeats.empty()) {
      for (Index v = 0; v < vertex_of.size(); ++v) vertex_of[delaunay.names[v]] = v;
    } else {
      const std::vector<Index> numbers = drop_repeats(delaunay);
      for (Index v = 0; v < vertex_of.size(); ++v) vertex_of[delaunay.names[v]] = numbers[v];
    }
    a_.sites = Triangulation_sites<Traits>({std::move(delaunay.plane.points), {}, traits});
    a_.input.firsts = std::move(delaunay.names);
    a_.input.firsts.resize(a_.sites.size());
    for (Index i = static_cast<Index>(a_.input.vertices.size()); i-- > 0;) {
      if (Index& v = a_.input.vertices[i]; v != no_index) a_.input.firsts[v = vertex_of[v]] = i;
    }
  }

  /// Returns the new number of each vertex.
  std::vector<Index> drop_repeats(Far_triangulation<Traits>& delaunay) {
    std::vector<Point>& points = delaunay.plane.points;
    std::vector<Index> numbers(points.size(), no_index);
    for (const auto& [repeat, original] : delaunay.repeats) numbers[repeat] = original;
    Index count = 0;
    for (Index v = 0; v < numbers.size(); ++v) {
      if (numbers[v] == no_index) points[count] = points[v];
      numbers[v] = numbers[v] == no_index ? count++ : numbers[numbers[v]];
    }
    points.erase(points.begin() + count, points.end());
    for (Index_triple& corners : store_.corners) {
      for (Index& v : corners) v = is_far(v) ? v : numbers[v];
    }
    return numbers;
  }

  /// Most segments are edges already. The others come along a curve, for the sake of the cache, as long as
  /// that takes linear work. The rest come in random samples of growing size: in any fixed order, each of
  /// many parallel segments could cut all that the one before has made.
  template <class Visitor>
  void insert_segments(Visitor& visitor, std::uint64_t seed) {
    close_round_first_vertex();
    if (a_.input.segment_count() == 0 && !is_visitor<Visitor>) return;
    Constraint_inserter<Traits, Visitor> inserter(a_.sites, store_, visitor, seed);
    std::vector<Index_pair> missing;
    for (Index i = 0; i < a_.input.segment_count(); ++i) {
      Index a = a_.input.vertices[a_.input.segment(i).from], b = a_.input.vertices[a_.input.segment(i).to];
      if (a != b && a != no_index && b != no_index && inserter.constrain_if_edge(a, b) == no_index)
        missing.push_back({std::min(a, b), std::max(a, b)});
    }
    std::sort(missing.begin(), missing.end());
    missing.erase(std::unique(missing.begin(), missing.end()), missing.end());
    const auto middle = [&](Index i) -> Xy<double> {
      return centre_of(a_.sites.box(missing[i][0]) + a_.sites.box(missing[i][1]));
    };
    constexpr std::size_t few = 32;
    std::vector<Index> long_ones;
    for (const Index i : Spatial_sorter<decltype(middle)>(middle).order(static_cast<Index>(missing.size()))) {
      const bool is_within_budget = inserter.cut_count() < 2 * std::size_t{store_.size()};
      if (!inserter.insert(missing[i][0], missing[i][1], is_within_budget ? store_.size() / few + few : few))
        long_ones.push_back(i);
    }
    for (const Index i : order_by_halving(long_ones, seed)) inserter.insert(missing[i][0], missing[i][1]);
  }

  /// Vertex 0 is a corner of the outermost triangle. Joining its two outer sides lets every vertex be gone
  /// round.
  void close_round_first_vertex() {
    std::vector<Side> outer;
    for (Index t = 0; t < store_.size(); ++t) {
      if (CGAL_MARKLESS_LIKELY(!has_far_corner(store_.corners[t]))) continue;
      far_triangles_.push_back(t);
      for (const Side s : {side_of(t, 0), side_of(t, 1), side_of(t, 2)}) {
        if (store_.twin(s) == no_index && (store_.source(s) == 0 || store_.target(s) == 0))
          outer.push_back(s);
      }
    }
    CGAL_assertion(outer.size() == 2);
    store_.link(outer.front(), outer.back());
  }

  Triangulation_arrays<Traits> a_;
  Triangle_store store_;
  std::vector<Index> far_triangles_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_BUILDER_H
