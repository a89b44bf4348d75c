// SPDX-License-Identifier: GPL-3.0-or-later
// One plane sweep decides validity. It stops at the first crossing, so it never needs to construct one; where
// rings meet, it checks their order around the point; and the edge below a ring's first vertex tells which
// ring encloses it.
#include <io/validity.h>

#include <io/internal/geometry.h>
#include <io/text.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <map>
#include <set>

namespace markless::io {
namespace {

using internal::orientation;
using Fault = std::optional<std::string>;

constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

std::string describe(const Point& p) { return '(' + format_double(p.x) + ' ' + format_double(p.y) + ')'; }

struct Ring {
  std::size_t shell;  // The outer ring of its polygon, which may be itself.
  Point start;
  bool reached = false;
  bool counterclockwise = false;
  std::size_t parent = none;  // The innermost ring around it.
};

// `left` comes before `right` in lexicographic order, which treats a vertical edge as slightly tilted.
struct Edge {
  Point left, right;
  std::size_t ring;
  bool forward;  // The ring runs from left to right.

  int side(const Point& p) const { return p == left || p == right ? 0 : orientation(left, right, p); }
};

// The order from bottom to top, among edges that the sweep line meets and that have not crossed.
struct Below {
  using is_transparent = void;

  bool operator()(const Edge& edge, const Point& p) const { return edge.side(p) > 0; }
  bool operator()(const Point& p, const Edge& edge) const { return edge.side(p) < 0; }
  bool operator()(const Edge& a, const Edge& b) const {
    if (a.left == b.left) return a.side(b.right) > 0;
    return a.left < b.left ? a.side(b.left) > 0 : b.side(a.left) < 0;
  }
};

class Validity_sweep {
public:
  // Rings are given one by one, each polygon's outer ring first.
  Fault add_ring(const Path& path, bool is_shell) {
    if (path.empty()) return "a ring is empty";
    if (!std::all_of(path.begin(), path.end(),
                     [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); })) {
      return "a coordinate is not finite";
    }
    const Point& start = path.front();
    if (start != path.back()) return "a ring is not closed at " + describe(start);
    const auto second = std::find_if(path.begin(), path.end(), [&](Point p) { return p != start; });
    if (std::all_of(second, path.end(), [&](Point p) { return orientation(start, *second, p) == 0; })) {
      return "a ring collapses to a line or a point at " + describe(start);
    }
    const std::size_t ring = m_rings.size();
    m_rings.push_back({is_shell ? ring : m_rings.back().shell, start});
    for (std::size_t i = 1; i < path.size(); ++i) {
      const auto [left, right] = std::minmax(path[i - 1], path[i]);
      if (left == right) continue;
      m_edges.push_back({left, right, ring, left == path[i - 1]});
      m_events.push_back(path[i]);
    }
    return std::nullopt;
  }

  Fault run() {
    // Merge sort, because the long monotone runs of a ring are a bad case for quicksort.
    std::stable_sort(m_edges.begin(), m_edges.end(),
                     [](const Edge& a, const Edge& b) { return a.left < b.left; });
    std::stable_sort(m_events.begin(), m_events.end());
    m_events.erase(std::unique(m_events.begin(), m_events.end()), m_events.end());
    Components touching(m_rings.size());
    for (const Point& p : m_events) {
      if (Fault fault = handle_event(p, touching)) return fault;
    }
    const Fault fault = check_nesting();
    return fault ? fault : m_disconnection;
  }

private:
  using Status = std::set<Edge, Below>;
  using Components = boost::disjoint_sets_with_storage<>;

  Fault handle_event(const Point& p, Components& touching) {
    m_around.clear();
    m_leaving.clear();
    auto above = m_status.lower_bound(p);
    for (; above != m_status.end() && above->side(p) == 0; above = m_status.erase(above)) {
      m_around.push_back(above->ring);
      if (above->right != p) m_leaving.push_back({p, above->right, above->ring, above->forward});
    }
    while (m_next < m_edges.size() && m_edges[m_next].left == p) m_leaving.push_back(m_edges[m_next++]);
    std::sort(m_leaving.begin(), m_leaving.end(), Below());
    for (std::size_t i = 1; i < m_leaving.size(); ++i) {
      const Edge &a = m_leaving[i - 1], &b = m_leaving[i];
      if (a.side(b.right) != 0) continue;
      return conflict(a.ring, b.ring, "a ring runs along itself", "share a stretch") + " from " +
             describe(p) + " to " + describe(std::min(a.right, b.right));
    }
    // Clockwise: the arriving edges upwards, then the leaving ones downwards.
    for (auto edge = m_leaving.rbegin(); edge != m_leaving.rend(); ++edge) m_around.push_back(edge->ring);
    if (m_around.size() > 2) {
      if (Fault fault = check_meeting(p, touching)) return fault;
    }
    const auto below = above == m_status.begin() ? m_status.end() : std::prev(above);
    auto previous = below;
    for (const Edge& edge : m_leaving) {
      if (!m_rings[edge.ring].reached) enter_ring(edge, previous);
      previous = m_status.insert(above, edge);
    }
    if (below != m_status.end()) {
      if (Fault fault = check_crossing(below, std::next(below))) return fault;
    }
    return m_leaving.empty() ? std::nullopt : check_crossing(previous, above);
  }

