// SPDX-License-Identifier: GPL-3.0-or-later
#include <picture/Page.h>
#include <picture/anchor.h>
#include <picture/svg.h>
#include <picture/tour_picture.h>

#include <algorithm>
#include <cmath>

namespace markless::picture {
namespace {

constexpr const char* entry_color = "#ff5d73";

constexpr const char* outline_color = "#5ee6ff";

/// The edges and faces of a partial tour reach beyond its vertices.
std::vector<io::Point> extent_of(const map::Tour& tour) {
  std::vector<io::Point> points = tour.vertices;
  if (tour.is_whole) return points;
  for (const map::Edge& edge : tour.edges) points.insert(points.end(), {edge.source, edge.target});
  for (const map::Face& face : tour.faces) {
    for (const io::Path& ring : face.polygon.rings) points.insert(points.end(), ring.begin(), ring.end());
  }
  if (points.empty() && tour.window) points = {tour.window->low, tour.window->high};
  return points;
}

class Tour_painter : Page {
public:
  Tour_painter(const map::Tour& tour, const io::Layer& input)
      : Page(extent_of(tour)), tour_(tour), input_(input) {
    // Crowded maps get thinner lines.
    const double room = std::sqrt(width * std::max(view_.height(), 100.0) /
                                  (tour.faces.size() + (tour.faces.empty() ? 1 : 0)));
    pen_ = std::clamp(std::min(room / 50, typical_face_size() / 7), 0.1, 2.0);
  }

  std::string paint() {
    paint_title();
    paint_faces();
    paint_loose_elements();
    if (tour_.has_tree) paint_tree();
    paint_outline();
    paint_legend(legend_y());
    return finish();
  }

private:
  /// In pixels: the size that a third of the faces exceed, which slivers and islets do not spoil.
  double typical_face_size() const {
    std::vector<double> sizes;
    for (const map::Face& face : tour_.faces) {
      if (face.polygon.rings.empty()) continue;
      const io::Point first = view_(face.polygon.rings.front().front());
      double& size = sizes.emplace_back();
      for (const io::Point& p : face.polygon.rings.front())
        size = std::max(size, std::hypot(view_(p).x - first.x, view_(p).y - first.y));
    }
    std::sort(sizes.begin(), sizes.end());
    return sizes.empty() ? HUGE_VAL : 0.5 * sizes[sizes.size() * 2 / 3];
  }

  std::string segment(const map::Edge& edge) const {
    return path_data({view_(edge.source), view_(edge.target)});
  }

  bool has_faces() const {
    return std::any_of(tour_.faces.begin(), tour_.faces.end(),
                       [](const map::Face& face) -> bool { return !face.polygon.rings.empty(); });
  }

  void paint_title() {
    title(input_.source, "vertices " + std::to_string(tour_.vertices.size()) + "  ·  edges " +
                             std::to_string(tour_.edges.size()) + "  ·  faces " +
                             std::to_string(tour_.faces.size()));
  }

  void paint_faces() {
    anchors_.resize(tour_.faces.size());
    svg_ << "<g id='faces' fill-rule='evenodd' stroke='" << background << "' stroke-width='"
         << number(pen_ * 0.5) << "'>\n";
    for (std::size_t place = 0; place < tour_.faces.size(); ++place) {
      io::Polygon pixels = tour_.faces[place].polygon;
      if (pixels.rings.empty()) continue;
      svg_ << "<path fill='" << ramp_color(place / std::max(tour_.faces.size() - 1.0, 1.0)) << "' d='";
      for (io::Path& ring : pixels.rings) {
        std::transform(ring.begin(), ring.end(), ring.begin(), view_);
        svg_ << path_data(ring) << 'Z';
      }
      svg_ << "'><title>face " << place + 1;
      for (const std::size_t feature : tour_.faces[place].features)
        svg_ << ", " << escaped(input_.features.label(feature));
      svg_ << "</title></path>\n";
      anchors_[place] = anchor_of(pixels);
    }
    svg_ << "</g>\n";
  }

