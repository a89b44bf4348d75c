// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <cli/kernel_flags.h>
#include <cli/listing.h>
#include <cli/walk_flags.h>
#include <io/text.h>
#include <io/write.h>
#include <map/Map.h>
#include <map/cgal_peers.h>
#include <map/edge_layer.h>
#include <map/face_layer.h>
#include <map/packed.h>
#include <picture/tour_picture.h>

#include <memory>
#include <sstream>

namespace markless::cli::traverse_job {
namespace {

struct Options {
  Common_options common;
  Kernel_flags kernel;
  Walk_flags walk;
  std::string path;
  std::string list, engine;
  bool verify = false, writes_edges = false;

  bool needs_tour() const { return common.output || !list.empty(); }
};

std::optional<map::Element> listed_kind(const Options& options) {
  if (options.list == "vertices") return map::Element::vertex;
  if (options.list == "edges") return map::Element::edge;
  if (options.list == "faces") return map::Element::face;
  return std::nullopt;
}

void check_engine(const Options& options, const map::Walk_options& walk, bool is_packed) {
  if (options.verify && !is_packed) throw io::Usage_error("--verify is for a packed map");
  options.kernel.exclude(is_packed, "a packed map");
  options.kernel.exclude(options.engine == "cgal", "--engine cgal");
  options.kernel.exclude(options.common.compare, "--compare");
  options.kernel.exclude(walk.window || walk.along || walk.region || walk.part || walk.limit || walk.resume,
                         "a walk of part of the map");
  options.kernel.exclude(walk.one_way, "--search one-way");
  options.kernel.exclude(walk.threads > 1, "--threads");
  if (options.engine == "cgal" && options.writes_edges)
    throw io::Usage_error("--engine cgal does not go with --edges");
  if (options.engine != "cgal" && !options.common.compare) return;
  // The faces of an arrangement are labelled by the even-odd rule alone.
  const bool needs_filled_faces =
      options.common.fills && (walk.region || (options.engine == "cgal" && options.needs_tour()));
  const char* const other = is_packed                              ? "a packed map"
                            : walk.part                            ? "--part"
                            : walk.along && options.common.compare ? "--along"
                            : walk.limit                           ? "--limit"
                            : walk.resume                          ? "--resume"
                            : needs_filled_faces ? "--fill union, where the features of faces matter"
                                                 : nullptr;
  if (other != nullptr)
    throw io::Usage_error(std::string(options.common.compare ? "--compare" : "--engine cgal") +
                          " does not go with " + other);
}

std::unique_ptr<map::Map> build(const Options& options, const io::Layer& input) {
  return options.engine == "cgal" ? map::cgal_map(input) : map::flat_map(input);
}

map::Opened_map open(const Options& options, const map::Walk_options& walk, bool is_packed) {
  if (is_packed) {
    const Progress progress(options.verify ? "verifying" : "opening");
    const bool is_local = walk.window || walk.along || walk.region || walk.limit;
    return map::open_packed(options.path, {options.verify, !is_local, options.needs_tour() || walk.region});
  }
  io::Layer input = read_input(options.path, options.common, {0, walk.along ? 2U : 1U});
  // An engine builds a subdivision of its own.
  if (options.kernel.are_given()) return {nullptr, std::move(input)};
  const Progress progress("building the subdivision");
  std::unique_ptr<map::Map> built = build(options, input);
  return {std::move(built), std::move(input)};
}

/// Says which file or flag an error of the walk is about.
std::pair<map::Counts, map::Tour> walk_map(const Options& options, const map::Walk_options& walk,
                                           const map::Opened_map& input) {
  const Progress progress("walking");
  try {
    const bool needs_tour = walk.along ? options.common.output.has_value() : options.needs_tour();
    return {input.map->walk(walk), needs_tour ? input.map->record(walk) : map::Tour()};
  } catch (const map::Empty_region&) {
    const io::Point& at = walk.region.value().at;
    throw io::Input_error(input.layer.source,
                          "no polygon with " + io::printable(options.walk.region.value(), 200) +
                              " holds the point " + io::format_double(at.x) + ' ' + io::format_double(at.y));
  } catch (const parts::Part_error&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw io::Input_error(input.layer.source, error.what());
  }
}

std::pair<map::Counts, map::Tour> walk_with_kernel(const Options& options, const map::Walk_options& walk,
                                                   const io::Layer& input, Report& report) {
  map::Counts counts;
  map::Tour tour;
  run_with_kernel(
      options.kernel, input.source, report,
      [&](const map::Engine& engine) -> void {
        counts = engine.traverse(input, walk, options.needs_tour() ? &tour : nullptr);
      },
      [&]() -> std::vector<std::size_t> {
        return {counts.vertices, counts.edges, counts.faces, counts.components};
      });
  return {counts, std::move(tour)};
}

void describe(const Options& options, const map::Walk_options& walk, const map::Counts& counts,
              const map::Tour& tour, const io::Layer& input, Report& report) {
  const bool has_components = !walk.window && !walk.along && !walk.region,
             is_paged = walk.limit || walk.resume;
  report.json = json_counts(counts, has_components);
  std::ostringstream text;
  if (!options.list.empty() && options.common.json)
    report.json["elements"] = json_listing(tour, input, listed_kind(options));
  if (!options.list.empty() && !options.common.json) print_listing(text, tour, input, listed_kind(options));
  text << counts_line(counts, has_components);
  if (walk.region && !is_paged) {
    report.json["boundary_edges"] = counts.boundary_edges;
    text << counted(counts.boundary_edges, "edge", "edges") << " on the boundary\n";
  }
  if (counts.resume) {
    report.json["resume"] = resume_token(options.walk, *counts.resume);
    text << "Go on with --resume " << resume_token(options.walk, *counts.resume) << '\n';
  } else if (is_paged) {
    report.json["resume"] = nullptr;
    text << "That is the end of the walk.\n";
  }
  report.text = text.str();
}

void run(const Options& options) {
  map::Walk_options walk = walk_options(options.walk);
  walk.limited = listed_kind(options);
  check_output(options.common, {options.path, options.walk.along.value_or("")});
  walk.written = !options.common.writes_geometry() ? map::Written::nothing
                 : options.writes_edges            ? map::Written::edges
                                                   : map::Written::faces;
  walk.has_polygons = options.common.output.has_value();
  const bool is_packed = is_packed_input(options.path, options.common);
  check_engine(options, walk, is_packed);
  const map::Opened_map opened = open(options, walk, is_packed);
  const io::Layer& input = opened.layer;
  if (walk.region) walk.region->is_selected = select_features(options.walk, input);
  if (walk.along) {
    const io::Layer lines = read_input(options.walk.along.value(), options.common, {1, 2});
    compare_inputs(input, lines, options.common, !is_packed);
    walk.along = polylines_of(lines);
  }
  Report report(options.common);
  const std::pair<map::Counts, map::Tour> result =
      opened.map ? walk_map(options, walk, opened) : walk_with_kernel(options, walk, input, report);
  const map::Tour& tour = result.second;
  // The list of a zone has an element each time that it is met, and a file has it once.
  walk.records_returns = walk.along && !options.list.empty();
  if (walk.records_returns) walk.has_polygons = false;
  const map::Tour with_returns = walk.records_returns ? opened.map->record(walk) : map::Tour();
  describe(options, walk, result.first, walk.records_returns ? with_returns : tour, input, report);
  report.compare<map::Counts>([&]() -> map::Counts { return build(options, input)->walk(walk); },
                              [&]() -> map::Counts { return map::cgal_traverse(input, walk); });
  report.write([&]() -> std::string { return picture::tour_svg(tour, input); },
               [&]() -> io::Layer {
                 return options.writes_edges ? map::tour_edge_layer(tour, input, options.common.grid)
                                             : map::face_layer(tour, input);
               });
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "A map, a packed map (.mkl), or - for standard input");
  add_choice(job, "--list", options.list, {"all", "vertices", "edges", "faces"},
             "Print these elements in the order of the walk");
  add_switch(job, "--edges", options.writes_edges, "Make -o write the noded edges in place of the faces");
  add_walk_flags(job, options.walk);
  add_choice(job, "--engine", options.engine, {"markless", "cgal"},
             "Build a flat subdivision (the default) or CGAL's Arrangement_2");
  add_switch(job, "--verify", options.verify, "Check every byte of a packed map first");
  add_kernel_flags(job, options.kernel);
  add_common_options(job, options.common,
                     "Draw the walk (.svg), or write the faces with their visit numbers");
}

}  // namespace

MARKLESS_JOB(traverse);

}  // namespace markless::cli::traverse_job
