// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/kernel_flags.h>
#include <io/text.h>
#include <map/enclose.h>
#include <picture/result_picture.h>

namespace markless::cli::hull_job {
namespace {

struct Options {
  Common_options common;
  Kernel_flags kernel;
  std::string path;
  std::string method;
  std::optional<int> threads;
  bool each = false;
};

io::Path find_corners(const Options& options, std::optional<int> threads, const io::Layer& input,
                      Report& report) {
  if (!options.kernel.are_given()) {
    const Progress progress("finding the hull");
    return map::hull_corners(input.features.vertices(), threads);
  }
  const map::Sites sites(input);
  std::vector<std::uint32_t> places;
  run_with_kernel(
      options.kernel, sites.layer.source, report,
      [&](const map::Engine& engine) -> void { places = engine.hull(sites); },
      [&]() -> std::vector<std::size_t> {
        return {places.begin(), places.end()};
      });
  io::Path corners;
  for (const std::uint32_t place : places) corners.push_back(sites.points.at(place));
  return corners;
}

void run_for_each(const Options& options, std::optional<int> threads, const io::Layer& input) {
  using Hulls = std::vector<io::Path>;
  const auto find_hulls = [&]() -> Hulls {
    return map::for_each_feature<io::Path>(
        input, [&](const map::Sites& sites) -> io::Path { return map::hull_corners(sites.points, threads); });
  };
  std::optional<Progress> progress(std::in_place, "finding the hulls");
  const Hulls hulls = find_hulls();
  const double area = finite_measure(map::area_of_rings(hulls), input.source, "area");
  std::size_t vertices = 0;
  nlohmann::ordered_json each = nlohmann::ordered_json::array();
  for (std::size_t place = 0; place < hulls.size(); ++place) {
    vertices += hulls[place].size();
    if (options.common.json)
      each.push_back({{"feature", input.features.number(place)},
                      {"vertices", hulls[place].size()},
                      {"area", map::area_of_ring(hulls[place])}});
  }
  progress.reset();

  Report report(options.common);
  const std::string summary = counted(hulls.size(), "hull", "hulls") + ": " +
                              counted(vertices, "vertex", "vertices") + ", area " + io::format_double(area);
  report.json = {
      {"features", hulls.size()}, {"vertices", vertices}, {"area", area}, {"each", std::move(each)}};
  report.text = summary + '\n';
  report.compare<Hulls>(
      find_hulls, [&]() -> Hulls { return map::for_each_feature<io::Path>(input, map::cgal_hull_corners); });
  const auto layer = [&]() -> io::Layer { return map::each_hull_layer(input, hulls); };
  report.write(
      [&]() -> std::string {
        return picture::sites_svg(layer(), input.features.vertices(), input.source, summary);
      },
      layer);
  report.print({&input});
}

void run(const Options& options) {
  const std::optional<int> threads = threads_to_merge(options.method, options.threads);
  options.kernel.exclude(threads.has_value(), "the method merge");
  options.kernel.exclude(options.common.compare, "--compare");
  options.kernel.exclude(options.each, "--each");
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  if (options.each) return run_for_each(options, threads, input);
  const io::Path& points = input.features.vertices();
  Report report(options.common);
  const io::Path corners = find_corners(options, threads, input, report);
  const double area = finite_measure(map::area_of_ring(corners), input.source, "area");
  const std::string summary =
      counted(corners.size(), "vertex", "vertices") + ", area " + io::format_double(area);
  report.json = {{"vertices", corners.size()}, {"area", area}};
  report.text = summary + '\n';
  report.compare<io::Path>([&]() -> io::Path { return map::hull_corners(points, threads); },
                           [&]() -> io::Path { return map::cgal_hull_corners(map::Sites(input)); });
  const auto layer = [&]() -> io::Layer { return map::hull_layer(input, corners, area); };
  report.write([&]() -> std::string { return picture::sites_svg(layer(), points, input.source, summary); },
               layer);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_switch(job, "--each", options.each, "Find one hull for each feature, with its attributes");
  add_choice(job, "--method", options.method, {"scan", "merge"},
             "Filter and scan (the default), or merge by divide and conquer");
  add_threads(job, options.threads, "Merge on N threads");
  add_kernel_flags(job, options.kernel);
  add_common_options(job, options.common, "Draw the hull (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(hull);

}  // namespace markless::cli::hull_job
