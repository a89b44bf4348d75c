// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_SCORERS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_SCORERS_H

// A *scorer* is a criterion as Klincsek's program sees it. A `Value` stands for a triangulated part of the
// polygon.
//
//     Value edge()                         that of a boundary edge, which has no triangle
//     Value none()                         that of a part that cannot be triangulated
//     bool exists(value)
//     Value join(left, right, {i, k, j})   the parts from i to k and from k to j, and the triangle between
//     them Bar bar(best)                        what `may_beat` needs to know of the best value so far bool
//     may_beat(left, right, bar)      false only if their join does not exist or is no better bool
//     is_better(a, b)

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Triangle_measures.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// For each part from i to j > i + 1, the apex of the triangle on its base.
class Apex_table {
public:
  explicit Apex_table(std::size_t n) : n_(n), apexes_(n * n) {}

  Index& at(Index i, Index j) { return apexes_[i * n_ + j]; }

  Index at(Index i, Index j) const { return apexes_[i * n_ + j]; }

  /// Calls `take` with `top` and all the triangles under it.
  template <class Take>
  void for_each_triangle(const Index_triple& top, const Take& take) const {
    for (Index_triples open = {top}; !open.empty();) {
      const auto [i, k, j] = open.back();
      open.pop_back();
      take(Index_triple{i, k, j});
      if (k - i > 1) open.push_back({i, apexes_[i * n_ + k], k});
      if (j - k > 1) open.push_back({k, apexes_[k * n_ + j], j});
    }
  }

private:
  std::size_t n_;
  std::vector<Index> apexes_;
};

/// Judges by the worst triangle. A value names that triangle, so ties with itself, which are the rule, cost
/// nothing.
template <class Measure, Sign better>
class Bottleneck_scorer {
public:
  /// An upper bound on its goodness; or, in a bar, a lower one.
  struct Value {
    double bound;
    std::uint64_t triangle;
  };

  template <class Point>
  Bottleneck_scorer(const std::vector<Point>& points, const Apex_table&) : measure_(points) {}

  static Value edge() { return {HUGE_VAL, no_triangle}; }
  static Value none() { return {NAN, no_triangle}; }
  static bool exists(const Value& value) { return !std::isnan(value.bound); }

  Value join(const Value& left, const Value& right, const Index_triple& t) const {
    Value worst = {bounds(t).high, std::uint64_t{t[0]} << 2 * bits | std::uint64_t{t[1]} << bits | t[2]};
    for (const Value& part : {left, right}) {
      if (part.triangle != no_triangle && is_better(worst, part)) worst = part;
    }
    return worst;
  }

  Value bar(const Value& best) const {
    return exists(best) ? Value{bounds(corners(best)).low, best.triangle} : Value{-HUGE_VAL, 0};
  }

  CGAL_MARKLESS_INLINE static bool may_beat(const Value& left, const Value& right, const Value& bar) {
    return left.triangle != bar.triangle && right.triangle != bar.triangle && left.bound >= bar.bound &&
           right.bound >= bar.bound;
  }

  bool is_better(const Value& a, const Value& b) const {
    if (a.triangle == b.triangle || a.bound < bounds(corners(b)).low) return false;
    return bounds(corners(a)).low > b.bound || measure_.compare(corners(a), corners(b)) == better;
  }

private:
  /// Enough for any polygon whose table fits into memory.
  static constexpr int bits = 21;
  static constexpr std::uint64_t no_triangle = ~std::uint64_t{0}, mask = (std::uint64_t{1} << bits) - 1;

  static Index_triple corners(const Value& v) {
    return {static_cast<Index>(v.triangle >> 2 * bits), static_cast<Index>(v.triangle >> bits & mask),
            static_cast<Index>(v.triangle & mask)};
  }

  CGAL_MARKLESS_INLINE Bounds<double> bounds(const Index_triple& t) const {
    const Bounds<double> b = measure_.bounds(t);
    return better == LARGER ? b : Bounds<double>{-b.high, -b.low};
  }

  Measure measure_;
};

/// Judges by the total length of the diagonals.
template <class Traits>
class Weight_scorer {
  using Points = Measured_points<Traits>;
  using Exact = typename Points::Exact;

public:
  struct Value {
    /// The base of the part counts as one of them.
    Bounds<double> length;
    Index_triple top;
  };

  Weight_scorer(const std::vector<typename Traits::Point_2>& points, const Apex_table& apexes)
      : points_(points), apexes_(apexes) {}

  static Value edge() { return {{0, 0}, {}}; }
  static Value none() { return {{NAN, NAN}, {}}; }
  static bool exists(const Value& value) { return !std::isnan(value.length.low); }

  Value join(const Value& left, const Value& right, const Index_triple& t) const {
    using Interval = Interval_nt_advanced;
    const Xy<Interval> p = points_.interval(t[0]), q = points_.interval(t[2]);
    const Protect_FPU_rounding<true> upward;
    const Interval sum = Interval(left.length.low, left.length.high) +
                         Interval(right.length.low, right.length.high) +
                         CGAL::sqrt(Triangle_sizes<Interval>::squared_length(q - p));
    return {{sum.inf(), sum.sup()}, t};
  }

