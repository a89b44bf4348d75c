// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <io/text.h>
#include <picture/Page.h>
#include <picture/result_picture.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace markless::picture {
namespace {

constexpr std::array<const char*, 4> colors = {"#4e9be0", "#ffb347", "#60c892", "#ff5d73"};

std::vector<io::Point> all_points(const io::Layer& result, std::vector<const io::Layer*> layers) {
  layers.push_back(&result);
  std::vector<io::Point> points;
  for (const io::Layer* layer : layers) {
    for (const io::Feature& feature : layer->features) {
      points.insert(points.end(), feature.points.begin(), feature.points.end());
      for (const io::Path* path : io::paths_of(feature))
        points.insert(points.end(), path->begin(), path->end());
    }
  }
  return points;
}

class Result_painter : Page {
public:
  Result_painter(const io::Layer& result, const std::vector<std::string>& kinds,
                 const std::vector<const io::Layer*>& inputs)
      : Page(all_points(result, inputs)), result_(result), kinds_(kinds), inputs_(inputs) {}

  /// With `marks_slivers`, a polygon gets an outline and a dot, so that it shows however small it is.
  std::string paint(const std::string& figures, bool marks_slivers) {
    title(inputs_.front()->source, figures);
    for (const io::Feature& feature : result_.features) paint_polygons(feature);
    for (const io::Layer* input : inputs_) {
      for (const io::Feature& feature : input->features) {
        for (const io::Path* path : io::paths_of(feature)) line(pixels(*path), "#c5d0e3", 0.5);
      }
    }
    const double radius = std::clamp(90 / std::sqrt(result_.features.size() + 1.0), 0.6, 5.0);
    for (const io::Feature& feature : result_.features) {
      for (const io::Point& p : feature.points) dot(view_(p), radius, color_of(feature), "none");
      if (!marks_slivers) continue;
      for (const io::Polygon& polygon : feature.polygons) {
        line(pixels(polygon.rings.front()), color_of(feature), radius / 2);
        dot(view_(polygon.rings.front().front()), radius / 2, color_of(feature), "none");
      }
    }
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      dot({margin + 8 + 200.0 * kind, legend_y() - 6}, 7, colors.at(kind), "none");
      text(margin + 26 + 200.0 * kind, legend_y(), kinds_[kind]);
    }
    return finish();
  }

private:
  const char* color_of(const io::Feature& feature) const {
    return colors.at(std::find(kinds_.begin(), kinds_.end(), io::format_value(feature.values.front())) -
                     kinds_.begin());
  }

  void paint_polygons(const io::Feature& feature) {
    for (const io::Polygon& polygon : feature.polygons) area(polygon, color_of(feature));
  }

  const io::Layer& result_;
  const std::vector<std::string>& kinds_;
  const std::vector<const io::Layer*>& inputs_;
};

class Tiling_painter : Page {
public:
  Tiling_painter(const io::Layer& result, const std::vector<io::Point>& sites)
      : Page(result.features.empty() ? sites : all_points(result, {})), result_(result), sites_(sites) {}

  std::string paint(bool by_first_field, const std::string& source, const std::string& figures) {
    title(source, figures);
    const double pen = std::clamp(40 / std::sqrt(result_.features.size() + 1.0), 0.1, 1.5);
    svg_ << "<g id='tiles' stroke='" << background << "' stroke-width='" << number(pen) << "'>\n";
    for (std::size_t place = 0; place < result_.features.size(); ++place) {
      const io::Feature feature = result_.features[place];
      const std::int64_t* const value =
          by_first_field ? std::get_if<std::int64_t>(&feature.values.front()) : nullptr;
      const double shade =
          std::fmod(0.618034 * (value != nullptr ? static_cast<double>(*value) : place), 1.0);
      const std::string color =
          by_first_field && value == nullptr ? "#46546e" : ramp_color(shade * (sites_.empty() ? 1 : 0.6));
      for (const io::Polygon& polygon : feature.polygons) {
        svg_ << "<path fill='" << color << (polygon.rings.size() > 1 ? "' fill-rule='evenodd' d='" : "' d='");
        for (const io::Path& ring : polygon.rings) svg_ << pixels(ring) << 'Z';
        svg_ << "'/>\n";
      }
      for (const io::Path& path : feature.lines) line(pixels(path), colors.front(), 2);
    }
    svg_ << "</g>\n";
    for (const io::Point& site : sites_) {
      if (on_page(site) == view_(site)) dot(view_(site), std::max(1.6 * pen, 0.3), ink, "none");
    }
    return finish();
  }

private:
  const io::Layer& result_;
  const std::vector<io::Point>& sites_;
};

