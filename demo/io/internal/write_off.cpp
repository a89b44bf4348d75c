// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/geometry.h>
#include <io/internal/writers.h>
#include <io/text.h>
#include <io/validity.h>

#include <unordered_map>

namespace markless::io::internal {
namespace {

class Off_writer {
public:
  explicit Off_writer(bool has_z) : m_has_z(has_z) {}

  // A point gets a vertex of its own: one that a face uses would not read back as a point.
  void add_point(const Point& p) { add_vertex(vertex_line(p)); }

  void add_face(const Point* corners, std::size_t size) {
    m_faces += std::to_string(size);
    for (std::size_t i = 0; i < size; ++i) {
      const auto [entry, is_new] = m_shared.try_emplace(vertex_line(corners[i]), m_vertex_count);
      if (is_new) add_vertex(entry->first);
      m_faces.append(" ").append(std::to_string(entry->second));
    }
    m_faces += '\n';
    ++m_face_count;
  }

  std::string text() const {
    return "OFF\n" + std::to_string(m_vertex_count) + ' ' + std::to_string(m_face_count) + " 0\n" +
           m_vertices + m_faces;
  }

private:
  std::string vertex_line(const Point& p) const {
    return format_double(p.x) + ' ' + format_double(p.y) + ' ' + (m_has_z ? format_double(p.z) : "0") + '\n';
  }

  void add_vertex(const std::string& line) {
    m_vertices += line;
    ++m_vertex_count;
  }

  bool m_has_z;
  std::unordered_map<std::string, std::size_t> m_shared;
  std::string m_vertices, m_faces;
  std::size_t m_vertex_count = 0, m_face_count = 0;
};

}  // namespace

std::string to_off(const Layer& layer, Losses& losses) {
  Off_writer writer(layer.writes_heights);
  std::size_t triangulated = 0, taken_apart = 0;
  for (const Feature& feature : layer.features) {
    for (const Point& p : feature.points) writer.add_point(p);
    for (const Path& line : feature.lines) {
      for (std::size_t i = 0; i + 1 < line.size(); ++i) writer.add_face(&line[i], 2);
    }
    for (const Polygon& polygon : feature.polygons) {
      const bool has_holes = polygon.rings.size() > 1;
      if (has_holes && !why_invalid({Polygon{polygon.rings}})) {
        for (const auto& triangle : triangulate(polygon)) writer.add_face(triangle.data(), triangle.size());
        ++triangulated;
      } else {
        for (const Path& ring : polygon.rings) writer.add_face(ring.data(), ring.size() - 1);
        if (has_holes) ++taken_apart;
      }
    }
  }
  if (triangulated > 0) {
    losses.push_back("OFF cannot hold holes; polygons written as triangles: " + std::to_string(triangulated));
  }
  if (taken_apart > 0) {
    losses.push_back("OFF cannot hold holes; invalid polygons written as one face per ring: " +
                     std::to_string(taken_apart));
  }
  return writer.text();
}

}  // namespace markless::io::internal
