// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_DEMO_IO_SUPPORT_H
#define MARKLESS_TEST_DEMO_IO_SUPPORT_H

#include <io/read.h>
#include <io/text.h>

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <ostream>
#include <random>
#include <string>
#include <vector>

namespace markless::io {

inline std::ostream& operator<<(std::ostream& out, const Point& p) {
  return out << format_double(p.x) << ' ' << format_double(p.y);
}

inline void PrintTo(const Warning& warning, std::ostream* out) {
  *out << testing::PrintToString(warning.text);
}

/// The geometry of a layer in short: "P(0 0) L(0 0,1 1); A(0 0,1 0,0 1,0 0)", with a hole as H.
inline std::string sketch(const Layer& layer) {
  std::string text;
  const auto add = [&](const char* kind, const Path& path) {
    text.append(text.empty() ? "" : " ").append(kind);
    for (const Point& p : path) {
      text.append(&p == &path.front() ? "(" : ",").append(format_double(p.x) + ' ' + format_double(p.y));
    }
    text += ')';
  };
  for (const Feature& feature : layer.features) {
    if (!text.empty()) text += ';';
    if (!feature.points.empty()) add("P", feature.points);
    for (const Path& line : feature.lines) add("L", line);
    for (const Polygon& polygon : feature.polygons) {
      for (const Path& ring : polygon.rings) add(&ring == &polygon.rings.front() ? "A" : "H", ring);
    }
  }
  return text;
}

inline std::string sketch(std::string_view bytes, const std::string& source,
                          const Read_options& options = {}) {
  return sketch(parse_layer(bytes, source, options));
}

inline std::vector<std::size_t> numbers(const Layer& layer) {
  std::vector<std::size_t> result;
  result.reserve(layer.features.size());
  for (const Feature& feature : layer.features) result.push_back(feature.number);
  return result;
}

template <class Change>
void change(Layer& layer, std::size_t place, Change how) {
  layer.features.rewrite([&](std::size_t at, Feature& feature) {
    if (at == place) how(feature);
    return true;
  });
}

inline std::vector<std::string> field_names(const Layer& layer) {
  std::vector<std::string> names;
  names.reserve(layer.fields.size());
  for (const Field& field : layer.fields) names.push_back(field.name);
  return names;
}

inline Read_options with_layer(const std::string& name) {
  Read_options options;
  options.layer = name;
  return options;
}

inline testing::AssertionResult mentions(const std::string& message, const std::string& part) {
  if (message.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << message << "\" lacks \"" << part << '"';
}

template <class Message, std::enable_if_t<std::is_same_v<Message, Warning>, int> = 0>
testing::AssertionResult mentions(const Message& warning, const std::string& part) {
  return mentions(warning.text, part);
}

/// Whether `action` throws an `Input_error` whose message has `part`.
template <class Action>
testing::AssertionResult fails_with(const std::string& part, Action action) {
  try {
    action();
  } catch (const Input_error& error) {
    return mentions(error.what(), part);
  }
  return testing::AssertionFailure() << "no error; expected \"" << part << '"';
}

inline testing::AssertionResult refuses(std::string_view bytes, const std::string& source,
                                        const std::string& part, const Read_options& options = {}) {
  return fails_with(part, [&] { parse_layer(bytes, source, options); });
}

inline testing::AssertionResult refuses_file(const std::string& path, const std::string& part) {
  return fails_with(part, [&] { read_layer(path); });
}

inline std::string contents(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// Gives each test an empty folder.
class Folder_test : public testing::Test {
protected:
  Folder_test() { std::filesystem::create_directory(m_folder); }
  ~Folder_test() override { std::filesystem::remove_all(m_folder); }

  std::string path(const std::string& name) const { return (m_folder / name).string(); }

  std::string put(const std::string& name, std::string_view bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
  }

  std::ptrdiff_t file_count() const {
    return std::distance(std::filesystem::directory_iterator(m_folder), {});
  }

private:
  std::filesystem::path m_folder =
      std::filesystem::temp_directory_path() / ("markless-io-" + std::to_string(std::random_device()()));
};

}  // namespace markless::io

#endif  // MARKLESS_TEST_DEMO_IO_SUPPORT_H
