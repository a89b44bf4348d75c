// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/error.h>
#include <io/write.h>
#include <map/cgal_peers.h>
#include <map/coverage_jobs.h>
#include <picture/result_picture.h>

#include <filesystem>

namespace markless::cli::polygonize_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<std::string> dangles;
};

void check_dangles_file(const Options& options) {
  if (!options.dangles) return;
  if (io::output_format(*options.dangles) == io::Output_format::svg)
    throw io::Usage_error("--dangles takes a file for geometry; the picture of -o shows the dangles");
  if (options.dangles == "-") throw io::Usage_error("only -o can write to standard output");
  check_not_an_input(*options.dangles, {options.path});
  const auto full = [](const std::string& path) -> std::filesystem::path {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path));
  };
  if (options.common.output && full(*options.common.output) == full(*options.dangles))
    throw io::Usage_error("--dangles and -o must name different files");
}

void run(const Options& options) {
  check_dangles_file(options);
  Common_options for_dangles = options.common;
  for_dangles.output = options.dangles;
  check_output(options.dangles && !options.common.output ? for_dangles : options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  std::size_t points = 0;
  for (std::size_t place = 0; place < input.features.size(); ++place)
    points += input.features.has_points(place) ? 1 : 0;
  if (points > 0)
    print_warning(input.source + ": features whose points are left out: " + std::to_string(points));
  const map::Polygonized result = with_progress("polygonizing", [&]() -> map::Polygonized {
    return map::polygonize(input, options.common.output || options.dangles);
  });

  Report report(options.common);
  report.json = {{"polygons", result.polygons},
                 {"area", finite_measure(result.area, input.source, "area")},
                 {"dangles", result.dangling_edges}};
  const std::string summary = counted(result.polygons, "polygon", "polygons") + ", area " +
                              io::format_double(result.area) + ", " +
                              counted(result.dangling_edges, "dangling edge", "dangling edges");
  report.text = summary + '\n';
  report.compare<std::size_t>([&]() -> std::size_t { return map::polygonize(input, false).polygons; },
                              [&]() -> std::size_t { return map::cgal_overlay(input, {}).faces - 1; });
  const auto picture = [&]() -> std::string {
    io::Layer both = result.faces;
    for (const io::Feature& line : result.dangles.features) both.features.push_back(line);
    return picture::features_svg(both, {&input}, summary);
  };
  report.write(picture, [&]() -> io::Layer { return result.faces; });
  if (options.dangles) {
    Report(for_dangles).write({}, [&]() -> io::Layer { return result.dangles; });
    report.note_written(*options.dangles);
  }
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "LINES", options.path, "Lines and rings, which may cross, or - for standard input");
  add_text(job, "--dangles", options.dangles, "FILE",
           "Write the edges that bound no face to this file, as lines");
  add_common_options(job, options.common, "Draw the faces and the dangles (.svg), or write the faces");
}

}  // namespace

MARKLESS_JOB(polygonize);

}  // namespace markless::cli::polygonize_job
