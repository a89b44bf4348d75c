// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_OPTIMAL_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_OPTIMAL_TRIANGULATION_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Single_ring.h>
#include <CGAL/Markless/triangulation/internal/scorers.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

// The criteria that come with the library. All are compared exactly.

/// The criterion that the smallest triangle is as large as it can be.
struct Max_min_area {};
/// The criterion that the largest triangle is as small as it can be.
struct Min_max_area {};
/// The criterion that the smallest inscribed circle is as large as it can be.
struct Max_min_inradius {};
/// The criterion that the smallest angle is as large as it can be.
struct Max_min_angle {};
/// The criterion that the total length of the edges is as small as it can be.
struct Min_weight {};

namespace internal {

template <class Traits, class Quality>
struct Scorer_of : Type_tag<Functor_scorer<typename Traits::Point_2, Quality>> {};
template <class Traits>
struct Scorer_of<Traits, Max_min_area> : Type_tag<Bottleneck_scorer<Area_measure<Traits>, LARGER>> {};
template <class Traits>
struct Scorer_of<Traits, Min_max_area> : Type_tag<Bottleneck_scorer<Area_measure<Traits>, SMALLER>> {};
template <class Traits>
struct Scorer_of<Traits, Max_min_inradius> : Type_tag<Bottleneck_scorer<Inradius_measure<Traits>, LARGER>> {};
template <class Traits>
struct Scorer_of<Traits, Max_min_angle> : Type_tag<Bottleneck_scorer<Least_angle_measure<Traits>, LARGER>> {};
template <class Traits>
struct Scorer_of<Traits, Min_weight> : Type_tag<Weight_scorer<Traits>> {};

/// Klincsek's dynamic program: the best triangulation of the part from i to j has some triangle ikj, and the
/// best ones of the two parts beside that.
///
/// No diagonal is tested against the boundary. If all the triangles are counterclockwise, they cover each
/// point as often as the ring winds round it, which is once.
template <class Traits, class Scorer>
void fill_apexes(const Single_ring<Traits>& ring, const Scorer& scorer, Apex_table& apexes) {
  using Value = typename Scorer::Value;
  const Index n = ring.size();
  // The part from i to j stands in row i and in row j, so that the inner loop reads two rows.
  std::vector<Value> values(std::size_t{n} * n, Scorer::edge());
  for (Index i = n - 2; i-- > 0;) {
    Value* const from_i = &values[std::size_t{i} * n];
    for (Index j = i + 2; j < n; ++j) {
      Value* const to_j = &values[std::size_t{j} * n];
      Value best = Scorer::none();
      decltype(scorer.bar(best)) bar = scorer.bar(best);
      for (Index k = i + 1; k < j; ++k) {
        while (k < j && !Scorer::may_beat(from_i[k], to_j[k], bar)) ++k;
        if (k == j || ring.turn(i, k, j) != LEFT_TURN) continue;
        const Value candidate = scorer.join(from_i[k], to_j[k], {i, k, j});
        if (Scorer::exists(best) && !scorer.is_better(candidate, best)) continue;
        best = candidate;
        bar = scorer.bar(best);
        apexes.at(i, j) = k;
      }
      from_i[j] = to_j[i] = best;
    }
  }
}

/// The sweep refuses crossings. A ring that touches itself has fewer triangles, or a vertex twice.
template <class Ring, class Traits, class NamedParameters>
void require_simple(const Ring& input, const Single_ring<Traits>& ring, const NamedParameters& np) {
  const Outline<Traits> outline(Rings<Traits>(input, np));
  internal_np::Param_not_found no_visitor;
  if (triangulate_outline(outline, no_visitor).size() + 2 != ring.size() ||
      outline.points.size() != ring.size())
    throw Invalid_input_error("the ring touches itself, so it is no simple polygon");
}

}  // namespace internal

/// Returns the best triangulation of a simple polygon, by Klincsek's dynamic program. Every vertex is used,
/// and no triangle is flat.
///
/// \tparam Ring a `Polygon_2`, or a range of points or of keys for `point_map`. It may run either way round,
///   and have collinear and repeated points.
/// \param quality `Max_min_area`, `Min_max_area`, `Max_min_inradius`, `Max_min_angle` or `Min_weight`, which
///   are compared exactly; or a model of TriangulationCriterion, with the members below for any type `Score`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input)
/// \return counterclockwise triples of indices into `polygon`
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error if the polygon is not simple
/// \throws Size_error at once, if the tables cannot fit into memory
///
///     Score operator()(const Point& p, const Point& q, const Point& r) const;   // counterclockwise
///     Score combine(const Score& a, const Score& b) const;      // of two sets of triangles together
///     bool is_better(const Score& a, const Score& b) const;     // a better part never makes a worse whole
///
/// Takes O(n^3) time and O(n^2) memory.
template <class Ring, class Quality, class NamedParameters = parameters::Default_named_parameters>
Index_triples optimal_triangulation_2(const Ring& polygon, [[maybe_unused]] const Quality& quality,
                                      const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<Ring, NamedParameters>;
  using Scorer = typename internal::Scorer_of<Traits, Quality>::type;
  const internal::Single_ring<Traits> ring(polygon, np);
  const internal::Index n = ring.size();
  if (n == 0) return {};
  internal::require_memory(1.0 * n * n * (sizeof(typename Scorer::Value) + sizeof(n)),
                           "the optimal triangulation of " + std::to_string(n) + " vertices");
  internal::require_simple(polygon, ring, np);

  internal::Apex_table apexes(n);
  if constexpr (std::is_same_v<Scorer, internal::Functor_scorer<typename Traits::Point_2, Quality>>) {
    internal::fill_apexes(ring, Scorer(ring.points, quality), apexes);
  } else {
    internal::fill_apexes(ring, Scorer(ring.points, apexes), apexes);
  }
  Index_triples triangles;
  apexes.for_each_triangle({0, apexes.at(0, n - 1), n - 1}, [&](const Index_triple& t) -> void {
    triangles.push_back(ring.triangle(t[0], t[1], t[2]));
  });
  return triangles;
}

CGAL_MARKLESS_ACCEPT_ITERATORS(optimal_triangulation_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_OPTIMAL_TRIANGULATION_2_H