class Features_painter : Page {
public:
  Features_painter(const io::Layer& result, const std::vector<const io::Layer*>& inputs)
      : Page(all_points(result, inputs)) {
    const auto color_of = [](std::size_t place) -> std::string {
      return ramp_color(0.25 + 0.75 * std::fmod(0.618034 * static_cast<double>(place), 1.0));
    };
    for (const io::Layer* input : inputs) {
      for (const io::Feature& feature : input->features) {
        for (const io::Path* path : io::paths_of(feature)) line(pixels(*path), "#56657f", 0.6);
        for (const io::Point& p : feature.points) dot(view_(p), 1.5, "#56657f", "none");
      }
    }
    for (std::size_t place = 0; place < result.features.size(); ++place) {
      for (const io::Polygon& polygon : result.features[place].polygons) area(polygon, color_of(place));
    }
    for (std::size_t place = 0; place < result.features.size(); ++place) {
      const io::Feature feature = result.features[place];
      for (const io::Path& path : feature.lines) line(pixels(path), color_of(place), 1.5);
      for (const io::Point& p : feature.points) dot(view_(p), 3.5, color_of(place), background);
    }
  }

  std::string paint(const std::string& source, const std::string& figures) {
    title(source, figures);
    return finish();
  }
};

class Sites_painter : Page {
public:
  Sites_painter(const io::Layer& result, const std::vector<io::Point>& sites)
      : Page(result.features.empty() ? sites : all_points(result, {})) {
    const double radius = std::clamp(50 / std::sqrt(sites.size() + 1.0), 0.4, 4.0);
    for (const io::Feature& feature : result.features) {
      for (const io::Polygon& polygon : feature.polygons)
        svg_ << "<path fill='" << colors[0] << "' fill-opacity='0.15' d='" << pixels(polygon.rings.front())
             << "Z'/>\n";
      for (const io::Path* path : io::paths_of(feature))
        line(pixels(*path), colors[0], feature.lines.empty() ? 2 : 0.8 * radius);
    }
    for (const io::Point& site : sites) dot(view_(site), radius, ink, "none");
    for (const io::Feature& feature : result.features) {
      for (const io::Point& p : feature.points) dot(view_(p), 6, colors[1], background);
    }
  }

  std::string paint(const std::string& source, const std::string& figures) {
    title(source, figures);
    return finish();
  }
};

}  // namespace

std::string features_svg(const io::Layer& result, const std::vector<const io::Layer*>& inputs,
                         const std::string& figures) {
  return Features_painter(result, inputs).paint(inputs.front()->source, figures);
}

std::string sites_svg(const io::Layer& result, const std::vector<io::Point>& sites, const std::string& source,
                      const std::string& figures) {
  return Sites_painter(result, sites).paint(source, figures);
}

std::string tiling_svg(const io::Layer& result, bool by_first_field, const std::vector<io::Point>& sites,
                       const std::string& source, const std::string& figures) {
  return Tiling_painter(result, sites).paint(by_first_field, source, figures);
}

std::string result_svg(const io::Layer& result, const std::vector<std::string>& kinds,
                       const std::vector<const io::Layer*>& inputs, const std::string& figures) {
  return Result_painter(result, kinds, inputs).paint(figures, false);
}

std::string faults_svg(const io::Layer& faults, const std::vector<std::string>& kinds, const io::Layer& input,
                       const std::string& figures) {
  return Result_painter(faults, kinds, {&input}).paint(figures, true);
}

}  // namespace markless::picture
