// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/job.h>
#include <io/crs.h>
#include <io/error.h>
#include <io/text.h>
#include <io/validity.h>
#include <io/write.h>

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <map>

namespace markless::cli {
namespace {

/// The letters of a warning outside its brackets and quotes, which repeats of it have in common.
std::string kind_of_warning(const std::string& warning) {
  std::string kind;
  int depth = 0;
  bool is_quoted = false;
  for (const char c : warning) {
    if (c == '"') is_quoted = !is_quoted;
    depth = std::max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
    // The e is that of an exponent, too.
    if (depth == 0 && !is_quoted && c != 'e' && std::isalpha(static_cast<unsigned char>(c)) != 0) kind += c;
  }
  return kind;
}

io::Layer read(const std::string& path, const Common_options& options, bool reports_polygons) {
  io::Layer layer;
  {
    // Nobody needs a clock over what they are typing.
    std::optional<Progress> progress;
    if (path != "-") progress.emplace("reading");
    layer = io::read_layer(path, options.read);
    const std::size_t of_reader = layer.warnings.size();
    if (reports_polygons || options.fills)
      io::check_polygons(layer, reports_polygons && options.strict, options.fills);
    if (!reports_polygons) layer.warnings.resize(of_reader);
  }
  print_warnings(layer.warnings, options.all_warnings);
  if (layer.skipped > 0)
    print_warnings({layer.source + ": null or empty geometries skipped: " + std::to_string(layer.skipped)});
  return layer;
}

}  // namespace

bool Common_options::writes_geometry() const {
  return output && io::output_format(*output) != io::Output_format::svg;
}

void check_not_an_input(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code missing;
    if (std::filesystem::equivalent(input, output, missing))
      throw io::Usage_error(io::printable(output, 200) + " is the input; give the output another name");
  }
}

void check_output(const Common_options& options, const std::vector<std::string>& inputs) {
  if (std::count(inputs.begin(), inputs.end(), "-") > 1)
    throw io::Usage_error("only one of the two inputs can be standard input");
  const bool writes_geometry = options.writes_geometry();
  if (options.output) check_not_an_input(*options.output, inputs);
  if (options.grid && !writes_geometry)
    print_warnings({"--grid rounds only the geometry that -o writes, and none is written"});
}

io::Layer read_input(const std::string& path, const Common_options& options) {
  return read(path, options, true);
}

io::Layer read_unchecked_input(const std::string& path, const Common_options& options) {
  return read(path, options, false);
}

std::pair<io::Layer, io::Layer> read_inputs(const std::string& first, const std::string& second,
                                            const Common_options& options) {
  check_output(options, {first, second});
  std::pair<io::Layer, io::Layer> layers{read_input(first, options), read_input(second, options)};
  warn_of_different_systems(layers.first, layers.second);
  return layers;
}

void warn_of_different_systems(const io::Layer& a, const io::Layer& b) {
  if (!a.crs_wkt.empty() && !b.crs_wkt.empty() && !io::same_plane(a.crs_wkt, b.crs_wkt)) {
    print_warnings({a.source + " is in " + io::crs_title(a.crs_wkt) + " but " + b.source + " is in " +
                    io::crs_title(b.crs_wkt) + "; nothing is reprojected"});
  }
}

bool is_packed_input(const std::string& path, const Common_options& options) {
  const bool is_packed = options.read.format.empty() && io::is_packed_map(path);
  if (is_packed && options.compare) throw io::Usage_error("--compare does not go with a packed map");
  if (is_packed && options.fills)
    print_warnings({path + ": --fill has no effect on a packed map; give it when the map is first packed"});
  return is_packed;
}

