// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_FACE_OWNERS_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_FACE_OWNERS_H

#include <CGAL/Markless/core/internal/Predecessor_set.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/coverage/internal/Coverage_map.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Gives each face of a `Coverage_map` to one shape, or to none.
///
/// The overlaps are settled from the least deep on, and each looks only at its neighbours that are less deep.
/// So the order among faces of one depth does not matter. The gaps come last.
template <class Kernel>
class Face_owners {
public:
  Face_owners(const Coverage_map<Kernel>& map, double gap_width)
      : map_(map), arrays_(map.arrays()), owners_(map.face_count()) {
    // The exclusive or of the shapes over a face is the shape itself, if there is just one.
    Index deepest = 0;
    for (Index face = 1; face < owners_.size(); ++face) {
      owners_[face] = owners_[arrays_.parent_of(face)];
      map.for_each_shape_along(arrays_.entry_of(face) / 2,
                               [&](Index shape) -> void { owners_[face] ^= shape; });
      deepest = std::max(deepest, map.depth(face));
    }
    const Index_lists by_depth = group_by_key(deepest + 2, [&map](const auto& add) -> void {
      for (Index face = 0; face < map.face_count(); ++face) add(map.depth(face), face);
    });
    for (Index depth = 2; depth <= deepest; ++depth) {
      for (const Index face : by_depth[depth]) settle(face);
    }
    for (const Index face : by_depth[0]) {
      owners_[face] = no_index;
      if (map.is_narrow_gap(face, gap_width)) settle(face);
    }
  }

  /// `no_index` if the face stays empty.
  Index operator()(Index face) const { return owners_[face]; }
  /// Whether there was any overlap or narrow gap.
  bool has_settled_any() const { return has_settled_any_; }

private:
  /// A shape, and a halfedge of the face in hand that has it on its right.
  using Claim = std::pair<Index, Index>;
  using Claims = Iterator_range<const Claim*>;

  /// The claims of one shape, and bounds on their length.
  struct Border {
    Claims claims;
    double low, high;
  };

  void settle(Index face) {
    has_settled_any_ = true;
    const Index depth = map_.depth(face);
    claims_.clear();
    arrays_.for_each_halfedge_of(face, [&](Index h) -> void {
      const Index beyond = arrays_.face_of(twin_of(h)), owner = owners_[beyond];
      bool can_claim = map_.depth(beyond) > 0 && (depth == 0 || map_.depth(beyond) < depth);
      // A shape that ends at the edge does not cover the overlap.
      if (depth > 0)
        map_.for_each_shape_along(h / 2, [&](Index shape) -> void { can_claim &= shape != owner; });
      if (can_claim) claims_.emplace_back(owner, h);
    });
    CGAL_assertion(depth > 0 || !claims_.empty());
    owners_[face] = claims_.empty() ? first_shape_over(face) : owner_of_longest_border();
  }

  /// A tie goes to the earlier shape.
  Index owner_of_longest_border() {
    std::sort(claims_.begin(), claims_.end());
    if (claims_.front().first == claims_.back().first) return claims_.front().first;
    const Claim *next = claims_.data(), *const end = next + claims_.size();
    const auto next_border = [&]() -> Border {
      const Claim* const first = next;
      while (next != end && next->first == first->first) ++next;
      return measured({first, next});
    };
    Border best = next_border();
    while (next != end) {
      const Border other = next_border();
      if (other.low > best.high || (!(other.high < best.low) && is_longer(other.claims, best.claims)))
        best = other;
    }
    return best.claims.begin()->first;
  }

  /// After an overflow, the bounds settle nothing.
  Border measured(Claims claims) const {
    double length = 0, error = 0;
    for (const Claim& claim : claims) {
      const Bbox_2 p = arrays_.pool.box(arrays_.site_at(claim.second)),
                   q = arrays_.pool.box(arrays_.site_at(twin_of(claim.second)));
      const Xy<double> step = {q.xmin() - p.xmin(), q.ymin() - p.ymin()};
      length += std::sqrt(dot(step, step));
      error += 2 * (p.x_span() + p.y_span() + q.x_span() + q.y_span()) + 0x1p-500;
    }
    error += length * rounding_unit * static_cast<double>(8 + claims.size());
    return {claims, length - error, length + error};
  }

  bool is_longer(Claims first, Claims second) const {
    using Number = typename Site_pool<Kernel>::Exact_number;
    std::vector<Root_term<Number>> terms;
    for (const auto& [claims, sign] : {std::pair(first, 1), std::pair(second, -1)}) {
      for (const Claim& claim : claims) {
        const Xy<Number> step = arrays_.pool.exact(arrays_.site_at(claim.second)) -
                                arrays_.pool.exact(arrays_.site_at(twin_of(claim.second)));
        terms.push_back({Number(sign), dot(step, step)});
      }
    }
    return sign_of_roots(terms) == POSITIVE;
  }

  /// Few maps need it, such as those that have one shape twice.
  Index first_shape_over(Index face) {
    if (first_shapes_.empty()) {
      // The shapes are numbered backwards here, from 1.
      const Index count = map_.shape_count();
      Predecessor_set covering(count + 1);
      first_shapes_.resize(owners_.size());
      map_.tour(
          [&](Index shape, bool enters) -> void {
            enters ? covering.insert(count - shape) : covering.erase(count - shape);
          },
          [&](Index reached) -> void { first_shapes_[reached] = count - covering.at_most(count); });
    }
    return first_shapes_[face];
  }

  const Coverage_map<Kernel>& map_;
  const Flat_arrays<Kernel>& arrays_;
  std::vector<Index> owners_, first_shapes_;
  std::vector<Claim> claims_;
  bool has_settled_any_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_FACE_OWNERS_H
