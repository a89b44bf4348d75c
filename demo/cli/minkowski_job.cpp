// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/motion.h>
#include <picture/result_picture.h>

#include <algorithm>

namespace markless::cli::minkowski_job {
namespace {

struct Options {
  Common_options common;
  std::string first, second;
};

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs =
      read_inputs(options.first, options.second, options.common, false);
  const io::Layer &a = inputs.first, &b = inputs.second;
  std::optional<Progress> progress(std::in_place, "adding");
  io::Layer polygons;
  const map::Sum_summary sum = map::minkowski_sum(a, b, options.common.output ? &polygons : nullptr);
  progress.reset();
  const auto has_any = [](const io::Layer& layer, const auto part) -> bool {
    return std::any_of(layer.features.begin(), layer.features.end(),
                       [part](const io::Feature& f) -> bool { return !(f.*part).empty(); });
  };
  if ((has_any(a, &io::Feature::points) || has_any(a, &io::Feature::lines)) &&
      (has_any(b, &io::Feature::points) || has_any(b, &io::Feature::lines)))
    print_warning("both inputs have points or lines; parts of the sum that have no area are left out");

  Report report(options.common);
  const std::string summary =
      "area " + io::format_double(finite_measure(sum.area, a.source + " and " + b.source, "area")) + ", " +
      counted(sum.polygons, "polygon", "polygons") + ", " + counted(sum.holes, "hole", "holes");
  report.json = {{"area", sum.area}, {"holes", sum.holes}, {"polygons", sum.polygons}};
  report.text = summary + '\n';
  report.compare<map::Sum_summary>([&]() -> map::Sum_summary { return map::minkowski_sum(a, b); },
                                   [&]() -> map::Sum_summary { return map::cgal_minkowski_sum(a, b); });
  report.write(
      [&]() -> std::string {
        return picture::result_svg(polygons, {"sum"}, {&a, &b}, summary);
      },
      [&]() -> io::Layer { return polygons; });
  report.print({&a, &b});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "A", options.first, "Any geometry, or - for standard input");
  add_input(job, "B", options.second, "Any geometry, to add to that");
  add_common_options(job, options.common, "Draw the sum (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(minkowski);

}  // namespace markless::cli::minkowski_job
