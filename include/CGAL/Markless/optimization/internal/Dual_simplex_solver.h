// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_DUAL_SIMPLEX_SOLVER_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_DUAL_SIMPLEX_SOLVER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rough_dot.h>
#include <CGAL/Markless/optimization/internal/Lp_basis.h>
#include <CGAL/Markless/optimization/internal/Lp_rows.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The dual simplex method, in the same box of symbolic size as `Lp_solver`, and so with the same optimum.
///
/// Doubles choose the constraint that enters, and the pivot is exact. It works on a random sample of about
/// d sqrt(n) constraints first, and then adds those that the optimum so far violates (Clarkson). Each such
/// round adds a constraint that is tight at the end, so there are at most d + 2 passes over all of them.
template <class Given, std::size_t d>
class Dual_simplex_solver {
  using Rows = Lp_rows<Given, d>;
  using Basis = Lp_basis<typename Rows::Number, d>;
  using Form = typename Basis::Form;
  using Rough = typename Rows::Rough;

public:
  Dual_simplex_solver(const Rows& rows, std::uint64_t seed)
      : rows_(rows), basis_(Basis::integral(rows.objective())) {
    tight_.fill(no_index);
    const double sample = std::max(256.0, d * std::sqrt(rows.size()));
    if (rows.size() <= sample) {
      for (Index row = 0; row < rows.size(); ++row) add_candidate(row);
    } else {
      std::mt19937_64 engine(seed);
      for (std::size_t i = 0; i < static_cast<std::size_t>(sample); ++i)
        add_candidate(static_cast<Index>(engine() % rows.size()));
    }
    has_all_ = rows.size() <= sample;
    round_vertex();
  }

  /// Nothing if it is infeasible.
  std::optional<typename Rows::Point> solve() {
    do {
      while (const std::optional<Entering> entering = find_violated()) {
        if (!pivot(*entering)) return std::nullopt;
      }
    } while (!has_all_ && add_violated_rows());
    return basis_.point();
  }

  /// Then these constraints have no common point.
  const std::vector<std::size_t>& certificates() const { return certificates_; }

private:
  struct Candidate {
    /// With a normal of length one, so that its value is a distance.
    Rough unit;
    Index row;
    /// Made when it is first needed.
    std::optional<std::size_t> exact;
  };

  struct Entering {
    Form form;
    /// `no_index` for a side of the box.
    Index row;
  };

  static double dot(const Rough& a, const Rough& b) {
    double sum = 0;
    for (std::size_t i = 0; i <= d; ++i) sum += a[i] * b[i];
    return sum;
  }

  void add_candidate(Index row) {
    Rough unit = rows_.rough(row);
    double most = 0, squares = 0;
    for (std::size_t i = 0; i < d; ++i) most = std::max(most, std::fabs(unit[i]));
    for (std::size_t i = 0; most > 0 && i < d; ++i) squares += (unit[i] / most) * (unit[i] / most);
    const double length = most > 0 ? most * std::sqrt(squares) : 1;
    for (double& x : unit) x = std::clamp(x / length, -0x1p900, 0x1p900);
    candidates_.push_back({unit, row, std::nullopt});
  }

  const Form& form_of(Candidate& candidate) {
    if (!candidate.exact) {
      candidate.exact = forms_.size();
      forms_.push_back(Basis::integral(rows_.form_of(candidate.row)));
    }
    return forms_[*candidate.exact];
  }

  void round_vertex() {
    finite_part_ = basis_.rough_finite_part();
    is_finite_ = basis_.is_finite();
    leading_part_ = is_finite_ ? finite_part_ : basis_.rough_infinite_part();
  }

  bool is_tight(Index row) const { return std::find(tight_.begin(), tight_.end(), row) != tight_.end(); }