  // `lowest` is the lower edge at the ring's first vertex, so the ring's inside is above it.
  void enter_ring(const Edge& lowest, Status::const_iterator below) {
    Ring& ring = m_rings[lowest.ring];
    ring.reached = true;
    ring.counterclockwise = lowest.forward;
    if (below == m_status.end()) return;
    const Ring& other = m_rings[below->ring];
    ring.parent = below->forward == other.counterclockwise ? below->ring : other.parent;
  }

  // Only crossings inside both edges: any other contact is at a vertex, and waits for its event.
  Fault check_crossing(Status::const_iterator a, Status::const_iterator b) const {
    if (b == m_status.end() || a->side(b->left) * a->side(b->right) >= 0 ||
        b->side(a->left) * b->side(a->right) >= 0) {
      return std::nullopt;
    }
    return conflict(a->ring, b->ring, "a ring crosses itself", "cross") + " between " + describe(a->left) +
           " and " + describe(a->right);
  }

  Fault check_meeting(const Point& p, Components& touching) {
    std::vector<std::size_t> rings = m_around;
    std::sort(rings.begin(), rings.end());
    for (std::size_t i = 2; i < rings.size(); ++i) {
      if (rings[i] == rings[i - 2]) return "a ring touches or crosses itself at " + describe(p);
    }
    // Each ring now occurs twice, and rings that only touch nest like brackets.
    std::vector<std::size_t> open;
    std::set<std::size_t> seen;
    for (const std::size_t ring : m_around) {
      if (seen.insert(ring).second) {
        open.push_back(ring);
      } else if (open.back() == ring) {
        open.pop_back();
      } else {
        return conflict(ring, open.back(), "", "cross") + " at " + describe(p);
      }
    }
    // A cycle of touching rings within one polygon cuts off a piece of its interior.
    for (std::size_t i = 2; i < rings.size() && !m_disconnection; i += 2) {
      if (m_rings[rings[i]].shell != m_rings[rings[i - 2]].shell) continue;
      if (touching.find_set(rings[i]) == touching.find_set(rings[i - 2])) {
        m_disconnection = "the interior is disconnected at " + describe(p);
      }
      touching.union_set(rings[i], rings[i - 2]);
    }
    return std::nullopt;
  }

  Fault check_nesting() const {
    for (std::size_t i = 0; i < m_rings.size(); ++i) {
      const Ring& ring = m_rings[i];
      const bool in_shell = ring.parent != none && m_rings[ring.parent].shell == ring.parent;
      if (ring.shell == i && in_shell) return "one part lies inside another at " + describe(ring.start);
    }
    for (std::size_t i = 0; i < m_rings.size(); ++i) {
      const Ring& ring = m_rings[i];
      if (ring.shell == i || ring.parent == ring.shell) continue;
      const bool in_hole = ring.parent != none && m_rings[ring.parent].shell != ring.parent;
      return (in_hole ? "a hole lies inside another hole at " : "a hole lies outside its outer ring at ") +
             describe(ring.start);
    }
    return std::nullopt;
  }

  std::string conflict(std::size_t a, std::size_t b, const std::string& alone,
                       const std::string& verb) const {
    if (a == b) return alone;
    return (m_rings[a].shell == m_rings[b].shell ? "two rings " : "the boundaries of two parts ") + verb;
  }

  std::vector<Ring> m_rings;
  std::vector<Edge> m_edges;
  std::vector<Point> m_events;
  std::size_t m_next = 0;
  Status m_status;
  std::vector<Edge> m_leaving;
  std::vector<std::size_t> m_around;
  Fault m_disconnection;  // Held back, because it means nothing if the rings turn out to cross.
};

Fault check_multipolygon(const std::vector<const Polygon*>& parts) {
  Validity_sweep sweep;
  for (const Polygon* part : parts) {
    for (const Path& ring : part->rings) {
      if (Fault fault = sweep.add_ring(ring, &ring == &part->rings.front())) return fault;
    }
    if (part->was_open && !part->rings.empty()) {
      return "a ring is not closed in the polygon that starts at " + describe(part->rings.front().front());
    }
  }
  return sweep.run();
}

}  // namespace

std::optional<std::string> why_invalid(const std::vector<Polygon>& polygons) {
  std::map<std::size_t, std::vector<const Polygon*>> members;
  for (const Polygon& polygon : polygons) members[polygon.member].push_back(&polygon);
  for (const auto& member : members) {
    if (Fault fault = check_multipolygon(member.second)) return fault;
  }
  return std::nullopt;
}

void check_polygons(Layer& layer, bool strict) {
  for (const Feature& feature : layer.features) {
    const Fault fault = why_invalid(feature.polygons);
    if (!fault) continue;
    const std::string message = layer.source + ": " + feature.label + ": invalid polygon: " + *fault;
    if (strict) throw Input_error(message);
    layer.warnings.push_back(message + "; read by the even-odd rule");
  }
}

}  // namespace markless::io
