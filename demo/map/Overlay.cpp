// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/Overlay.h>
#include <map/flat.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/internal/with_grid.h>
#include <map/threads.h>

#include <CGAL/Markless/polygon/make_union_overlay_2.h>
#include <CGAL/Markless/polygon/overlay_pairs_2.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/map_overlay_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>

namespace markless::map {
namespace {

io::Layer empty_overlay(const io::Layer& a, const io::Layer& b) {
  io::Layer layer;
  layer.crs_wkt = crs_of(a, b);
  layer.fields = {{"inside", io::Field_type::string},
                  {"a_features", io::Field_type::string},
                  {"b_features", io::Field_type::string}};
  append_fields(a, layer, "a_");
  append_fields(b, layer, "b_");
  return layer;
}

io::Feature piece_of(const std::vector<std::size_t>& in_a, const io::Layer& a,
                     const std::vector<std::size_t>& in_b, const io::Layer& b) {
  io::Feature feature;
  feature.values = {std::string(in_b.empty()   ? "a"
                                : in_a.empty() ? "b"
                                               : "both"),
                    number_list(in_a, a), number_list(in_b, b)};
  append_values(feature, in_a, a);
  append_values(feature, in_b, b);
  return feature;
}

/// The most features of the subdivision that stand for one feature of the input. Those are consecutive.
std::size_t most_members(const Flat_layer& layer) {
  const std::vector<std::size_t>& places = layer.place_of_feature;
  std::size_t most = 1;
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i] == places[i - most]) ++most;
  }
  return most;
}

}  // namespace

struct Overlay::Data {
  Data(const io::Layer& first, const io::Layer& second)
      : a_input(first), b_input(second), a(first), b(second), overlay(ML::map_overlay_2(a.flat, b.flat)) {}

  Flat::Feature_range in_a(Flat::Face f) const { return a.flat.features(overlay.faces[f].first); }
  Flat::Feature_range in_b(Flat::Face f) const { return b.flat.features(overlay.faces[f].second); }
  std::size_t depth_in_a(Flat::Face f) const { return a.flat.number_of_features(overlay.faces[f].first); }
  std::size_t depth_in_b(Flat::Face f) const { return b.flat.number_of_features(overlay.faces[f].second); }
  bool is_kept(Flat::Face f, Operation keeps) const { return keeps(depth_in_a(f) > 0, depth_in_b(f) > 0); }

  const io::Layer &a_input, &b_input;
  Flat_layer a, b;
  ML::Map_overlay_2<CGAL::Epick> overlay;
};

Overlay::Overlay(const io::Layer& first, const io::Layer& second)
    : data_(std::make_unique<Data>(first, second)) {}
Overlay::~Overlay() = default;

Counts Overlay::counts() const {
  const Flat& flat = data_->overlay.subdivision;
  return {flat.number_of_vertices(), flat.number_of_edges(), flat.number_of_faces(), 0};
}

double Overlay::area(Operation keeps) const {
  return ML::area_2(data_->overlay.subdivision,
                    [&](Flat::Face f) -> bool { return data_->is_kept(f, keeps); });
}

std::array<std::size_t, 2> Overlay::shared_faces(Operation keeps) const {
  const Data& d = *data_;
  // Mostly the length of a face's list settles it, and then the list need not be written.
  const auto is_shared = [](const Flat_layer& layer, std::size_t most, Flat::Face f) -> bool {
    const std::size_t depth = layer.flat.number_of_features(f);
    return depth > most || (depth > 1 && layer.places(layer.flat.features(f)).size() > 1);
  };
  const std::size_t most_in_a = most_members(d.a), most_in_b = most_members(d.b);
  std::array<std::size_t, 2> counts = {0, 0};
  for (const Flat::Face f : d.overlay.subdivision.faces()) {
    if (!d.is_kept(f, keeps)) continue;
    counts[0] += is_shared(d.a, most_in_a, d.overlay.faces[f].first) ? 1 : 0;
    counts[1] += is_shared(d.b, most_in_b, d.overlay.faces[f].second) ? 1 : 0;
  }
  return counts;
}

