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

  std::string paint(const std::string& figures) {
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
    }
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      dot({margin + 8 + 200.0 * kind, legend_y() - 6}, 7, colors.at(kind), "none");
      text(margin + 26 + 200.0 * kind, legend_y(), kinds_[kind]);
    }
    return finish();
  }

private:
  std::string pixels(io::Path path) const {
    std::transform(path.begin(), path.end(), path.begin(), view_);
    return path_data(path);
  }

  const char* color_of(const io::Feature& feature) const {
    return colors.at(std::find(kinds_.begin(), kinds_.end(), io::format_value(feature.values.front())) -
                     kinds_.begin());
  }

  void paint_polygons(const io::Feature& feature) {
    for (const io::Polygon& polygon : feature.polygons) {
      svg_ << "<path fill-rule='evenodd' fill='" << color_of(feature) << "' d='";
      for (const io::Path& ring : polygon.rings) svg_ << pixels(ring) << 'Z';
      svg_ << "'/>\n";
    }
  }

  const io::Layer& result_;
  const std::vector<std::string>& kinds_;
  const std::vector<const io::Layer*>& inputs_;
};

}  // namespace

std::string result_svg(const io::Layer& result, const std::vector<std::string>& kinds,
                       const std::vector<const io::Layer*>& inputs, const std::string& figures) {
  return Result_painter(result, kinds, inputs).paint(figures);
}

}  // namespace markless::picture