  /// More than the two parts of the best value come to.
  double bar(const Value& best) const {
    if (!exists(best)) return HUGE_VAL;
    return (best.length.high - join(edge(), edge(), best.top).length.low) * (1 + 0x1p-50);
  }

  CGAL_MARKLESS_INLINE static bool may_beat(const Value& left, const Value& right, double bar) {
    return left.length.low + right.length.low <= bar;
  }

  bool is_better(const Value& a, const Value& b) const {
    if (a.length.high < b.length.low || a.length.low >= b.length.high) return a.length.high < b.length.low;
    const auto fine_length = [this](const Index_triple& t) -> Integer {
      return fine_length_of({t[0], t[1]}) + fine_length_of({t[1], t[2]});
    };
    const Integer difference = fine_length(a.top) - fine_length(b.top);
    if (CGAL::abs(difference) > Integer(2.0 * (a.top[2] - a.top[0]))) return difference < 0;
    const std::vector<Index_pair> of_a = diagonals(a), of_b = diagonals(b);
    std::vector<Root_term<Exact>> terms;
    add_terms(of_a, of_b, 1, terms);
    add_terms(of_b, of_a, -1, terms);
    return sign_of_roots(terms) == NEGATIVE;
  }

private:
  using Integer = Integer_of<Exact>;

  /// That of a finished part, in units of 2^-128, with each diagonal rounded down by less than two. On a
  /// digitised circle doubles cannot tell most parts apart, so it is kept.
  Integer fine_length_of(const Index_pair& part) const {
    const auto known = [this](const Index_pair& p) -> std::optional<Integer> {
      const auto entry = fine_lengths_.find(p);
      return entry != fine_lengths_.end() ? std::optional(entry->second)
             : p[1] - p[0] == 1           ? std::optional(Integer(0))
                                          : std::nullopt;
    };
    for (std::vector<Index_pair> open = {part}; !known(part);) {
      const auto [i, j] = open.back();
      const Index k = apexes_.at(i, j);
      const std::optional<Integer> left = known({i, k}), right = known({k, j});
      if (left && right) {
        fine_lengths_[{i, j}] =
            *left + *right +
            scaled_root(Triangle_sizes<Exact>::squared_length(points_.exact(i) - points_.exact(j)),
                        Integer(0x1p128));
        open.pop_back();
      } else {
        open.push_back(left ? Index_pair{k, j} : Index_pair{i, k});
      }
    }
    return known(part).value_or(0);
  }

  std::vector<Index_pair> diagonals(const Value& value) const {
    std::vector<Index_pair> bases;
    apexes_.for_each_triangle(value.top, [&](const Index_triple& t) -> void {
      bases.push_back({t[0], t[2]});
    });
    std::sort(bases.begin(), bases.end());
    return bases;
  }

  /// For the edges that are not among the others.
  void add_terms(const std::vector<Index_pair>& edges, const std::vector<Index_pair>& others, int sign,
                 std::vector<Root_term<Exact>>& terms) const {
    std::vector<Index_pair> own;
    std::set_difference(edges.begin(), edges.end(), others.begin(), others.end(), std::back_inserter(own));
    for (const auto& [u, v] : own)
      terms.push_back(
          {Exact(sign), Triangle_sizes<Exact>::squared_length(points_.exact(u) - points_.exact(v))});
  }

  Points points_;
  const Apex_table& apexes_;
  mutable std::map<Index_pair, Integer> fine_lengths_;
};

/// For the caller's own quality functor.
template <class Point, class Quality>
class Functor_scorer {
public:
  struct Value {
    bool exists;
    /// None for an edge.
    std::optional<
        std::decay_t<std::invoke_result_t<const Quality&, const Point&, const Point&, const Point&>>>
        score;
  };

  Functor_scorer(const std::vector<Point>& points, const Quality& quality)
      : points_(points), quality_(quality) {}

  static Value edge() { return {true, std::nullopt}; }
  static Value none() { return {false, std::nullopt}; }
  static bool exists(const Value& value) { return value.exists; }

  Value join(const Value& left, const Value& right, const Index_triple& t) const {
    Value whole = {true, quality_(points_[t[0]], points_[t[1]], points_[t[2]])};
    for (const Value* part : {&left, &right}) {
      if (part->score) whole.score = quality_.combine(*whole.score, *part->score);
    }
    return whole;
  }

  static bool bar(const Value&) { return true; }
  static bool may_beat(const Value& left, const Value& right, bool) { return left.exists && right.exists; }
  bool is_better(const Value& a, const Value& b) const {
    return quality_.is_better(a.score.value(), b.score.value());
  }

private:
  const std::vector<Point>& points_;
  const Quality& quality_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_SCORERS_H
