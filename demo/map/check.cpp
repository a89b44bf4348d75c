// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/validity.h>
#include <map/check.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>

#include <CGAL/Markless/coverage/check_coverage_2.h>

#include <string>

namespace markless::map {

namespace ML = CGAL::Markless;

namespace {

/// The library's rings are closed by nature, so it cannot see this fault.
void add_open_rings(const io::Layer& input, Faults& faults) {
  for (std::size_t place = 0; place < input.features.size(); ++place) {
    const ML::Shape_layout::Numbers parts = input.features.layout().parts(place);
    if (std::none_of(parts.begin(), parts.end(),
                     [&input](std::uint32_t part) -> bool { return input.features.was_open(part); }))
      continue;
    const io::Feature open = input.features[place];
    io::Layer alone;
    alone.features.push_back(open);
    if (ML::check_coverage_2(shapes_of(alone)).invalid > 0) continue;
    ++faults.counts[Faults::invalid];
    const auto polygon = std::find_if(open.polygons.begin(), open.polygons.end(),
                                      [](const io::Polygon& p) -> bool { return p.was_open; });
    io::Feature feature = io::feature_of_points({polygon->rings.front().front()});
    feature.values = {std::string(Faults::names[Faults::invalid]), number_list({place}, input),
                      io::why_invalid({*polygon}).value_or("")};
    faults.layer.features.push_back(feature);
  }
}

}  // namespace

Faults check(const io::Layer& input, double gap_width, bool has_layer) {
  ML::Coverage_faults_2<CGAL::Epick> found;
  const ML::Coverage_counts counts =
      ML::check_coverage_2(shapes_of(input), gap_width, has_layer ? &found : nullptr);
  Faults faults{{counts.invalid, counts.overlaps, counts.gaps, counts.mismatches}, {}};
  add_open_rings(input, faults);
  if (!has_layer) return {faults.counts, {}};
  faults.layer.crs_wkt = input.crs_wkt;
  faults.layer.fields = {{"kind", io::Field_type::string},
                         {"features", io::Field_type::string},
                         {"reason", io::Field_type::string}};
  for (std::size_t i = 0; i < found.faults.size(); ++i) {
    const auto& [kind, places, reason] = found.faults[i];
    io::Feature feature;
    add_geometry(feature, found.shapes, i);
    feature.values = {std::string(Faults::names[static_cast<std::size_t>(kind)]), number_list(places, input),
                      reason ? io::Value(reason->message()) : io::Value()};
    faults.layer.features.push_back(feature);
  }
  return faults;
}

}  // namespace markless::map