void print_warnings(const std::vector<std::string>& warnings, bool prints_all) {
  constexpr std::size_t most_shown = 5;
  std::map<std::string, std::size_t> totals, seen;
  for (const std::string& warning : warnings) ++totals[kind_of_warning(warning)];
  for (const std::string& warning : warnings) {
    const std::string kind = kind_of_warning(warning);
    const std::size_t shown = prints_all ? totals[kind] : most_shown, count = ++seen[kind];
    if (count <= shown) std::cerr << "markless: warning: " << io::printable(warning, warning.size()) << '\n';
    if (count == shown && shown < totals[kind])
      std::cerr << "markless: " << totals[kind] - shown
                << " more warnings like that one; --all-warnings prints them\n";
  }
}

void warn_of_points_and_lines(const io::Layer& input) {
  std::size_t others = 0;
  for (std::size_t place = 0; place < input.features.size(); ++place)
    others += input.features.has_points(place) || input.features.has_lines(place) ? 1 : 0;
  if (others > 0)
    print_warnings(
        {input.source + ": features whose points or lines are left out: " + std::to_string(others)});
}

void check_mask(const io::Layer& mask) {
  std::size_t first_polygon = 0;
  while (first_polygon < mask.features.size() && !mask.features.has_polygons(first_polygon)) ++first_polygon;
  if (first_polygon == mask.features.size())
    throw io::Input_error(mask.source, "there are no polygons to clip by");
  warn_of_points_and_lines(mask);
}

std::size_t find_field(const std::string& name, const io::Layer& layer) {
  std::vector<std::size_t> similar;
  std::string known;
  for (std::size_t i = 0; i < layer.fields.size(); ++i) {
    if (layer.fields[i].name == name) return i;
    if (boost::iequals(layer.fields[i].name, name)) similar.push_back(i);
    known += (i == 0 ? "" : ", ") + layer.fields[i].name;
  }
  if (similar.size() == 1) return similar.front();
  throw io::Input_error(
      layer.source, "there is no field \"" + io::printable(name) + "\"; " +
                        (known.empty() ? "it has no fields" : "the fields are " + io::printable(known, 600)));
}

std::vector<std::size_t> find_fields(const std::vector<std::string>& names, const io::Layer& layer) {
  std::vector<std::size_t> fields;
  for (const std::string& name : names) {
    const std::size_t field = find_field(name, layer);
    if (std::count(fields.begin(), fields.end(), field) == 0) fields.push_back(field);
  }
  return fields;
}

double parse_coordinate(const std::string& text, const std::string& flag) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0' || !std::isfinite(value))
    throw io::Usage_error(flag + " takes finite numbers, not \"" + io::printable(text) + '"');
  return value;
}

io::Point parse_point(const std::vector<std::string>& numbers, std::size_t first, const std::string& flag) {
  return {parse_coordinate(numbers.at(first), flag), parse_coordinate(numbers.at(first + 1), flag)};
}

map::Window parse_window(const std::vector<std::string>& numbers, const std::string& flag) {
  const io::Point p = parse_point(numbers, 0, flag), q = parse_point(numbers, 2, flag);
  return {{std::min(p.x, q.x), std::min(p.y, q.y)}, {std::max(p.x, q.x), std::max(p.y, q.y)}};
}

std::optional<std::uint64_t> count_from(std::string_view text, std::uint64_t most) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size() || count == 0 || count > most)
    return std::nullopt;
  return count;
}

std::uint64_t parse_count(const std::string& text, const std::string& flag, std::uint64_t most) {
  if (const std::optional<std::uint64_t> count = count_from(text, most)) return *count;
  throw io::Usage_error(flag + " takes a whole number from 1 to " + std::to_string(most) + ", not \"" +
                        io::printable(text) + '"');
}

std::optional<int> threads_to_merge(const std::string& method, std::optional<int> threads) {
  if (method == "merge") return threads.value_or(1);
  if (threads && !method.empty()) throw io::Usage_error("--threads needs the method merge, not " + method);
  return threads;
}

double finite_measure(double value, const std::string& source, const std::string& name) {
  if (!std::isfinite(value)) throw io::Input_error(source + ": the " + name + " is too large for a double");
  return value;
}

}  // namespace markless::cli
