// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Report.h>
#include <cli/listing.h>
#include <io/text.h>

#include <nlohmann/json.hpp>

#include <array>
#include <functional>
#include <string>

namespace markless::cli {
namespace {

using Json = nlohmann::ordered_json;
using map::Element;

/// Calls `take` with each element's kind and its place among those of its kind.
void for_each_element(const map::Tour& tour, const std::optional<Element>& only,
                      const std::function<void(Element, std::size_t)>& take) {
  std::array<std::size_t, 3> seen{};
  for (const Element kind : tour.order) {
    const std::size_t place = seen.at(static_cast<std::size_t>(kind))++;
    if (!only || *only == kind) take(kind, place);
  }
}

std::string text_of(const io::Point& p) { return io::format_double(p.x) + ' ' + io::format_double(p.y); }
std::string text_of(const map::Edge& e) {
  return "LINESTRING (" + text_of(e.source) + ", " + text_of(e.target) + ')';
}

std::string text_of(const map::Face& face, const io::Layer& input) {
  std::string text = face.is_unbounded ? "unbounded, " : "";
  if (face.parent) text += "from face " + std::to_string(*face.parent + 1) + ' ';
  text += face.entry ? "across " + text_of(*face.entry) : "the root";
  for (const std::size_t feature : face.features)
    text += ", in feature " + std::to_string(input.features.number(feature));
  return text;
}

Json json_of(const io::Point& p) { return Json::array({p.x, p.y}); }
Json json_of(const map::Edge& e) { return Json::array({json_of(e.source), json_of(e.target)}); }

Json json_of(const map::Face& face, std::size_t place, const io::Layer& input) {
  Json features = Json::array();
  for (const std::size_t feature : face.features) features.push_back(input.features.number(feature));
  return {{"kind", "face"},
          {"visit", place + 1},
          {"unbounded", face.is_unbounded},
          {"parent", face.parent ? Json(*face.parent + 1) : Json()},
          {"entry", face.entry ? json_of(*face.entry) : Json()},
          {"depth", face.depth},
          {"features", features}};
}

}  // namespace

Json json_counts(const map::Counts& counts, bool has_components) {
  return {{"vertices", counts.vertices},
          {"edges", counts.edges},
          {"faces", counts.faces},
          {"components", has_components ? Json(counts.components) : Json()}};
}

std::string counts_line(const map::Counts& counts, bool has_components) {
  return counted(counts.vertices, "vertex", "vertices") + ", " + counted(counts.edges, "edge", "edges") +
         ", " + counted(counts.faces, "face", "faces") +
         (has_components ? ", " + counted(counts.components, "component", "components") : "") + '\n';
}

void print_listing(std::ostream& out, const map::Tour& tour, const io::Layer& input,
                   const std::optional<Element>& only) {
  for_each_element(tour, only, [&](Element kind, std::size_t place) -> void {
    if (kind == Element::vertex)
      out << "vertex " << place + 1 << ": POINT (" << text_of(tour.vertices[place]) << ")\n";
    if (kind == Element::edge) out << "edge " << place + 1 << ": " << text_of(tour.edges[place]) << '\n';
    if (kind == Element::face)
      out << "face " << place + 1 << ": " << text_of(tour.faces[place], input) << '\n';
  });
}

Json json_listing(const map::Tour& tour, const io::Layer& input, const std::optional<Element>& only) {
  Json list = Json::array();
  for_each_element(tour, only, [&](Element kind, std::size_t place) -> void {
    if (kind == Element::vertex)
      list.push_back({{"kind", "vertex"}, {"visit", place + 1}, {"point", json_of(tour.vertices[place])}});
    if (kind == Element::edge)
      list.push_back({{"kind", "edge"}, {"visit", place + 1}, {"segment", json_of(tour.edges[place])}});
    if (kind == Element::face) list.push_back(json_of(tour.faces[place], place, input));
  });
  return list;
}

}  // namespace markless::cli
