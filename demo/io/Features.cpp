// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/Features.h>

#include <io/internal/scan.h>

#include <boost/numeric/conversion/cast.hpp>

#include <cassert>
#include <stdexcept>
#include <utility>

namespace markless::io {

const Feature Features::operator[](std::size_t place) const {
  if (place >= size()) throw std::out_of_range("the layer has no such feature");
  Feature feature;
  load(place, feature);
  return feature;
}

void Features::load_geometry(std::size_t place, Feature& feature) const {
  const Point* vertex = m_vertices.data() + first_vertex(place);
  const auto take = [&vertex](std::size_t size, Path& path) -> void {
    path.assign(vertex, vertex + size);
    vertex += size;
  };
  take(has_counts(place) ? count(place, Count::points) : first_vertex(place + 1) - first_vertex(place),
       feature.points);
  feature.lines.resize(count(place, Count::lines));
  feature.polygons.resize(count(place, Count::polygons));
  feature.is_filled = count(place, Count::is_filled) != 0;
  std::size_t next = first_count(place) + static_cast<std::size_t>(Count::size);
  for (Path& line : feature.lines) take(m_counts[next++], line);
  for (Polygon& polygon : feature.polygons) {
    polygon.member = m_counts[next++];
    polygon.was_open = m_counts[next++] != 0;
    polygon.rings.resize(m_counts[next++]);
    for (Path& ring : polygon.rings) take(m_counts[next++], ring);
  }
  assert(vertex == m_vertices.data() + first_vertex(place + 1));
}

void Features::load(std::size_t place, Feature& feature) const {
  load_geometry(place, feature);
  feature.values.resize(m_columns.size());
  for (std::size_t field = 0; field < m_columns.size(); ++field)
    m_columns[field].load(place, feature.values[field]);
  feature.label = label(place);
  m_ids.load(place, feature.id);
  feature.number = number(place);
}

std::string Features::label(std::size_t place) const {
  Value label = m_labels[place];
  if (const auto* line = std::get_if<std::int64_t>(&label))
    return internal::line_label(static_cast<std::size_t>(*line));
  return std::holds_alternative<std::string>(label) ? std::get<std::string>(std::move(label)) : "";
}

bool Features::has_points(std::size_t place) const {
  return has_counts(place) ? count(place, Count::points) > 0 : first_vertex(place) < first_vertex(place + 1);
}

const Column& Features::column(std::size_t field) const {
  static const Column nulls;
  return field < m_columns.size() ? m_columns[field] : nulls;
}

Column& Features::column(std::size_t field) {
  if (field >= m_columns.size()) m_columns.resize(field + 1);
  return m_columns[field];
}

void Features::reserve(std::size_t count) {
  m_records.reserve(count);
  m_vertices.reserve(count);
  m_labels.reserve(count);
}

void Features::push_back(const Feature& feature) {
  const auto add_count = [this](std::size_t count) -> void {
    m_counts.push_back(boost::numeric_cast<std::uint32_t>(count));
  };
  const auto add_path = [&](const Path& path) -> void {
    add_count(path.size());
    m_vertices.insert(m_vertices.end(), path.begin(), path.end());
  };
  if (feature.lines.empty() && feature.polygons.empty()) {
    m_vertices.insert(m_vertices.end(), feature.points.begin(), feature.points.end());
  } else {
    add_path(feature.points);
    add_count(feature.lines.size());
    add_count(feature.polygons.size());
    add_count(feature.is_filled ? 1 : 0);
  }
  for (const Path& line : feature.lines) add_path(line);
  for (const Polygon& polygon : feature.polygons) {
    add_count(polygon.member);
    add_count(polygon.was_open ? 1 : 0);
    add_count(polygon.rings.size());
    for (const Path& ring : polygon.rings) add_path(ring);
  }
  for (std::size_t field = 0; field < feature.values.size(); ++field)
    column(field).set(size(), feature.values[field]);
  if (!feature.label.empty()) m_labels.set_text(size(), feature.label);
  m_ids.set(size(), feature.id);
  m_records.push_back({m_vertices.size(), m_counts.size(), feature.number});
}

void Features::set_filled(std::size_t place) {
  assert(has_polygons(place));
  m_counts[first_count(place) + static_cast<std::size_t>(Count::is_filled)] = 1;
}

void Features::rewrite(const std::function<bool(std::size_t, Feature&)>& change) {
  Features kept;
  Feature feature;
  for (std::size_t place = 0; place < size(); ++place) {
    load(place, feature);
    if (change(place, feature)) kept.push_back(feature);
  }
  *this = std::move(kept);
}

}  // namespace markless::io
