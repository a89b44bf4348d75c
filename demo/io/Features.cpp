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
  const auto take = [this](std::uint32_t number, Path& path) -> void {
    path.assign(m_vertices.begin() + m_layout.path_offsets()[number],
                m_vertices.begin() + m_layout.path_offsets()[number + 1]);
  };
  const auto take_all = [&](std::uint32_t part, std::vector<Path>& paths) -> void {
    paths.resize(m_layout.paths(part).size());
    for (const std::uint32_t path : m_layout.paths(part))
      take(path, paths[path - m_layout.paths(part).front()]);
  };
  std::uint32_t part = m_layout.shape_offsets()[place];
  feature.points.clear();
  if (has_points(place)) take(m_layout.paths(part++).front(), feature.points);
  if (has_lines(place)) {
    take_all(part++, feature.lines);
  } else {
    feature.lines.clear();
  }
  feature.polygons.resize(m_layout.shape_offsets()[place + 1] - part);
  for (Polygon& polygon : feature.polygons) {
    const Polygon_note note = part < m_notes.size() ? m_notes[part] : Polygon_note();
    polygon.member = note.member;
    polygon.was_open = note.was_open;
    take_all(part++, polygon.rings);
  }
  feature.is_filled = m_layout.fill_rule(place) == CGAL::Markless::Fill_rule::nonzero;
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
  return !m_layout.parts(place).empty() && m_layout.kind(m_layout.parts(place).front()) == Part_kind::points;
}

bool Features::has_lines(std::size_t place) const {
  const std::uint32_t part = m_layout.shape_offsets()[place] + (has_points(place) ? 1 : 0);
  return part < m_layout.shape_offsets()[place + 1] && m_layout.kind(part) == Part_kind::lines;
}

bool Features::has_polygons(std::size_t place) const {
  return !m_layout.parts(place).empty() && is_polygon(m_layout.kind(m_layout.parts(place).back()));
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
  m_numbers.reserve(count);
  m_vertices.reserve(count);
  m_labels.reserve(count);
}

void Features::push_back(const Feature& feature) {
  const auto add_path = [this](const Path& path) -> void {
    m_layout.add_path(path.size());
    m_vertices.insert(m_vertices.end(), path.begin(), path.end());
  };
  if (!feature.points.empty()) {
    m_layout.add_part(Part_kind::points);
    add_path(feature.points);
  }
  if (!feature.lines.empty()) m_layout.add_part(Part_kind::lines);
  for (const Path& line : feature.lines) add_path(line);
  const Polygon* before = nullptr;
  for (const Polygon& polygon : feature.polygons) {
    m_layout.add_part(before != nullptr && before->member == polygon.member ? Part_kind::further_polygon
                                                                            : Part_kind::polygon);
    for (const Path& ring : polygon.rings) add_path(ring);
    if (polygon.member != 0 || polygon.was_open) {
      m_notes.resize(m_layout.number_of_parts());
      m_notes.back() = {boost::numeric_cast<std::uint32_t>(polygon.member), polygon.was_open};
    }
    before = &polygon;
  }
  for (std::size_t field = 0; field < feature.values.size(); ++field)
    column(field).set(size(), feature.values[field]);
  if (!feature.label.empty()) m_labels.set_text(size(), feature.label);
  m_ids.set(size(), feature.id);
  m_numbers.push_back(feature.number);
  m_layout.close_shape();
  if (feature.is_filled && !feature.polygons.empty()) set_filled(size() - 1);
}

void Features::set_filled(std::size_t place) {
  assert(has_polygons(place));
  m_layout.set_fill_rule(place, CGAL::Markless::Fill_rule::nonzero);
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
