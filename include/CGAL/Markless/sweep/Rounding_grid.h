// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_ROUNDING_GRID_H
#define CGAL_MARKLESS_SWEEP_ROUNDING_GRID_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Exact_rational.h>

#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Markless {
namespace internal {

/// The exact value of a decimal number without a minus sign, such as 0.25 or 1e-3.
inline std::optional<Exact_rational> parse_decimal(std::string_view text) {
  constexpr int most_digits = 1000;
  const auto without_plus = [](std::string_view number) -> std::string_view {
    return number.substr(number.size() > 1 && number[0] == '+' && number[1] != '-' ? 1 : 0);
  };
  int exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    const std::string_view digits = without_plus(text.substr(mark + 1));
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
    if (error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
    text = text.substr(0, mark);
  }
  text = without_plus(text);
  const std::size_t point = text.find('.');
  if (text.empty() || text == "." || text.size() > most_digits || exponent < -most_digits ||
      exponent > most_digits)
    return std::nullopt;
  Exact_rational value = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i == point) continue;
    if (text[i] < '0' || text[i] > '9') return std::nullopt;
    value = value * 10 + (text[i] - '0');
    if (i > point) --exponent;
  }
  for (; exponent > 0; --exponent) value *= 10;
  for (; exponent < 0; ++exponent) value /= 10;
  return value;
}

}  // namespace internal

/// A square grid through the origin, to which results can be rounded. A point of the grid has, for each
/// coordinate, the double that is nearest to a multiple of the cell. The cell itself is exact, so on a grid
/// of tenths the third line is at the double that prints as 0.3.
class Rounding_grid {
public:
  /// Makes a grid whose cell is exactly a decimal number.
  ///
  /// \param decimal the size of a cell as a decimal number, such as `"0.001"` or `"5e-2"`
  /// \throws Invalid_input_error unless it is positive and within the range of normal doubles
  explicit Rounding_grid(std::string_view decimal)
      : Rounding_grid(Cell{internal::parse_decimal(decimal).value_or(Exact_rational(0))}) {}

  /// Makes a grid whose cell is exactly `numerator / denominator`, such as `Rounding_grid(1, 1024)`.
  ///
  /// \throws Invalid_input_error unless the quotient is positive and within the range of normal doubles
  Rounding_grid(double numerator, double denominator)
      : Rounding_grid(Cell{std::isfinite(numerator) && std::isfinite(denominator) && denominator != 0
                               ? Exact_rational(Exact_rational(numerator) / Exact_rational(denominator))
                               : Exact_rational(0)}) {}

  /// Returns the size of a cell, as the nearest double.
  double cell() const { return nearest_; }

  /// Returns the number of the grid line that is nearest to `x`. A tie goes to the even number.
  ///
  /// \throws Invalid_input_error if the doubles round `x` lie further apart than the grid lines
  double line_near(double x) const {
    require_in_reach(x);
    const double ratio = x / nearest_;
    double line = std::round(ratio);
    if (std::fabs(ratio - line) >= 0.5 - 0x1p-50 * (std::fabs(ratio) + 1)) {
      const auto is_nearer = [this, x](double next, double present) -> bool {
        const Comparison_result order =
            CGAL::compare(CGAL::abs(Exact_rational(cell_ * Exact_rational(next) - Exact_rational(x))),
                          CGAL::abs(Exact_rational(cell_ * Exact_rational(present) - Exact_rational(x))));
        return order == SMALLER || (order == EQUAL && std::fmod(present, 2) != 0);
      };
      while (is_nearer(line + 1, line)) line += 1;
      while (is_nearer(line - 1, line)) line -= 1;
    }
    // Without a negative zero.
    return line == 0 ? 0 : line;
  }

  /// Returns the coordinate of a grid line, given its number.
  ///
  /// \throws Invalid_input_error if the doubles there lie further apart than the grid lines
  double coordinate(double line) const {
    const double multiple = line * numerator_;
    const double x = std::fabs(multiple) < exact_integers
                         ? multiple / denominator_
                         : internal::nearest_double(Exact_rational(cell_ * Exact_rational(line)));
    require_in_reach(x);
    return x;
  }

private:
  /// Doubles hold all integers below this.
  static constexpr double exact_integers = 0x1p53;

  struct Cell {
    Exact_rational size;
  };

  explicit Rounding_grid(const Cell& cell) : cell_(cell.size), nearest_(internal::nearest_double(cell.size)) {
    if (!(nearest_ >= std::numeric_limits<double>::min() && std::isfinite(nearest_)))
      throw Invalid_input_error("the cell of a grid must be a positive number within the range of doubles");
    reach_ = std::ldexp(exact_integers, std::ilogb(CGAL::to_interval(cell_).first));
    typename Fraction_traits<Exact_rational>::Numerator_type numerator, denominator;
    Fraction_traits<Exact_rational>::Decompose()(cell_, numerator, denominator);
    if (internal::close_double(numerator) < exact_integers &&
        internal::close_double(denominator) < exact_integers) {
      numerator_ = internal::close_double(numerator);
      denominator_ = internal::close_double(denominator);
    }
  }

  void require_in_reach(double x) const {
    if (!(std::fabs(x) < reach_))
      throw Invalid_input_error("the grid is finer than the doubles that hold the coordinates");
  }

  Exact_rational cell_;
  double nearest_;
  /// From here on, neighbouring doubles are more than a cell apart.
  double reach_ = 0;
  /// The cell as a fraction, if doubles hold one exactly. One division then rounds a multiple correctly.
  double numerator_ = std::numeric_limits<double>::quiet_NaN(), denominator_ = 1;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_ROUNDING_GRID_H
