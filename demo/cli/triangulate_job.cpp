// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <io/validity.h>
#include <map/triangulate.h>
#include <picture/result_picture.h>

#include <map>

namespace markless::cli::triangulate_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::string criterion = "any";
  std::optional<int> threads;
};

const std::map<std::string, map::Criterion>& criteria() {
  using map::Criterion;
  static const std::map<std::string, Criterion> all = {{"any", Criterion::any},
                                                       {"delaunay", Criterion::delaunay},
                                                       {"max-min-area", Criterion::max_min_area},
                                                       {"min-max-area", Criterion::min_max_area},
                                                       {"max-min-inradius", Criterion::max_min_inradius},
                                                       {"max-min-angle", Criterion::max_min_angle},
                                                       {"min-weight", Criterion::min_weight}};
  return all;
}

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  warn_of_points_and_lines(input);
  const map::Criterion criterion = criteria().at(options.criterion);
  std::optional<Progress> progress(std::in_place, "triangulating");
  io::Layer triangles;
  const map::Triangle_summary result = map::triangulate(
      input, criterion, options.common.output ? &triangles : nullptr, options.threads.value_or(1));
  progress.reset();

  Report report(options.common);
  std::string summary = counted(result.triangles, "triangle", "triangles") + ", area " +
                        io::format_double(finite_measure(result.area, input.source, "area"));
  if (result.min_area) summary += ", the smallest " + io::format_double(*result.min_area);
  report.json = {{"triangles", result.triangles}, {"area", result.area}, {"min_area", nullptr}};
  if (result.min_area) report.json["min_area"] = *result.min_area;
  report.text = summary + '\n';
  const io::Layer valid = options.common.compare ? io::valid_polygons(input) : io::Layer();
  report.compare<std::size_t>([&]() -> std::size_t { return map::count_triangles(valid, criterion); },
                              [&]() -> std::size_t { return map::cgal_count_triangles(valid); });
  report.write(
      [&]() -> std::string {
        return picture::tiling_svg(triangles, input.features.size() > 1, {}, input.source, summary);
      },
      [&]() -> io::Layer { return std::move(triangles); },
      [&](io::Layer& rounded) -> void {
        map::cut_into_triangles(rounded, options.common.grid, map::triangle_area_field);
      });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "POLYGONS", options.path, "Polygons, or - for standard input");
  add_choice(job, "--criterion", options.criterion, words_of(criteria()),
             "What makes a triangulation the best; any by default");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the triangles (.svg) or write them");
}

}  // namespace

MARKLESS_JOB(triangulate);

}  // namespace markless::cli::triangulate_job
