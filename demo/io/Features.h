// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_FEATURES_H
#define MARKLESS_IO_FEATURES_H

#include <io/Column.h>
#include <io/feature.h>

#include <CGAL/Markless/shape/Shape_layout.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <string>
#include <vector>

namespace markless::io {

/// The features of a layer, in flat arrays and columns.
///
/// No `Feature` is stored. `operator[]`, `load` and the iterators copy one out, in time linear in its size.
/// The members that answer one question about the feature at a place take constant time.
class Features {
public:
  /// Holds a copy of its feature, which lasts until the iterator moves on.
  class const_iterator {
  public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Feature;
    using difference_type = std::ptrdiff_t;
    using pointer = const Feature*;
    using reference = const Feature&;

    const_iterator(const Features& features, std::size_t place) : m_features(&features), m_place(place) {}

    const Feature& operator*() const {
      m_features->load(m_place, m_feature);
      return m_feature;
    }
    const_iterator& operator++() {
      ++m_place;
      return *this;
    }
    bool operator==(const const_iterator& other) const { return m_place == other.m_place; }
    bool operator!=(const const_iterator& other) const { return m_place != other.m_place; }

  private:
    const Features* m_features;
    std::size_t m_place;
    mutable Feature m_feature;
  };

  std::size_t size() const { return m_layout.size(); }
  bool empty() const { return size() == 0; }
  const_iterator begin() const { return {*this, 0}; }
  const_iterator end() const { return {*this, size()}; }

  /// A copy. It is const, so that an attempt to change the layer through it does not compile. Throws
  /// `std::out_of_range` if there is no such place.
  const Feature operator[](std::size_t place) const;
  const Feature front() const { return (*this)[0]; }
  const Feature back() const { return (*this)[size() - 1]; }
  /// The same, into the memory that `feature` has already.
  void load(std::size_t place, Feature& feature) const;

  std::size_t number(std::size_t place) const { return m_numbers[place]; }
  std::string label(std::size_t place) const;
  Value id(std::size_t place) const { return m_ids[place]; }
  bool has_points(std::size_t place) const;
  bool has_lines(std::size_t place) const;
  bool has_polygons(std::size_t place) const;
  /// For the number of a part in the layout: whether the file left a ring of that polygon open.
  bool was_open(std::uint32_t part) const { return part < m_notes.size() && m_notes[part].was_open; }

  /// The attributes of one field, by the places of the features.
  const Column& column(std::size_t field) const;
  Column& column(std::size_t field);
  /// Drops the columns from `count` on, or adds columns of nulls up to it.
  void resize_columns(std::size_t count) { m_columns.resize(count); }

  /// The vertices of all features: of each its points, then those of its lines, then those of its rings.
  const std::vector<Point>& vertices() const { return m_vertices; }
  Point& vertex(std::size_t i) { return m_vertices[i]; }
  /// Where those of a feature begin. `size()` is a place too.
  std::size_t first_vertex(std::size_t place) const { return m_layout.first_point(place); }
  /// How they are divided. With the vertices, it is the library's table of shapes.
  const CGAL::Markless::Shape_layout& layout() const { return m_layout; }

  /// Makes room for so many features of one vertex.
  void reserve(std::size_t count);
  void push_back(const Feature& feature);
  /// The quick way to add a feature of one point, without attributes and with the label "line N".
  void push_point(const Point& point, std::size_t number, std::size_t line) {
    m_labels.set_integer(size(), static_cast<std::int64_t>(line));
    m_vertices.push_back(point);
    m_layout.add_part(Part_kind::points);
    m_layout.add_path(1);
    m_layout.close_shape();
    m_numbers.push_back(number);
  }
  void set_filled(std::size_t place);

  /// Calls `change(place, feature)` for each feature, and keeps those for which it returns true.
  void rewrite(const std::function<bool(std::size_t, Feature&)>& change);

private:
  using Part_kind = CGAL::Markless::Part_kind;

  /// What a polygon has beside its rings.
  struct Polygon_note {
    std::uint32_t member = 0;
    bool was_open = false;
  };

  void load_geometry(std::size_t place, Feature& feature) const;

  CGAL::Markless::Shape_layout m_layout;
  std::vector<Point> m_vertices;
  std::vector<std::size_t> m_numbers;
  /// By the numbers of the parts. It ends at the last polygon that has anything to note.
  std::vector<Polygon_note> m_notes;
  /// An integer stands for the label "line N".
  Column m_labels;
  Column m_ids;
  std::vector<Column> m_columns;
};

}  // namespace markless::io

#endif  // MARKLESS_IO_FEATURES_H
