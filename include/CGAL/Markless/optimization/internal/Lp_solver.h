// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/optimization/internal/Lp_flat.h>

#include <CGAL/Exact_rational.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Given>
using Exact_value_of = std::decay_t<decltype(std::declval<const Given&>().exact())>;

/// A field that holds a `Given` exactly and is not lazy, and the way there.
template <class Given, class = void>
struct Exactly {
  using Number = std::conditional_t<is_exact_field<Given>, Given, Exact_rational>;
  static Number of(const Given& x) {
    if constexpr (std::is_integral_v<Given>) {
      // Not every rational type is made from every integer type.
      const auto high = x / 65536, low = x % 65536;
      return Number(static_cast<double>(high)) * 65536 + Number(static_cast<double>(low));
    } else {
      return Number(x);
    }
  }
};
template <class Given>
struct Exactly<Given, std::void_t<Exact_value_of<Given>>> {
  using Number = Exact_value_of<Given>;
  static Number of(const Given& x) { return x.exact(); }
};

/// RandomizedLP, in expected O(d! n) time. For d = 2 it is 2DRandomizedLP.
///
/// The textbook first decides whether the program is bounded. Here a box of symbolic size M bounds it, and an
/// optimum that grows with M is a ray. Only the optimum is exact at all times: the constraints are tested
/// against it in doubles, and become exact numbers only when that is too close to call, or when they become
/// tight.
template <class Given, std::size_t d>
class Lp_solver {
public:
  using Number = typename Exactly<Given>::Number;
  using Flat = Lp_flat<Number, d>;
  using Form = typename Flat::Form;
  using Point = typename Flat::Point;
  using Row = std::array<Given, d + 1>;

  Lp_solver(const std::vector<Row>& rows, const std::array<Given, d>& objective, std::uint64_t seed)
      : rows_(rows) {
    objective_.fill(Number(0));
    for (std::size_t i = 0; i < d; ++i) objective_[i] = Exactly<Given>::of(objective[i]);
    order_.resize(to_index(rows.size(), "constraints"));
    for (Index r = 0; r < rows.size(); ++r) {
      order_[r].row = r;
      for (std::size_t i = 0; i <= d; ++i) {
        if constexpr (std::is_arithmetic_v<Given>) {
          order_[r].rough[i] = static_cast<double>(rows[r][i]);
        } else {
          order_[r].rough[i] = CGAL::to_interval(Exactly<Given>::of(rows[r][i])).first;
        }
      }
    }
    random_permutation(order_.begin(), order_.end(), seed);
  }

  /// Nothing if it is infeasible.
  std::optional<Point> solve() {
    const std::optional<Vertex> best = solve_on(Flat(), {}, order_.size());
    return best ? std::optional(best->point) : std::nullopt;
  }

  /// Then these constraints have no common point.
  const std::vector<std::size_t>& certificates() const { return certificates_; }

  Form form_of(std::size_t row) const {
    Form form;
    for (std::size_t i = 0; i <= d; ++i) form[i] = Exactly<Given>::of(rows_[row][i]);
    form[Flat::large] = 0;
    return form;
  }

  const Form& objective() const { return objective_; }

  static Number dot(const Form& form, const std::array<Number, d>& x) {
    Number sum(0);
    for (std::size_t i = 0; i < d; ++i) sum += form[i] * x[i];
    return sum;
  }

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
      for (std::size_t i = 0; i < d; ++i)
        rough[i] = CGAL::to_interval(is_finite ? point.finite[i] : point.infinite[i]).first;
      rough[d] = is_finite ? 1 : 0;
    }

    Point point;
    std::array<double, d + 1> rough{};
  };

  static bool violates(const Point& p, const Form& form) {
    const Sign at_infinity = CGAL::sign(Number(dot(form, p.infinite) + form[Flat::large]));
    return at_infinity != ZERO ? at_infinity == NEGATIVE : dot(form, p.finite) + form[Flat::constant] < 0;
  }

  CGAL_MARKLESS_INLINE bool violates(const Vertex& v, const Constraint& c) const {
    const Sign sign = rough_sign_of_dot(c.rough, v.rough);
    return sign != ZERO ? sign == NEGATIVE : violates(v.point, form_of(c.row));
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
    std::optional<Vertex> best(flat.best_corner(objective_));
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
      make_tight(form_of(order_[i].row), box_sides.size(), i);
      if (!best) certificates_.push_back(order_[i].row);
    }
    return best;
  }

  static bool leaves_box(const Point& p, std::size_t side) {
    const Comparison_result outward = side % 2 == 0 ? SMALLER : LARGER,
                            place = CGAL::compare(p.infinite[side / 2], Number(static_cast<int>(outward)));
    return place == outward || (place == EQUAL && CGAL::sign(p.finite[side / 2]) == outward);
  }

  const std::vector<Row>& rows_;
  Form objective_;
  std::vector<Constraint> order_;
  std::vector<std::size_t> certificates_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_LP_SOLVER_H
