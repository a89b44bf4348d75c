// SPDX-License-Identifier: GPL-3.0-or-later
// OFF, OBJ and PLY. CGAL's writers take no lines, and print more digits than a double needs.
#include <io/internal/writers.h>
#include <io/kernel_points.h>
#include <io/text.h>
#include <io/validity.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace markless::io::internal {
namespace {

/// Vertices, and faces that share them. A segment is a face of two vertices.
class Mesh_builder {
public:
  explicit Mesh_builder(bool has_z) : m_has_z(has_z) {}

  void add(const Feature& feature) {
    // A point gets a vertex of its own: one that a face uses would not read back as a point.
    for (const Point& p : feature.points) m_vertices.push_back(position(p));
    for (const Path& line : feature.lines) {
      for (std::size_t i = 0; i + 1 < line.size(); ++i) add_face(&line[i], 2);
    }
    for (const Polygon& polygon : feature.polygons) {
      const bool has_holes = polygon.rings.size() > 1;
      if (has_holes && !why_invalid({Polygon{polygon.rings}})) {
        add_triangles(polygon);
      } else {
        for (const Path& ring : polygon.rings) add_face(ring.data(), ring.size() - 1);
        if (has_holes) ++m_taken_apart;
      }
    }
  }

  void write(Output_format format, Output_file& file, Warnings& losses) const {
    const bool is_obj = format == Output_format::obj;
    file.text() += header(format);
    for (const Position& p : m_vertices) {
      std::string& text = file.text();
      append_double(p[0], text += is_obj ? "v " : "");
      append_double(p[1], text += ' ');
      append_double(p[2], text += ' ');
      text += '\n';
    }
    auto corner = m_corners.begin();
    for (const std::size_t size : m_sizes) {
      std::string& text = file.text();
      text += !is_obj ? std::to_string(size) : size > 2 ? "f" : size == 2 ? "l" : "p";
      for (std::size_t i = 0; i < size; ++i) (text += ' ') += std::to_string(*corner++ + (is_obj ? 1 : 0));
      text += '\n';
    }
    const std::string no_holes = std::string(title_of(format)) + " cannot hold holes; ";
    if (m_triangulated > 0)
      losses.emplace_back(no_holes + "polygons written as triangles: " + std::to_string(m_triangulated));
    if (m_taken_apart > 0)
      losses.emplace_back(no_holes +
                          "invalid polygons written as one face per ring: " + std::to_string(m_taken_apart));
  }

private:
  using Position = std::array<double, 3>;

  Position position(const Point& p) const { return {p.x, p.y, m_has_z ? p.z : 0}; }

  void add_face(const Point* corners, std::size_t size) {
    m_sizes.push_back(size);
    for (std::size_t i = 0; i < size; ++i) {
      const auto [entry, is_new] = m_shared.try_emplace(position(corners[i]), m_vertices.size());
      if (is_new) m_vertices.push_back(entry->first);
      m_corners.push_back(entry->second);
    }
  }

  void add_triangles(const Polygon& polygon) {
    Path points;
    for (const Path& ring : polygon.rings) points.insert(points.end(), ring.begin(), ring.end() - 1);
    for (const auto& [a, b, c] :
         CGAL::Markless::constrained_delaunay_triangulation_2(kernel_polygon<CGAL::Epick>(polygon)))
      add_face(std::array<Point, 3>{points[a], points[b], points[c]}.data(), 3);
    ++m_triangulated;
  }

  std::string header(Output_format format) const {
    const std::string vertices = std::to_string(m_vertices.size()), faces = std::to_string(m_sizes.size());
    if (format == Output_format::off) return "OFF\n" + vertices + ' ' + faces + " 0\n";
    if (format == Output_format::obj) return "# " + vertices + " vertices, " + faces + " elements\n";
    // Many programs take only a byte for the size of a face.
    const bool are_small =
        std::all_of(m_sizes.begin(), m_sizes.end(), [](std::size_t size) -> bool { return size < 256; });
    return "ply\nformat ascii 1.0\nelement vertex " + vertices +
           "\nproperty double x\nproperty double y\nproperty double z\nelement face " + faces +
           "\nproperty list " + (are_small ? "uchar" : "int") + " int vertex_indices\nend_header\n";
  }

  bool m_has_z;
  std::unordered_map<Position, std::size_t, boost::hash<Position>> m_shared;
  std::vector<Position> m_vertices;
  std::vector<std::size_t> m_sizes, m_corners;
  std::size_t m_triangulated = 0, m_taken_apart = 0;
};

}  // namespace

namespace provided {

void write_mesh(const Streamed_layer& layer, Output_format format, Output_file& file, Warnings& losses) {
  Mesh_builder mesh(layer.writes_heights);
  layer.for_each([&mesh](const Feature& feature) -> void { mesh.add(feature); });
  mesh.write(format, file, losses);
}

}  // namespace provided

MARKLESS_PROVIDE(write_mesh);

}  // namespace markless::io::internal
