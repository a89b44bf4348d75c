// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/enclose.h>
#include <picture/result_picture.h>

#include <algorithm>
#include <functional>

namespace markless::cli::mindisc_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  bool each = false;
};

nlohmann::ordered_json json_of(const map::Disc& disc, const map::Sites& sites) {
  nlohmann::ordered_json support = nlohmann::ordered_json::array();
  for (const std::size_t place : disc.support)
    support.push_back({sites.points[place].x, sites.points[place].y});
  return {{"center_x", disc.center.x},
          {"center_y", disc.center.y},
          {"squared_radius", disc.squared_radius},
          {"support", support}};
}

void run_for_each(const Options& options, const io::Layer& input) {
  using Discs = std::vector<map::Disc>;
  // No feature is empty, so each has a disc.
  const auto discs_by =
      [&input](const std::function<std::optional<map::Disc>(const map::Sites&)>& find) -> Discs {
    return map::for_each_feature<map::Disc>(
        input, [&find](const map::Sites& sites) -> map::Disc { return find(sites).value(); });
  };
  std::optional<Progress> progress(std::in_place, "finding the discs");
  const Discs discs = discs_by(map::smallest_disc);
  double greatest = 0;
  nlohmann::ordered_json each = nlohmann::ordered_json::array();
  for (std::size_t place = 0; place < discs.size(); ++place) {
    const io::Feature feature = input.features[place];
    greatest = std::max(greatest, finite_measure(discs[place].squared_radius,
                                                 input.source + ": " + feature.label, "squared radius"));
    if (!options.common.json) continue;
    each.push_back({{"feature", feature.number}});
    each.back().update(json_of(discs[place], map::Sites::of_feature(input, place)));
  }
  progress.reset();

  Report report(options.common);
  const std::string summary =
      counted(discs.size(), "disc", "discs") +
      (discs.empty() ? "" : ", greatest squared radius " + io::format_double(greatest));
  report.json = {{"features", discs.size()}, {"each", std::move(each)}};
  report.text = summary + '\n';
  report.compare<Discs>([&]() -> Discs { return discs_by(map::smallest_disc); },
                        [&]() -> Discs { return discs_by(std::cref(map::cgal_smallest_disc)); });
  const auto layer = [&]() -> io::Layer { return map::each_disc_layer(input, discs); };
  report.write(
      [&]() -> std::string {
        return picture::sites_svg(layer(), map::Sites(input).points, input.source, summary);
      },
      layer);
  report.print({&input});
}

void run(const Options& options) {
  using Result = std::optional<map::Disc>;
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  warn_of_degrees(input, "the radius");
  if (options.each) return run_for_each(options, input);
  const map::Sites sites(input);
  const Result disc =
      with_progress("finding the disc", [&]() -> Result { return map::smallest_disc(sites); });

  Report report(options.common);
  std::string summary = "no points, so no disc";
  report.json = {{"center_x", nullptr},
                 {"center_y", nullptr},
                 {"squared_radius", nullptr},
                 {"support", nlohmann::ordered_json::array()}};
  if (disc) {
    finite_measure(disc->squared_radius, input.source, "squared radius");
    report.json = json_of(*disc, sites);
    summary = "centre " + io::format_double(disc->center.x) + ' ' + io::format_double(disc->center.y) +
              ", squared radius " + io::format_double(disc->squared_radius);
  }
  report.text = summary + '\n';
  report.compare<Result>([&]() -> Result { return map::smallest_disc(sites); },
                         [&]() -> Result { return map::cgal_smallest_disc(sites); });
  const auto layer = [&]() -> io::Layer { return map::disc_layer(sites, disc); };
  report.write(
      [&]() -> std::string { return picture::sites_svg(layer(), sites.points, input.source, summary); },
      layer);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_switch(job, "--each", options.each, "Find one disc for each feature, with its attributes");
  add_common_options(job, options.common, "Draw the disc (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(mindisc);

}  // namespace markless::cli::mindisc_job