  /// The candidate that is violated the most, as far as doubles can tell; else a side of the box.
  std::optional<Entering> find_violated() {
    Candidate* worst = nullptr;
    double least = 0;
    for (Candidate& candidate : candidates_) {
      if (const double value = dot(candidate.unit, leading_part_); value < least) {
        least = value;
        worst = &candidate;
      }
    }
    if (worst == nullptr || rough_sign_of_dot(rows_.rough(worst->row), leading_part_) != NEGATIVE)
      worst = find_barely_violated();
    if (worst != nullptr) return Entering{form_of(*worst), worst->row};
    if (std::optional<Form> side = basis_.violated_box_side()) return Entering{std::move(*side), no_index};
    return std::nullopt;
  }

  /// The sign of a constraint at the vertex, if doubles show it. In a sparse program a part often drops out,
  /// since each of its terms has a zero factor.
  std::optional<Sign> rough_side(Index row) const {
    for (const bool is_infinite : {true, false}) {
      if (is_infinite && is_finite_) continue;
      if (const Sign side = rough_sign_of_dot(rows_.rough(row), is_infinite ? leading_part_ : finite_part_);
          side != ZERO)
        return side;
      for (std::size_t i = 0; i <= d; ++i) {
        if (!rows_.is_zero(row, i) && !basis_.is_zero(is_infinite, i))
          return is_tight(row) ? std::optional(ZERO) : std::nullopt;
      }
    }
    return ZERO;
  }

  /// Among those that the leading part leaves in doubt, in the order that the finite part suggests.
  Candidate* find_barely_violated() {
    std::pair<double, Candidate*> worst = {HUGE_VAL, nullptr};
    std::vector<std::pair<double, Candidate*>> doubtful;
    for (Candidate& candidate : candidates_) {
      const std::optional<Sign> side = rough_side(candidate.row);
      if (side && side != NEGATIVE) continue;
      const double value = dot(candidate.unit, finite_part_);
      if (!side) doubtful.emplace_back(value, &candidate);
      if (side && value < worst.first) worst = {value, &candidate};
    }
    if (worst.second != nullptr) return worst.second;
    std::sort(doubtful.begin(), doubtful.end());
    for (const auto& [value, candidate] : doubtful) {
      if (basis_.violates(form_of(*candidate))) return candidate;
    }
    return nullptr;
  }

  /// False if nothing mends the constraint. It is then a sum of tight ones with negative factors.
  bool pivot(const Entering& entering) {
    const typename Basis::Rates rates = basis_.rates_of(entering.form);
    const std::optional<std::size_t> leaving = basis_.cheapest_edge(rates);
    if (!leaving) {
      certificates_ = {entering.row};
      for (std::size_t j = 0; j < d; ++j) {
        if (rates[j] != 0) certificates_.push_back(tight_[j]);
      }
      // With a side of the box among them, a large enough M would mend it.
      CGAL_assertion(std::count(certificates_.begin(), certificates_.end(), no_index) == 0);
      return false;
    }
    basis_.pivot(entering.form, rates, *leaving);
    tight_[*leaving] = entering.row;
    round_vertex();
    return true;
  }

  /// Returns whether there were any.
  bool add_violated_rows() {
    const std::size_t before = candidates_.size();
    for (Index row = 0; row < rows_.size(); ++row) {
      const std::optional<Sign> side = rough_side(row);
      if (side ? side == NEGATIVE : basis_.violates(Basis::integral(rows_.form_of(row)))) add_candidate(row);
    }
    return candidates_.size() > before;
  }

  const Rows& rows_;
  Basis basis_;
  /// The constraint of each edge; `no_index` for a side of the box.
  std::array<Index, d> tight_{};
  /// The leading part is the infinite one, if the vertex has that.
  Rough finite_part_{}, leading_part_{};
  bool is_finite_ = false;
  std::vector<Candidate> candidates_;
  std::vector<Form> forms_;
  bool has_all_ = false;
  std::vector<std::size_t> certificates_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_DUAL_SIMPLEX_SOLVER_H