io::Layer Overlay::faces(Operation keeps) const {
  const Data& d = *data_;
  io::Layer layer = empty_overlay(d.a_input, d.b_input);
  const auto is_kept = [&](Flat::Face f) -> bool { return d.is_kept(f, keeps); };
  const ML::Rounded_polygons_2 polygons = ML::round_faces_2(d.overlay.subdivision, is_kept);
  for (const Flat::Face f : d.overlay.subdivision.faces()) {
    if (!is_kept(f)) continue;
    io::Feature feature = piece_of(d.a.places(d.in_a(f)), d.a_input, d.b.places(d.in_b(f)), d.b_input);
    feature.polygons = io::polygons_from(polygons[f]);
    layer.features.push_back(feature);
  }
  drop_vanished(layer);
  return layer;
}

struct Union_overlay::Data {
  bool is_kept(Flat::Face f, Operation keeps) const {
    const Flat::Feature_range covers = flat.features(f);
    return !covers.empty() && keeps(*covers.begin() == 0, *std::prev(covers.end()) == 1);
  }

  Flat flat;
  std::string crs_wkt;
};

Union_overlay::Union_overlay(const io::Layer& first, const io::Layer& second, int threads) {
  Flat flat = with_tag_for(threads, [&](auto tag) -> Flat {
    return ML::make_union_overlay_2<decltype(tag)>(shapes_of(first), shapes_of(second));
  });
  data_ = std::make_unique<Data>(Data{std::move(flat), crs_of(first, second)});
}

Union_overlay::~Union_overlay() = default;

double Union_overlay::area(Operation keeps) const {
  return ML::area_2(data_->flat, [&](Flat::Face f) -> bool { return data_->is_kept(f, keeps); });
}

std::size_t Union_overlay::merged_count(Operation keeps) const {
  return ML::merge_faces_2(data_->flat, [&](Flat::Face f) -> bool { return data_->is_kept(f, keeps); })
      .size();
}

io::Layer Union_overlay::merged(Operation keeps, const std::optional<Grid>& grid) const {
  io::Layer layer;
  layer.crs_wkt = data_->crs_wkt;
  layer.fields = {{"polygon", io::Field_type::integer}};
  const auto regions_of = [&](Flat::Face f) -> std::vector<std::size_t> {
    return std::vector<std::size_t>(data_->is_kept(f, keeps) ? 1 : 0, 0);
  };
  // They are one region while they are rounded, so that those which come to share an edge merge too.
  const ML::Rounded_polygons_2 regions =
      with_grid(grid, [&](const Library_grid& cells) -> ML::Rounded_polygons_2 {
        return ML::round_regions_2(data_->flat, regions_of, 1, cells);
      });
  for (io::Polygon& polygon : io::polygons_from(regions.front())) {
    io::Feature feature;
    feature.polygons.push_back(std::move(polygon));
    feature.values = {static_cast<std::int64_t>(layer.features.size() + 1)};
    layer.features.push_back(feature);
  }
  if (const std::size_t exact = grid ? merged_count(keeps) : 0; exact > layer.features.size())
    layer.warnings.emplace_back("polygons that are thinner than the rounding, or that it has merged: " +
                                std::to_string(exact - layer.features.size()));
  return layer;
}

io::Layer overlay_pairs(const io::Layer& first, const io::Layer& second, Operation keeps, int threads) {
  using Pieces = ML::Shape_pairs_2<CGAL::Epick>;
  std::vector<ML::Pair_measures> measures;
  const Pieces pairs = with_tag_for(threads, [&](auto tag) -> Pieces {
    return ML::overlay_pairs_2<decltype(tag)>(shapes_of(first), shapes_of(second), keeps, &measures);
  });
  const auto places = [](const std::optional<std::size_t>& place) -> std::vector<std::size_t> {
    return place ? std::vector<std::size_t>{*place} : std::vector<std::size_t>();
  };
  io::Layer layer = empty_overlay(first, second);
  for (const char* name : {"area", "share_of_a", "share_of_b"})
    layer.fields.push_back({name, io::Field_type::real});
  for (const auto& [a, b] : pairs.places) {
    io::Feature feature = piece_of(places(a), first, places(b), second);
    const auto [area, share_of_a, share_of_b] = measures[layer.features.size()];
    feature.values.insert(feature.values.end(),
                          {area, a ? share_of_a : io::Value(), b ? share_of_b : io::Value()});
    add_geometry(feature, pairs.shapes, layer.features.size());
    layer.features.push_back(feature);
  }
  drop_vanished(layer);
  return layer;
}

}  // namespace markless::map
