// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/Overlay.h>
#include <map/flat.h>
#include <map/internal/attributes.h>

#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/map_overlay_2.h>

namespace markless::map {

struct Overlay::Data {
  Data(const io::Layer& first, const io::Layer& second)
      : a_input(first), b_input(second), a(first), b(second), overlay(ML::map_overlay_2(a.flat, b.flat)) {}

  Flat::Feature_range in_a(Flat::Face f) const { return a.flat.features(overlay.faces[f].first); }
  Flat::Feature_range in_b(Flat::Face f) const { return b.flat.features(overlay.faces[f].second); }
  bool is_kept(Flat::Face f, Operation keeps) const { return keeps(!in_a(f).empty(), !in_b(f).empty()); }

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

io::Layer Overlay::faces(Operation keeps) const {
  const Data& d = *data_;
  io::Layer layer;
  layer.crs_wkt = d.a_input.crs_wkt.empty() ? d.b_input.crs_wkt : d.a_input.crs_wkt;
  layer.fields = {{"inside", io::Field_type::string},
                  {"a_features", io::Field_type::string},
                  {"b_features", io::Field_type::string}};
  append_fields(d.a_input, layer, "a_");
  append_fields(d.b_input, layer, "b_");

  const Flat& flat = d.overlay.subdivision;
  const std::vector<ML::Halfedge_polygon_2<CGAL::Epick>> polygons = ML::face_polygons_2(flat);
  for (const Flat::Face f : flat.faces()) {
    if (!d.is_kept(f, keeps)) continue;
    const std::vector<std::size_t> in_a = d.a.places(d.in_a(f)), in_b = d.b.places(d.in_b(f));
    io::Feature& feature = layer.features.emplace_back();
    feature.label = "feature " + std::to_string(layer.features.size());
    feature.polygons = {polygon_of(flat, polygons[f])};
    feature.values = {std::string(in_b.empty()   ? "a"
                                  : in_a.empty() ? "b"
                                                 : "both"),
                      number_list(in_a, d.a_input), number_list(in_b, d.b_input)};
    append_values(feature, in_a, d.a_input);
    append_values(feature, in_b, d.b_input);
    warn_if_invalid(feature, layer);
  }
  return layer;
}

}  // namespace markless::map
