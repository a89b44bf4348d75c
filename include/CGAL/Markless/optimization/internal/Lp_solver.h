// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/optimization/internal/Lp_flat.h>
#include <CGAL/Markless/optimization/internal/Lp_rows.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// RandomizedLP, in expected O(d! n) time. For d = 2 it is 2DRandomizedLP.
///
/// The textbook first decides whether the program is bounded. Here a box of symbolic size M bounds it, and an
/// optimum that grows with M is a ray. Only the optimum is exact at all times: the constraints are tested
/// against it in doubles, and become exact numbers only when that is too close to call, or when they become
/// tight.
template <class Given, std::size_t d>
class Lp_solver {
  using Rows = Lp_rows<Given, d>;
  using Number = typename Rows::Number;
  using Flat = Lp_flat<Number, d>;
  using Form = typename Flat::Form;
  using Point = typename Flat::Point;

public:
  Lp_solver(const Rows& rows, std::uint64_t seed) : rows_(rows), order_(rows.size()) {
    for (Index row = 0; row < rows.size(); ++row) order_[row] = {rows.rough(row), row};
    random_permutation(order_.begin(), order_.end(), seed);
  }

  /// Nothing if it is infeasible.
  std::optional<Point> solve() {
    const std::optional<Vertex> best = solve_on(Flat(), {}, order_.size());
    return best ? std::optional(best->point) : std::nullopt;
  }

  /// Then these constraints have no common point.
  const std::vector<std::size_t>& certificates() const { return certificates_; }

private:
  struct Constraint {
    std::array<double, d + 1> rough;
    Index row;
  };

  /// With the part that decides nearly all tests in doubles: the infinite one, if it has that.
  struct Vertex {
    explicit Vertex(Point p) : point(std::move(p)) {
      const bool is_finite = std::all_of(point.infinite.begin(), point.infinite.end(),
                                         [](const Number& x) -> bool { return x == 0; });
      rough = is_finite ? Rows::rough_of(point.finite, 1) : Rows::rough_of(point.infinite, 0);
    }

    Point point;
    std::array<double, d + 1> rough{};
  };

  static bool violates(const Point& p, const Form& form) {
    const Sign at_infinity = CGAL::sign(Number(Rows::dot(form, p.infinite) + form[Flat::large]));
    return at_infinity != ZERO ? at_infinity == NEGATIVE
                               : Rows::dot(form, p.finite) + form[Flat::constant] < 0;
  }

  CGAL_MARKLESS_INLINE bool violates(const Vertex& v, const Constraint& c) const {
    const Sign sign = rough_sign_of_dot(c.rough, v.rough);
    return sign != ZERO ? sign == NEGATIVE : violates(v.point, rows_.form_of(c.row));
  }

  /// M + x or M - x, for variable `side / 2`.
  static Form box_side(std::size_t side) {
    Form form;
    form.fill(Number(0));
    form[side / 2] = side % 2 == 0 ? 1 : -1;
    form[Flat::large] = 1;
    return form;
  }

  /// Lines 10 to 17: the best point of a flat under the first `count` constraints, within the box of its free
  /// variables and the given sides of the box of the others. A constraint that the best point so far violates
  /// is tight at the next.
  std::optional<Vertex> solve_on(const Flat& flat, const std::vector<std::size_t>& box_sides,
                                 std::size_t count) {
    std::optional<Vertex> best(flat.best_corner(rows_.objective()));
    const auto make_tight = [&](const Form& form, std::size_t sides_so_far, std::size_t so_far) -> void {
      const std::optional<Flat> part = flat.cut(form);
      if (!part) return best.reset();
      std::vector<std::size_t> sides(box_sides.begin(),
                                     box_sides.begin() + static_cast<std::ptrdiff_t>(sides_so_far));
      for (std::size_t i = 0; i < d; ++i) {
        if (flat.is_free(i) && !part->is_free(i)) sides.insert(sides.end(), {2 * i, 2 * i + 1});
      }
      best = solve_on(*part, sides, so_far);
    };
    for (std::size_t i = 0; best && i < box_sides.size(); ++i) {
      if (leaves_box(best->point, box_sides[i])) make_tight(box_side(box_sides[i]), i, 0);
    }
    for (std::size_t i = 0; best && i < count; ++i) {
      if (!violates(*best, order_[i])) continue;
      make_tight(rows_.form_of(order_[i].row), box_sides.size(), i);
      if (!best) certificates_.push_back(order_[i].row);
    }
    return best;
  }

  static bool leaves_box(const Point& p, std::size_t side) {
    const Comparison_result outward = side % 2 == 0 ? SMALLER : LARGER,
                            place = CGAL::compare(p.infinite[side / 2], Number(static_cast<int>(outward)));
    return place == outward || (place == EQUAL && CGAL::sign(p.finite[side / 2]) == outward);
  }

  const Rows& rows_;
  std::vector<Constraint> order_;
  std::vector<std::size_t> certificates_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H
