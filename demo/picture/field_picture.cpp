// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/text.h>
#include <picture/Page.h>
#include <picture/field_picture.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <variant>
#include <vector>

namespace markless::picture {
namespace {

class Field_painter : Page {
public:
  Field_painter(const io::Layer& layer, std::size_t field)
      : Page(layer.features.vertices()), layer_(layer), field_(field) {
    for (const io::Feature& feature : layer.features) {
      if (!is_missing(feature.values[field])) values_.push_back(feature.values[field]);
    }
    has_missing_ = values_.size() < layer.features.size();
    std::sort(values_.begin(), values_.end());
    values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
    has_ramp_ = values_.size() > hues.size() && !std::holds_alternative<std::string>(values_.back());
  }

  std::string paint(const std::string& figures) {
    heading(layer_.fields[field_].name, figures);
    const double pen = std::clamp(20 / std::sqrt(layer_.features.size() + 1.0), 0.1, 2.0);
    svg_ << "<g id='tiles' stroke='" << background << "' stroke-width='" << number(pen / 2) << "'>\n";
    for (const io::Feature& feature : layer_.features) {
      for (const io::Polygon& polygon : feature.polygons) area(polygon, color_of(feature.values[field_]));
    }
    svg_ << "</g>\n";
    for (const io::Feature& feature : layer_.features) {
      const std::string color = color_of(feature.values[field_]);
      for (const io::Path& path : feature.lines) line(pixels(path), color, pen + 0.5);
      for (const io::Point& p : feature.points) dot(view_(p), 2 * pen + 1, color, "none");
    }
    paint_legend();
    return finish();
  }

private:
  static constexpr std::array<const char*, 10> hues = {"#4e9be0", "#ffb347", "#60c892", "#ff5d73", "#b48ef0",
                                                       "#f2ea6b", "#4fd6e0", "#c98a62", "#f5a3d0", "#9bb043"};
  static constexpr const char* grey = "#46546e";

  static bool is_missing(const io::Value& value) {
    const double* const real = std::get_if<double>(&value);
    return std::holds_alternative<std::monostate>(value) || (real != nullptr && std::isnan(*real));
  }

  std::string color_of(const io::Value& value) const {
    if (is_missing(value)) return grey;
    const std::size_t rank =
        static_cast<std::size_t>(std::lower_bound(values_.begin(), values_.end(), value) - values_.begin());
    return has_ramp_ ? ramp_color(static_cast<double>(rank) / static_cast<double>(values_.size() - 1))
                     : hues[rank % hues.size()];
  }

  /// Where hues repeat, a key would mislead.
  void paint_legend() {
    constexpr std::size_t samples = 7, letters = 16;
    std::vector<io::Value> shown = values_.size() <= hues.size() ? values_ : std::vector<io::Value>();
    for (std::size_t i = 0; has_ramp_ && i < samples; ++i)
      shown.push_back(values_[i * (values_.size() - 1) / (samples - 1)]);
    if (shown.empty() && !values_.empty())
      return text(margin, legend_y(), std::to_string(values_.size()) + " values, in hues that repeat");
    if (has_missing_) shown.emplace_back();
    const double step = std::min(220.0, (width - 2 * margin) / static_cast<double>(shown.size()));
    for (std::size_t i = 0; i < shown.size(); ++i) {
      const double x = margin + step * static_cast<double>(i);
      dot({x + 8, legend_y() - 6}, 7, color_of(shown[i]), "none");
      text(x + 22, legend_y(),
           is_missing(shown[i]) ? "no value" : io::printable(io::format_value(shown[i]), letters),
           "font-size='15'");
    }
  }

  const io::Layer& layer_;
  std::size_t field_;
  /// Distinct, and in order.
  std::vector<io::Value> values_;
  bool has_missing_ = false, has_ramp_ = false;
};

}  // namespace

std::string field_svg(const io::Layer& layer, std::size_t field, const std::string& figures) {
  return Field_painter(layer, field).paint(figures);
}

}  // namespace markless::picture
