// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/text.h>
#include <map/spanning_tree.h>
#include <picture/result_picture.h>

namespace markless::cli::emst_job {
namespace {

struct Options {
  Common_options common;
  std::string path;
  std::optional<int> threads;
};

void run(const Options& options) {
  check_output(options.common, {options.path});
  const io::Layer input = read_input(options.path, options.common);
  warn_of_degrees(input, "the length");
  const map::Sites sites(input);
  const auto build = [&]() -> map::Tree_edges {
    return map::spanning_tree(sites, options.threads.value_or(1));
  };
  std::optional<Progress> progress(std::in_place, "finding the tree");
  const map::Tree_edges edges = build();
  const double length = finite_measure(map::length_of(edges, sites), input.source, "length");
  progress.reset();

  Report report(options.common);
  const std::string summary =
      counted(edges.size(), "edge", "edges") + ", length " + io::format_double(length);
  report.json = {{"edges", edges.size()}, {"length", length}};
  report.text = summary + '\n';
  report.compare<map::Tree_edges>(build, [&]() -> map::Tree_edges { return map::cgal_spanning_tree(sites); });
  const auto layer = [&]() -> io::Layer { return map::tree_layer(edges, sites); };
  report.write(
      [&]() -> std::string { return picture::sites_svg(layer(), sites.points, input.source, summary); },
      layer);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_points_argument(job, options.path);
  add_threads(job, options.threads, "Triangulate on N threads");
  add_common_options(job, options.common, "Draw the tree (.svg) or write it");
}

}  // namespace

MARKLESS_JOB(emst);

}  // namespace markless::cli::emst_job