  void paint_loose_elements() {
    // Each in an element of its own, since XML readers limit the length of an attribute.
    svg_ << "<g id='loose'>\n";
    // Without faces to colour, they show the order themselves.
    const auto color = [this](std::size_t place, std::size_t count) -> std::string {
      return has_faces() ? "#9fb2cf" : ramp_color(static_cast<double>(place) / count);
    };
    // An edge of a partial tour may have no face that shows it.
    const std::vector<map::Edge>& edges = tour_.is_whole ? tour_.loose_edges : tour_.edges;
    for (std::size_t i = 0; i < edges.size(); ++i)
      line(segment(edges[i]), color(i, edges.size()), std::max(pen_, 0.6));
    for (std::size_t i = 0; i < tour_.isolated_vertices.size(); ++i)
      dot(view_(tour_.isolated_vertices[i]), std::max(pen_ * 1.2, 1.0),
          color(i, tour_.isolated_vertices.size()), "none");
    svg_ << "</g>\n";
  }

  /// The unbounded face has no node. A link to it would be as long as the map, so its neighbours are drawn
  /// hollow.
  void paint_tree() {
    svg_ << "<g id='entries'>\n";
    for (const map::Face& face : tour_.faces) {
      if (face.entry) line(segment(*face.entry), entry_color, pen_ * 1.7);
    }
    svg_ << "</g>\n<g id='tree'>\n";
    std::vector<std::string> links;
    for (std::size_t place = 0; place < tour_.faces.size(); ++place) {
      const std::optional<std::size_t>& parent = tour_.faces[place].parent;
      if (!parent || !anchors_[place] || !anchors_[*parent]) continue;
      const std::string link = path_data({*anchors_[*parent], *anchors_[place]});
      links.push_back(link);
    }
    // All the rims first, or each would hide the links before it.
    for (const std::string& link : links) line(link, background, pen_ * 2.6);
    for (const std::string& link : links) line(link, ink, pen_ * 1.3);
    for (std::size_t place = 0; place < tour_.faces.size(); ++place) {
      const std::optional<std::size_t>& parent = tour_.faces[place].parent;
      if (!anchors_[place]) continue;
      const bool is_hollow = parent && !anchors_[*parent];
      dot(*anchors_[place], tour_.faces[place].entry ? pen_ * 2.4 : 7, is_hollow ? background : ink,
          is_hollow ? ink : background);
    }
    svg_ << "</g>\n";
  }

  /// The boundary of a region, or a window as far as it is on the page.
  void paint_outline() {
    if (tour_.is_whole) return;
    svg_ << "<g id='outline'>\n";
    for (const map::Edge& edge : tour_.boundary) line(segment(edge), outline_color, std::max(pen_, 1.0));
    if (tour_.window) {
      const io::Point low = on_page(tour_.window->low), high = on_page(tour_.window->high);
      line(path_data({low, {high.x, low.y}, high, {low.x, high.y}, low}) + 'Z', outline_color, 3);
    }
    svg_ << "</g>\n";
  }

  void paint_legend(double y) {
    svg_ << "<linearGradient id='order'>";
    for (int stop = 0; stop <= 5; ++stop)
      svg_ << "<stop offset='" << number(stop / 5.0) << "' stop-color='" << ramp_color(stop / 5.0) << "'/>";
    svg_ << "</linearGradient>\n<rect x='126' y='" << number(y - 13)
         << "' width='300' height='14' rx='3' fill='url(#order)'/>\n";
    text(114, y, "visited first", "font-size='17' text-anchor='end'");
    text(440, y, "last");
    if (!has_faces() || !tour_.has_tree) return;
    line(path_data({{620, y - 6}, {660, y - 6}}), ink, 2);
    for (const double x : {620, 660}) dot({x, y - 6}, 4.5, ink, background);
    text(676, y, "tree of faces");
    dot({870, y - 6}, 4.5, background, ink);
    text(886, y, "entered from the unbounded face");
    line(path_data({{1250, y - 6}, {1280, y - 6}}), entry_color, 3);
    text(1294, y, "entry edge");
    const auto is_drawn_root = [](const map::Face& face) -> bool {
      return !face.entry && !face.polygon.rings.empty();
    };
    if (std::none_of(tour_.faces.begin(), tour_.faces.end(), is_drawn_root)) return;
    dot({1480, y - 6}, 7, ink, background);
    text(1498, y, "root");
  }

  const map::Tour& tour_;
  const io::Layer& input_;
  double pen_ = 1;
  /// The node of each face, in pixels.
  std::vector<std::optional<io::Point>> anchors_;
};

}  // namespace

std::string tour_svg(const map::Tour& tour, const io::Layer& input) {
  return Tour_painter(tour, input).paint();
}

}  // namespace markless::picture
