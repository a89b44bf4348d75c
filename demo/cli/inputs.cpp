// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/inputs.h>
#include <io/crs.h>
#include <io/text.h>
#include <io/validity.h>
#include <map/input.h>

#include <algorithm>
#include <cmath>

namespace markless::cli {
namespace {

/// One `--layer` serves all the inputs.
io::Read_options options_for(const Common_options& options, Input_place place) {
  const std::vector<std::string>& layers = options.layers;
  if (layers.size() > 1 && layers.size() != place.count)
    throw io::Usage_error("--layer is given " + std::to_string(layers.size()) +
                          " times; give it once, or once for each input, with \"\" for one that needs none");
  io::Read_options read = options.read;
  if (!layers.empty()) read.layer = layers[layers.size() == 1 ? 0 : place.index];
  read.shares_layer = layers.size() < place.count;
  return read;
}

/// Each field that an option names must be in one of the inputs.
void check_field_names(const io::Layer& first, const io::Layer& second, const Common_options& options) {
  std::vector<std::string> names = options.read.text_fields;
  for (const auto& condition : options.read.selection.where) names.push_back(condition.first);
  for (const std::string& name : names) {
    if (!second.find_field(name)) find_field(name, first);
  }
}

io::Layer read(const std::string& path, const Common_options& options, Input_place place,
               bool reports_polygons) {
  io::Layer layer;
  {
    // Nobody needs a clock over what they are typing.
    std::optional<Progress> progress;
    if (path != "-") progress.emplace("reading");
    layer = map::read_input(path, options_for(options, place));
    if (place.count == 1) check_field_names(layer, layer, options);
    const std::size_t of_reader = layer.warnings.size();
    if (reports_polygons || options.fills)
      io::check_polygons(layer, reports_polygons && options.strict, options.fills);
    if (!reports_polygons) layer.warnings.erase(layer.warnings.begin() + of_reader, layer.warnings.end());
  }
  print_warnings(layer.warnings, options.all_warnings);
  if (layer.skipped > 0)
    print_warning(layer.source + ": null or empty geometries skipped: " + std::to_string(layer.skipped));
  return layer;
}

std::string describe(const io::Box& box) {
  return "from " + io::format_point({box[0], box[1]}) + " to " + io::format_point({box[2], box[3]});
}

}  // namespace

io::Layer read_input(const std::string& path, const Common_options& options, Input_place place) {
  return read(path, options, place, true);
}

io::Layer read_unchecked_input(const std::string& path, const Common_options& options) {
  return read(path, options, {}, false);
}

std::pair<io::Layer, io::Layer> read_inputs(const std::string& first, const std::string& second,
                                            const Common_options& options, bool should_meet) {
  check_output(options, {first, second});
  std::pair<io::Layer, io::Layer> layers{read_input(first, options, {0, 2}),
                                         read_input(second, options, {1, 2})};
  compare_inputs(layers.first, layers.second, options, should_meet);
  return layers;
}

void compare_inputs(const io::Layer& a, const io::Layer& b, const Common_options& options, bool should_meet) {
  check_field_names(a, b, options);
  if (!a.crs_wkt.empty() && !b.crs_wkt.empty() && !io::same_crs(a.crs_wkt, b.crs_wkt, true))
    print_warning(a.source + " is in " + io::crs_title(a.crs_wkt) + " but " + b.source + " is in " +
                  io::crs_title(b.crs_wkt) + "; nothing is reprojected unless you give --crs");
  if (!should_meet || a.features.vertices().empty() || b.features.vertices().empty()) return;
  if (const io::Box first = map::extent_of(a), second = map::extent_of(b); !map::boxes_meet(first, second))
    print_warning("the extents of the inputs do not meet: " + a.source + " reaches " + describe(first) +
                  ", and " + b.source + ' ' + describe(second));
}

bool is_packed_input(const std::string& path, const Common_options& options) {
  if (!options.read.format.empty() || !io::is_packed_map(path)) return false;
  if (options.compare) throw io::Usage_error("--compare does not go with a packed map");
  const io::Selection& wanted = options.read.selection;
  for (const auto& [flag, is_given] : {std::pair("--fill", options.fills),
                                       {"--crs", !wanted.crs_wkt.empty()},
                                       {"--input-crs", !wanted.input_crs_wkt.empty()},
                                       {"--bbox", wanted.box.has_value()},
                                       {"--where", !wanted.where.empty()},
                                       {"--text", !options.read.text_fields.empty()}}) {
    if (is_given)
      print_warning(path + ": " + flag +
                    " has no effect on a packed map; give it when the map is first packed");
  }
  return true;
}

void warn_of_degrees(const io::Layer& input, const std::string& distance) {
  if (input.features.vertices().empty() || !map::is_in_degrees(input)) return;
  // The zone of UTM in the middle of the map.
  const io::Box box = map::extent_of(input);
  const int zone = static_cast<int>(std::floor(((box[0] + box[2]) / 2 + 540) / 6)) % 60 + 1;
  print_warning(input.source + ": its coordinates are longitude and latitude, so " + distance +
                " is in degrees; for metres, give a projected system, such as --crs EPSG:" +
                std::to_string((box[1] + box[3] < 0 ? 32700 : 32600) + zone) +
                (input.crs_wkt.empty() ? " with --input-crs EPSG:4326" : ""));
}

void warn_of_points_and_lines(const io::Layer& input) {
  std::size_t others = 0;
  for (std::size_t place = 0; place < input.features.size(); ++place)
    others += input.features.has_points(place) || input.features.has_lines(place) ? 1 : 0;
  if (others > 0)
    print_warning(input.source + ": features whose points or lines are left out: " + std::to_string(others));
}

void check_mask(const io::Layer& mask) {
  std::size_t first_polygon = 0;
  while (first_polygon < mask.features.size() && !mask.features.has_polygons(first_polygon)) ++first_polygon;
  if (first_polygon == mask.features.size())
    throw io::Input_error(mask.source, "there are no polygons to clip by");
  warn_of_points_and_lines(mask);
}

std::size_t find_field(const std::string& name, const io::Layer& layer) {
  if (const std::optional<std::size_t> place = layer.find_field(name)) return *place;
  std::string known;
  for (const io::Field& field : layer.fields) known += (known.empty() ? "" : ", ") + field.name;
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

}  // namespace markless::cli
