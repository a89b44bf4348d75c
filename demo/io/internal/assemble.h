// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_ASSEMBLE_H
#define MARKLESS_IO_INTERNAL_ASSEMBLE_H

#include <io/internal/scan.h>
#include <io/read.h>

#include <set>

// The rules by which every reader turns what it finds into features.
namespace markless::io::internal {

/// A fault whose place only a caller knows. The reader catches it and throws `Input_error`.
class Content_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// Returns `work()`, and turns its `Content_error` into an `Input_error` at `source`.
template <class Work>
auto with_source(const std::string& source, const Work& work) -> decltype(work()) {
  try {
    return work();
  } catch (const Content_error& error) {
    throw Input_error(source, error.what());
  }
}

/// Removes the first word from `line`, and returns its value. Throws `Content_error` if it is not `what`.
template <class Number>
Number take_number(std::string_view& line, std::optional<Number> (*parse)(std::string_view),
                   std::string_view what) {
  const std::string_view word = take_word(line);
  if (const std::optional<Number> number = parse(word)) return *number;
  throw Content_error("expected " + std::string(what) + ", found " +
                      (word.empty() ? "no more" : in_quotes(word)));
}

/// Throws `Content_error` unless x and y are finite. Only a job that needs the height finds fault with that.
Point finite_point(double x, double y, std::optional<double> z = std::nullopt);

/// Adds a line unless it is empty. Throws `Content_error` if it has one point.
void add_line(Feature& feature, Path line);

/// Adds a polygon unless it is empty, dropping empty holes and closing open rings. Throws `Content_error` for
/// holes in an empty outer ring.
void add_polygon(Feature& feature, std::vector<Path> rings, std::size_t member);

/// Adds a feature, with the next number unless it has one, or counts it as skipped if it has no geometry.
void add_feature(Layer& layer, Feature feature);

/// Adds a face of a mesh as a feature: a polygon, or a line or a point if it has fewer than three corners.
void add_face(Layer& layer, Path corners, std::string label);

Layers one_layer(Layer layer);

/// Adds an empty layer of a file that has several.
Layer& add_layer(Layers& layers, const std::string& source, const std::string& name,
                 const Read_options& options);

/// These throw `Content_error`: for layers among which the options do not choose, and for an unknown type.
[[noreturn]] void refuse_layers(const std::vector<std::string>& names);
[[noreturn]] void refuse_geometry_type(std::string_view name);

/// Throws `Content_error` if `depth` is over the limit on nesting.
void check_nesting(std::size_t depth);

/// Throws `Content_error` if so many attributes are over the limits.
void check_attribute_count(std::size_t features, std::size_t fields);

/// Whether an integer may join a column of doubles without loss.
inline bool is_exact_as_double(std::int64_t value) {
  constexpr std::int64_t most = std::int64_t{1} << 53;
  return value >= -most && value <= most;
}

/// "feature N", with the name in brackets if there is one.
std::string feature_label(std::size_t number, std::string_view name);

/// Hands out column names that differ in more than letter case, as databases require.
class Unique_names {
public:
  /// `name`, or if that is taken, `name` with a numeric suffix.
  std::string claim(const std::string& name);

private:
  std::set<std::string> m_taken;
};

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_ASSEMBLE_H
