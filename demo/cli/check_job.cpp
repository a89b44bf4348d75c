// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/inputs.h>
#include <cli/jobs.h>
#include <io/crs.h>
#include <map/check.h>
#include <map/input.h>
#include <picture/result_picture.h>

#include <algorithm>
#include <array>

namespace markless::cli::check_job {
namespace {

using Json = nlohmann::ordered_json;
using map::Faults;

/// The summary lists so many faults of each kind. To find them where there are very many would take long.
constexpr std::size_t most_listed = 5, most_to_describe = 100'000;

struct Options {
  Common_options common;
  std::string path;
  std::optional<double> gap_width;
};

void describe_contents(const io::Layer& input, Report& report) {
  using CGAL::Markless::Part_kind;
  const CGAL::Markless::Shape_layout& layout = input.features.layout();
  std::size_t points = 0, lines = 0, polygons = 0;
  for (std::uint32_t part = 0; part < layout.number_of_parts(); ++part) {
    if (layout.kind(part) == Part_kind::points) points += layout.points(layout.paths(part).front()).size();
    lines += layout.kind(part) == Part_kind::lines ? layout.paths(part).size() : 0;
    polygons += is_polygon(layout.kind(part)) ? 1 : 0;
  }
  const std::vector<io::Point>& vertices = input.features.vertices();
  report.json.update({{"points", points},
                      {"lines", lines},
                      {"polygons", polygons},
                      {"positions", vertices.size()},
                      {"extent", nullptr}});
  report.text += counted(input.features.size(), "feature", "features") + ": " +
                 counted(points, "point", "points") + ", " + counted(lines, "line", "lines") + ", " +
                 counted(polygons, "polygon", "polygons") + ", with " +
                 counted(vertices.size(), "position", "positions") + '\n';

  if (!vertices.empty()) {
    const io::Box box = map::extent_of(input);
    report.json["extent"] = box;
    report.text += "Extent: x from " + io::format_double(box[0]) + " to " + io::format_double(box[2]) +
                   ", y from " + io::format_double(box[1]) + " to " + io::format_double(box[3]) + '\n';
  }

  const std::string system = io::crs_title(input.crs_wkt);
  report.json["crs"] = system.empty() ? Json() : Json(io::valid_utf8(system));
  report.text += "Coordinate system: " + (system.empty() ? "unknown" : io::printable(system, 200)) + '\n';

  constexpr std::array<const char*, 9> types = {"boolean", "integer",   "real",   "text", "date",
                                                "time",    "date-time", "binary", "json"};
  report.json["fields"] = Json::array();
  std::string names;
  for (const io::Field& field : input.fields) {
    const char* const type = types.at(static_cast<std::size_t>(field.type));
    report.json["fields"].push_back({{"name", field.name}, {"type", type}});
    names += (names.empty() ? "" : ", ") + io::printable(field.name, 200) + " (" + type + ')';
  }
  report.text += "Fields: " + (names.empty() ? "none" : names) + '\n';
}

std::string first_faults(const io::Layer& faults) {
  std::string lines;
  std::map<std::string, std::size_t> seen;
  for (const io::Feature& fault : faults.features) {
    const std::string kind = io::format_value(fault.values[0]), features = io::format_value(fault.values[1]),
                      reason = io::format_value(fault.values[2]);
    if (++seen[kind] > most_listed) continue;
    lines.append("  ")
        .append(kind)
        .append(features.find(',') == std::string::npos ? ", feature " : ", features ")
        .append(io::printable(features));
    if (reason.empty()) {
      const io::Point p =
          fault.points.empty() ? fault.polygons.front().rings.front().front() : fault.points.front();
      lines += ", at (" + io::format_double(p.x) + ' ' + io::format_double(p.y) + ")\n";
    } else {
      lines += ": " + reason + '\n';
    }
  }
  return lines;
}

void run(const Options& options) {
  check_output(options.common, {options.path});
  // Invalid polygons are this job's result.
  const io::Layer input = read_unchecked_input(options.path, options.common);
  if (options.gap_width > 0) warn_of_degrees(input, "--gap-width");
  const Faults faults = with_progress("checking", [&]() -> Faults {
    const auto find = [&](bool has_layer) -> Faults {
      return map::check(input, options.gap_width.value_or(0), has_layer);
    };
    Faults found = find(options.common.output.has_value());
    const bool lists = !options.common.output && !options.common.json && found.total() > 0 &&
                       found.total() <= most_to_describe;
    return lists ? find(true) : std::move(found);
  });

  Report report(options.common);
  const std::array<std::size_t, 4>& counts = faults.counts;
  report.json = {{"features", input.features.size()},      {"invalid", counts[Faults::invalid]},
                 {"overlaps", counts[Faults::overlap]},    {"gaps", counts[Faults::gap]},
                 {"mismatches", counts[Faults::mismatch]}, {"is_coverage", faults.total() == 0}};
  describe_contents(input, report);
  const std::string summary = counted(counts[Faults::invalid], "invalid feature", "invalid features") + ", " +
                              counted(counts[Faults::overlap], "overlap", "overlaps") + ", " +
                              (options.gap_width ? counted(counts[Faults::gap], "gap", "gaps") + ", " : "") +
                              counted(counts[Faults::mismatch], "mismatched vertex", "mismatched vertices");
  const std::string listed = first_faults(faults.layer);
  report.text +=
      (faults.total() == 0 ? "A valid coverage: " : "Not a valid coverage: ") + summary + '\n' + listed;
  if (!options.common.output &&
      faults.total() > static_cast<std::size_t>(std::count(listed.begin(), listed.end(), '\n')))
    report.text += "-o FILE writes all the faults.\n";
  if (!options.gap_width) report.text += "Gaps are looked for only with --gap-width.\n";
  report.write(
      [&]() -> std::string {
        return picture::faults_svg(faults.layer, {Faults::names.begin(), Faults::names.end()}, input,
                                   summary);
      },
      [&]() -> io::Layer { return faults.layer; });
  if (options.common.strict && faults.total() > 0)
    report.fail(input.source + ": not a valid coverage: " + summary);
  report.print({&input});
}

void declare(CLI::App& job, Options& options) {
  add_input(job, "MAP", options.path, "A map, or - for standard input");
  add_distance(job, "--gap-width", options.gap_width, "Enclosed gaps up to this width are faults too");
  add_common_options(job, options.common, "Draw the faults (.svg) or write them");
  set_help(job, "--strict", "Exit with status 1 if there is any fault");
  remove_flag(job, "--compare");
}

}  // namespace

MARKLESS_JOB(check);

}  // namespace markless::cli::check_job
