// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/jobs.h>
#include <io/text.h>
#include <map/nearest.h>
#include <picture/result_picture.h>

#include <algorithm>
#include <cmath>

namespace markless::cli::nearest_job {
namespace {

using Json = nlohmann::ordered_json;

/// Of a point and one of its sites.
constexpr std::uint64_t most_pairs = 100'000'000;

struct Options {
  Common_options common;
  std::string sites, points;
  std::size_t k = 1;
  std::optional<int> threads;
};

/// CGAL's search rounds its distances, and breaks ties as they come. So only the distances can agree.
bool agree(const std::vector<double>& ours, const std::vector<double>& cgal) {
  return std::equal(ours.begin(), ours.end(), cgal.begin(), cgal.end(),
                    [](double a, double b) -> bool { return a == b || std::fabs(a - b) <= 1e-14 * a; });
}

Json json_of(const map::Neighbors& neighbors, const map::Sites& sites, const map::Sites& points) {
  Json features = Json::array(), lengths = Json::array(), coordinates = Json::array();
  for (std::size_t i = 0; i < points.points.size(); ++i) {
    Json &of_point = features.emplace_back(Json::array()), &its_lengths = lengths.emplace_back(Json::array());
    for (std::size_t rank = 0; rank < neighbors.count; ++rank) {
      of_point.push_back(sites.layer.features.number(sites.owners[neighbors.site(i, rank)]));
      its_lengths.push_back(neighbors.distances[i * neighbors.count + rank]);
    }
    coordinates.push_back(Json::array({points.points[i].x, points.points[i].y}));
  }
  return {{"nearest", std::move(features)},
          {"distances", std::move(lengths)},
          {"points", std::move(coordinates)}};
}

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.sites, options.points, options.common);
  const map::Sites sites = map::Sites::distinct_in_each_feature(inputs.first),
                   points = map::Sites::distinct_in_each_feature(inputs.second);
  if (sites.points.empty()) throw io::Input_error(sites.layer.source, "there are no sites");
  if (sites.points.size() < options.k)
    print_warnings({sites.layer.source + ": --k is " + std::to_string(options.k) +
                    ", but each point gets only the " +
                    counted(sites.points.size(), "site that there is", "sites that there are")});
  if (std::uint64_t{std::min(options.k, sites.points.size())} * points.points.size() > most_pairs)
    throw io::Input_error(points.layer.source, "the result would have more than " +
                                                   std::to_string(most_pairs) +
                                                   " pairs of a point and a site; give a smaller --k");
  std::optional<Progress> progress(std::in_place, "searching");
  const auto work = [&]() -> map::Neighbors {
    return map::nearest_sites(sites, points, options.k, options.threads.value_or(1));
  };
  const map::Neighbors neighbors = work();
  const std::vector<double>& distances = neighbors.distances;
  progress.reset();

  std::string summary = counted(points.points.size(), "point", "points") + " and " +
                        counted(sites.points.size(), "site", "sites");
  if (!distances.empty()) {
    const auto [least, greatest] = std::minmax_element(distances.begin(), distances.end());
    summary += (neighbors.count == 1 ? ": the nearest site is "
                                     : ": the " + std::to_string(neighbors.count) + " nearest sites are ") +
               io::format_double(*least) + " to " +
               io::format_double(finite_measure(*greatest, points.layer.source, "distance")) + " away";
  }
  Report report(options.common);
  if (options.common.json) report.json = json_of(neighbors, sites, points);
  report.text = summary + '\n';
  map::Neighbors theirs;
  report.compare_runs([&]() -> void { work(); },
                      [&]() -> void { theirs = map::cgal_nearest_sites(sites, points, options.k); },
                      [&]() -> bool { return agree(distances, theirs.distances); });
  report.write(
      [&]() -> std::string {
        return picture::features_svg(map::neighbor_links(neighbors, sites, points),
                                     {&sites.layer, &points.layer}, summary);
      },
      [&]() -> io::Layer { return map::neighbor_layer(neighbors, sites, points); });
  report.print({&sites.layer, &points.layer});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "SITES", options.sites, "Any geometry; the vertices of each feature are its sites");
  add_points_argument(job, options.points);
  add_value(
      job, "--k",
      [&options](const std::string& text) -> void { options.k = parse_count(text, "--k", most_pairs); }, "K",
      "How many sites each point gets; 1 by default");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the links (.svg), or write the points with their sites");
}

}  // namespace

MARKLESS_JOB(nearest);

}  // namespace markless::cli::nearest_job
