// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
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
  bool by_features = false;
  std::optional<int> threads;
};

/// CGAL's search rounds its distances, and breaks ties as they come. So only the distances can agree.
bool agree(const std::vector<double>& ours, const std::vector<double>& cgal) {
  return std::equal(ours.begin(), ours.end(), cgal.begin(), cgal.end(),
                    [](double a, double b) -> bool { return a == b || std::fabs(a - b) <= 1e-14 * a; });
}

/// `number_of(site)` is the number of its feature.
Json json_of(const map::Neighbors& neighbors, std::size_t queries,
             const std::function<std::size_t(std::uint32_t)>& number_of) {
  Json features = Json::array(), lengths = Json::array();
  for (std::size_t i = 0; i < queries; ++i) {
    Json &of_point = features.emplace_back(Json::array()), &its_lengths = lengths.emplace_back(Json::array());
    for (std::size_t rank = 0; rank < neighbors.count; ++rank) {
      of_point.push_back(number_of(neighbors.site(i, rank)));
      its_lengths.push_back(neighbors.distances[i * neighbors.count + rank]);
    }
  }
  return {{"nearest", std::move(features)}, {"distances", std::move(lengths)}};
}

/// How many sites and queries there are, and what a query is called.
struct Sizes {
  std::size_t sites, queries;
  std::string query;
};

void check_sizes(const Sizes& sizes, std::size_t k, const io::Layer& sites, const io::Layer& queries) {
  if (sizes.sites == 0) throw io::Input_error(sites.source, "there are no sites");
  if (sizes.sites < k)
    print_warning(sites.source + ": --k is " + std::to_string(k) + ", but each " + sizes.query +
                  " gets only the " + counted(sizes.sites, "site that there is", "sites that there are"));
  if (std::uint64_t{std::min(k, sizes.sites)} * sizes.queries > most_pairs)
    throw io::Input_error(queries.source, "the result would have more than " + std::to_string(most_pairs) +
                                              " pairs of a " + sizes.query +
                                              " and a site; give a smaller --k");
}

std::string summary_of(const Sizes& sizes, const map::Neighbors& neighbors, const io::Layer& queries) {
  std::string summary = counted(sizes.queries, sizes.query, sizes.query + 's') + " and " +
                        counted(sizes.sites, "site", "sites");
  if (neighbors.distances.empty()) return summary;
  const auto [least, greatest] = std::minmax_element(neighbors.distances.begin(), neighbors.distances.end());
  return summary +
         (neighbors.count == 1 ? ": the nearest site is "
                               : ": the " + std::to_string(neighbors.count) + " nearest sites are ") +
         io::format_double(*least) + " to " +
         io::format_double(finite_measure(*greatest, queries.source, "distance")) + " away";
}

void run_on_features(const io::Layer& sites, const io::Layer& queries, const Options& options) {
  const Sizes sizes = {sites.features.size(), queries.features.size(), "feature"};
  check_sizes(sizes, options.k, sites, queries);
  const map::Neighbors neighbors = with_progress("searching", [&]() -> map::Neighbors {
    return map::nearest_features(sites, queries, options.k, options.threads.value_or(1));
  });
  const std::string summary = summary_of(sizes, neighbors, queries);
  Report report(options.common);
  if (options.common.json) {
    report.json = json_of(neighbors, sizes.queries, [&sites](std::uint32_t site) -> std::size_t {
      return sites.features.number(site);
    });
    Json& numbers = report.json["features"] = Json::array();
    for (std::size_t place = 0; place < sizes.queries; ++place)
      numbers.push_back(queries.features.number(place));
  }
  report.text = summary + '\n';
  report.write(
      [&]() -> std::string {
        return picture::features_svg(map::neighbor_groups(neighbors, sites, queries), {&sites, &queries},
                                     summary);
      },
      [&]() -> io::Layer { return map::neighbor_layer(neighbors, sites, queries); });
  report.print({&sites, &queries});
}

void warn_of_edges(const io::Layer& input) {
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    if (input.features.has_lines(place) || input.features.has_polygons(place))
      return print_warning(input.source +
                           ": lines and polygons are measured at their vertices alone; "
                           "--features measures between whole features");
  }
}

void run(const Options& options) {
  const std::pair<io::Layer, io::Layer> inputs = read_inputs(options.sites, options.points, options.common);
  warn_of_degrees(inputs.first, "each distance");
  if (options.by_features) return run_on_features(inputs.first, inputs.second, options);
  warn_of_edges(inputs.first);
  warn_of_edges(inputs.second);
  const map::Sites sites = map::Sites::distinct_in_each_feature(inputs.first),
                   points = map::Sites::distinct_in_each_feature(inputs.second);
  const Sizes sizes = {sites.points.size(), points.points.size(), "point"};
  check_sizes(sizes, options.k, sites.layer, points.layer);
  const auto work = [&]() -> map::Neighbors {
    return map::nearest_sites(sites, points, options.k, options.threads.value_or(1));
  };
  const map::Neighbors neighbors = with_progress("searching", work);

  const std::string summary = summary_of(sizes, neighbors, points.layer);
  Report report(options.common);
  if (options.common.json) {
    report.json = json_of(neighbors, sizes.queries, [&sites](std::uint32_t site) -> std::size_t {
      return sites.layer.features.number(sites.owners[site]);
    });
    Json& coordinates = report.json["points"] = Json::array();
    for (const io::Point& p : points.points) coordinates.push_back(Json::array({p.x, p.y}));
  }
  report.text = summary + '\n';
  map::Neighbors theirs;
  report.compare_runs([&]() -> void { work(); },
                      [&]() -> void { theirs = map::cgal_nearest_sites(sites, points, options.k); },
                      [&]() -> bool { return agree(neighbors.distances, theirs.distances); });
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
  add_switch(job, "--features", options.by_features,
             "Measure between whole features, and not between their vertices");
  add_threads(job, options.threads, "Work on N threads");
  add_common_options(job, options.common, "Draw the links (.svg), or write the points with their sites");
  forbid_together(job, "--features", "--compare");
}

}  // namespace

MARKLESS_JOB(nearest);

}  // namespace markless::cli::nearest_job
