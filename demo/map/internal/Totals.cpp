// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/text.h>
#include <map/internal/Totals.h>
#include <map/internal/attributes.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Markless/core/to_nearest_double.h>

#include <boost/lexical_cast/try_lexical_convert.hpp>

#include <cmath>
#include <cstdint>
#include <utility>

namespace markless::map {

namespace {

/// A column of numbers stays text if it spells one number in two ways. A code such as 007 or +49 is no
/// number.
std::optional<double> number_in(std::string_view text) {
  const bool is_code =
      text.substr(0, 1) == "+" || (text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9');
  double number = 0;
  if (is_code || !boost::conversion::try_lexical_convert(text.data(), text.size(), number) ||
      !(std::fabs(number) < 0x1p53))
    return std::nullopt;
  return number;
}

bool has_real_sum(const io::Field& field) { return field.type >= io::Field_type::real; }

}  // namespace

Totals::Totals(const io::Layer& input, std::vector<std::size_t> fields)
    : input_(input), fields_(std::move(fields)) {
  for (const std::size_t field : fields_) {
    for (std::size_t place = 0; place < input.features.size(); ++place) {
      const std::optional<std::string_view> text = input.features.column(field).text(place);
      if (text && !number_in(*text))
        throw io::Input_error(input.source,
                              "the field \"" + io::printable(input.fields[field].name) +
                                  "\" holds text, which cannot be summed: " + input.features.label(place) +
                                  " has \"" + io::printable(*text) + '"');
    }
  }
}

void Totals::add_fields(io::Layer_head& output, const std::string& prefix) const {
  io::Layer sums;
  for (const std::size_t field : fields_) {
    const io::Field& given = input_.fields[field];
    sums.fields.push_back({given.name, has_real_sum(given) ? io::Field_type::real : io::Field_type::integer});
  }
  append_fields(sums, output, prefix);
}

void Totals::add_values(const std::vector<std::size_t>& places, io::Feature& feature) const {
  for (const std::size_t field : fields_) feature.values.push_back(sum(field, places));
}

io::Value Totals::sum(std::size_t field, const std::vector<std::size_t>& places) const {
  std::int64_t whole = 0, carries = 0;
  CGAL::Exact_rational real = 0;
  double not_finite = 0;
  bool has_value = places.empty();
  for (const std::size_t place : places) {
    io::Value value = input_.features.column(field)[place];
    if (const std::string* const text = std::get_if<std::string>(&value))
      value = number_in(*text).value_or(0);
    has_value |= !std::holds_alternative<std::monostate>(value);
    if (const double* const x = std::get_if<double>(&value)) {
      if (std::isfinite(*x)) {
        real += CGAL::Exact_rational(*x);
      } else {
        not_finite += *x;
      }
    } else {
      const std::int64_t* const integer = std::get_if<std::int64_t>(&value);
      const std::int64_t term = integer != nullptr ? *integer : value == io::Value(true) ? 1 : 0;
      if (__builtin_add_overflow(whole, term, &whole)) carries += term > 0 ? 1 : -1;
    }
  }
  if (!has_value) return {};
  if (not_finite != 0) return not_finite;
  const bool is_real = has_real_sum(input_.fields[field]);
  const double rounded = is_real ? CGAL::Markless::to_nearest_double(real) : 0;
  if (carries != 0 || std::isinf(rounded))
    throw io::Input_error(input_.source, "a sum of the field \"" + io::printable(input_.fields[field].name) +
                                             "\" is too large for its type");
  return is_real ? io::Value(rounded) : io::Value(whole);
}

}  // namespace markless::map
