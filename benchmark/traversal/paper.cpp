// SPDX-License-Identifier: GPL-3.0-or-later
// Table 1 and Figures 5 to 7 of Bose and Morin.
#include "mesh_runners.h"
#include "topics.h"

#include <io/text.h>
#include <io/write.h>

#include <boost/algorithm/string/join.hpp>

#include <cmath>
#include <functional>
#include <iostream>

namespace markless::bench {
namespace {

namespace ML = CGAL::Markless;
using Make_mesh = std::function<Mesh(double x, std::uint64_t seed)>;

/// Each point of a plot is the mean of this many inputs.
constexpr std::size_t copies = 4;

/// With `--figures`, the table is also written to a file, from which figures.gp draws the plot.
void run_experiment(const Settings& settings, const std::string& file, const std::string& title,
                    const std::string& x_label, const std::vector<double>& xs, const Make_mesh& make_mesh) {
  std::cout << '\n' << title << ", in milliseconds:\n";
  std::string data;
  for (const double x : xs) {
    std::vector<Mesh> meshes;
    for (std::size_t seed = 1; seed <= copies; ++seed) meshes.push_back(make_mesh(x, seed));
    const std::vector<Result> results = race(
        {runner_on(meshes, "marks", search_with_marks<true>),
         runner_on(meshes, "distance, one-way", walk<true, ML::Distance_order, ML::One_way_search>),
         runner_on(meshes, "distance, two-way", walk<true, ML::Distance_order>),
         runner_on(meshes, "lexicographic, one-way", walk<true, ML::Lexicographic_order, ML::One_way_search>),
         runner_on(meshes, "lexicographic, two-way", walk<true, ML::Lexicographic_order>)},
        5);
    std::vector<std::string> header = {x_label}, row = {io::format_double(x)};
    for (const Result& result : results) {
      header.push_back(result.name);
      row.push_back(format_ratio(1e3 * result.seconds / copies));
    }
    if (data.empty()) {
      print_row(header, true);
      data = boost::algorithm::join(header, "\t") + '\n';
    }
    print_row(row);
    data += boost::algorithm::join(row, "\t") + '\n';
  }
  if (!settings.figures.empty()) io::write_text_file(settings.figures + '/' + file, data);
}

/// At the failure rate x, a graph of (1 + x) n vertices loses x n of them.
void run_failures(const Settings& settings, const std::string& file, const std::string& title,
                  Sketch (*make_graph)(std::size_t, std::uint64_t)) {
  const double n = 50000;
  run_experiment(settings, file, title, "failure rate", {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6},
                 [&](double x, std::uint64_t seed) -> Mesh {
                   return mesh_after_failures(make_graph(std::lround((1 + x) * n), seed), x / (1 + x), seed);
                 });
}

}  // namespace

void repeat_bose_and_morin(const Settings& settings) {
  run_experiment(settings, "table-1.tsv", "Table 1: Delaunay triangulations", "points / 10,000",
                 {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, [](double x, std::uint64_t seed) -> Mesh {
                   return delaunay_mesh(std::lround(x * 10000), seed);
                 });
  run_failures(settings, "figure-5.tsv", "Figure 5: Delaunay triangulations with failures", delaunay_graph);
  run_failures(settings, "figure-6.tsv", "Figure 6: quadrangle meshes with failures", quadrangle_graph);
  run_failures(settings, "figure-7.tsv", "Figure 7: Graham triangulations with failures", graham_graph);
}

}  // namespace markless::bench
