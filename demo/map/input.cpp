// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/crs.h>
#include <io/text.h>
#include <map/input.h>

#include <boost/lexical_cast/try_lexical_convert.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>

namespace markless::map {
namespace {

io::Box extent_of(const io::Features& features, std::size_t first, std::size_t last) {
  io::Box box = {HUGE_VAL, HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  for (std::size_t i = features.first_vertex(first); i < features.first_vertex(last); ++i) {
    const io::Point& p = features.vertices()[i];
    box = {std::min(box[0], p.x), std::min(box[1], p.y), std::max(box[2], p.x), std::max(box[3], p.y)};
  }
  return box;
}

/// A projected system names the geographic one that it is based on, too.
bool is_geographic(const std::string& crs_wkt) {
  return crs_wkt.find("GEOGC") != std::string::npos && crs_wkt.find("PROJC") == std::string::npos;
}

/// A real number is compared as a number, and any other value as it is written.
bool is_equal(const io::Value& value, const std::string& text) {
  const double* const real = std::get_if<double>(&value);
  double number = 0;
  return real != nullptr ? boost::conversion::try_lexical_convert(text, number) && number == *real
                         : io::format_value(value) == text;
}

template <class Test>
void keep_if(io::Layer& layer, const Test& is_wanted) {
  layer.features.rewrite([&is_wanted](std::size_t place, io::Feature&) -> bool { return is_wanted(place); });
}

void make_text(io::Layer& layer, std::size_t field) {
  io::Column& column = layer.features.column(field);
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (!column.text(row) && column[row] != io::Value()) column.set_text(row, io::format_value(column[row]));
  }
  layer.fields[field].type = io::Field_type::string;
}

bool is_number(io::Field_type type) {
  return type == io::Field_type::integer || type == io::Field_type::real;
}

void make_real(io::Layer& layer, std::size_t field) {
  io::Column& column = layer.features.column(field);
  for (std::size_t row = 0; row < column.size(); ++row) {
    const io::Value value = column[row];
    const std::int64_t* const whole = std::get_if<std::int64_t>(&value);
    if (whole == nullptr) continue;
    column.set(row, static_cast<double>(*whole));
    if (std::fabs(static_cast<double>(*whole)) >= 0x1p53)
      layer.warn_once("the field \"" + io::printable(layer.fields[field].name) +
                      "\" is real in another layer, so its long integers are rounded");
  }
}

/// Gives each feature the name of its layer, in a field that none of the layers has.
void add_layer_names(io::Layers& layers) {
  if (layers.size() == 1 && layers.front().name.empty()) return;
  std::string name = "layer";
  const auto has_it = [&name](const io::Layer& layer) -> bool { return layer.find_field(name).has_value(); };
  while (std::any_of(layers.begin(), layers.end(), has_it)) name.insert(0, "input_");
  for (io::Layer& layer : layers) {
    for (std::size_t place = 0; place < layer.features.size(); ++place)
      layer.features.column(layer.fields.size()).set_text(place, layer.name);
    layer.fields.push_back({name});
  }
}

void select_by_value(io::Layers& layers, const std::string& name, const std::string& text) {
  const auto has_it = [&name](const io::Layer& layer) -> bool { return layer.find_field(name).has_value(); };
  if (std::none_of(layers.begin(), layers.end(), has_it)) return;
  for (io::Layer& layer : layers) {
    const std::optional<std::size_t> field = layer.find_field(name);
    keep_if(layer, [&](std::size_t place) -> bool {
      return is_equal(field ? layer.features.column(*field)[place] : io::Value(), text);
    });
  }
}

/// GeoJSON counts as longitude and latitude unless it says otherwise, and many projected files do not.
void settle_system(io::Layer& layer, const io::Selection& wanted) {
  const bool is_unknown =
      layer.crs_wkt.empty() || (layer.crs_wkt == io::wgs84_wkt() && !is_in_degrees(layer));
  if (wanted.input_crs_wkt.empty()) {
    if (layer.crs_wkt.empty() && !wanted.crs_wkt.empty() && !layer.features.empty())
      throw io::Input_error(layer.source,
                            std::string("it has no coordinate system, so --crs needs --input-crs") +
                                (layer.names_degrees ? ", such as --input-crs EPSG:4326" : ""));
  } else if (is_unknown) {
    layer.crs_wkt = wanted.input_crs_wkt;
  } else if (!io::same_crs(layer.crs_wkt, wanted.input_crs_wkt, true)) {
    layer.warn("it is in " + io::crs_title(layer.crs_wkt) + ", so --input-crs does not apply to it");
  }
}

void select_by_place(io::Layer& layer, const io::Selection& wanted) {
  if (!wanted.crs_wkt.empty() && !layer.features.empty()) {
    // What is far from the box may be outside the range of the new system.
    if (wanted.box)
      keep_if(layer, [&layer, box = io::box_in(layer.crs_wkt, wanted)](std::size_t place) -> bool {
        return boxes_meet(extent_of(layer.features, place, place + 1), box);
      });
    io::reproject(layer, wanted.crs_wkt);
  }
  if (!wanted.crs_wkt.empty()) layer.crs_wkt = wanted.crs_wkt;
  if (wanted.box)
    keep_if(layer,
            [meets = meet_box(layer, *wanted.box)](std::size_t place) -> bool { return meets[place]; });
}

/// The fields of all layers, by their names. Where a field has several types, it becomes real or else text.
std::vector<io::Field> common_fields(io::Layers& layers) {
  std::vector<io::Field> fields;
  std::map<std::string, io::Field_type> types;
  for (const io::Layer& layer : layers) {
    for (const io::Field& field : layer.fields) {
      const auto [entry, is_new] = types.emplace(field.name, field.type);
      if (is_new) fields.push_back(field);
      if (entry->second != field.type)
        entry->second =
            is_number(entry->second) && is_number(field.type) ? io::Field_type::real : io::Field_type::string;
    }
  }
  for (io::Field& field : fields) field.type = types[field.name];
  for (io::Layer& layer : layers) {
    for (std::size_t i = 0; i < layer.fields.size(); ++i) {
      if (layer.fields[i].type == types[layer.fields[i].name]) continue;
      if (types[layer.fields[i].name] == io::Field_type::real) {
        make_real(layer, i);
        continue;
      }
      make_text(layer, i);
      layer.warn("the field \"" + io::printable(layer.fields[i].name) +
                     "\" has another type in another layer, so it is read as text",
                 "mixed types");
    }
  }
  return fields;
}

/// The features are numbered on from layer to layer.
io::Layer merged(io::Layers layers, const std::string& source) {
  io::Layer all;
  all.source = source;
  all.fields = common_fields(layers);
  std::size_t before = 0;
  for (io::Layer& layer : layers) {
    if (all.crs_wkt.empty()) all.crs_wkt = layer.crs_wkt;
    if (!layer.crs_wkt.empty() && !io::same_crs(all.crs_wkt, layer.crs_wkt, true))
      throw io::Input_error(source, "its layers are in " + io::crs_title(all.crs_wkt) + " and in " +
                                        io::crs_title(layer.crs_wkt) + "; --crs brings them into one system");
    if (layer.crs_wkt.empty() != layers.front().crs_wkt.empty())
      all.warn_once("only some of its layers have a coordinate system, which is taken for all");
    std::vector<std::size_t> places;
    places.reserve(layer.fields.size());
    for (const io::Field& field : layer.fields) places.push_back(all.find_field(field.name).value_or(0));
    std::size_t last = layer.features.size() + layer.skipped;
    for (io::Feature feature : layer.features) {
      std::vector<io::Value> own = std::exchange(feature.values, std::vector<io::Value>(all.fields.size()));
      for (std::size_t i = 0; i < own.size(); ++i) feature.values[places[i]] = std::move(own[i]);
      feature.label.insert(0, io::printable(layer.name) + ": ");
      last = std::max(last, feature.number);
      feature.number += before;
      all.features.push_back(feature);
    }
    before += last;
    all.skipped += layer.skipped;
    all.names_degrees = all.names_degrees || layer.names_degrees;
    std::move(layer.warnings.begin(), layer.warnings.end(), std::back_inserter(all.warnings));
    layer.features = {};
  }
  return all;
}

}  // namespace

io::Layer read_input(const std::string& path, const io::Read_options& options) {
  const io::Selection& wanted = options.selection;
  io::Layers layers = io::read_layers(path, options);
  if (options.all_layers) add_layer_names(layers);
  for (io::Layer& layer : layers) {
    for (const std::string& name : options.text_fields) {
      if (const std::optional<std::size_t> field = layer.find_field(name)) make_text(layer, *field);
    }
    if (!wanted.crs_wkt.empty() || !wanted.input_crs_wkt.empty()) settle_system(layer, wanted);
  }
  for (const auto& [name, text] : wanted.where) select_by_value(layers, name, text);
  for (io::Layer& layer : layers) select_by_place(layer, wanted);
  io::Layer layer = layers.size() == 1 ? std::move(layers.front())
                                       : merged(std::move(layers), path == "-" ? "standard input" : path);
  if (layer.features.empty() && (wanted.box || !wanted.where.empty()))
    layer.warn("no feature is within what --bbox and --where select");
  return layer;
}

io::Box extent_of(const io::Layer& layer) { return extent_of(layer.features, 0, layer.features.size()); }

bool boxes_meet(const io::Box& a, const io::Box& b) {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

bool is_in_degrees(const io::Layer& layer) {
  if (layer.crs_wkt.empty() ? !layer.names_degrees : !is_geographic(layer.crs_wkt)) return false;
  // Real maps go a little beyond the poles, and some count longitudes to 360.
  const io::Box box = extent_of(layer);
  return box[0] >= -361 && box[2] <= 361 && box[1] >= -91 && box[3] <= 91;
}

}  // namespace markless::map
