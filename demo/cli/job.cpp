// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/job.h>
#include <io/error.h>
#include <io/text.h>
#include <io/write.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <map>

namespace markless::cli {

bool Common_options::writes_geometry() const {
  return output && (io::output_format(*output) != io::Output_format::svg || color);
}

void check_not_an_input(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code missing;
    if (std::filesystem::equivalent(input, output, missing))
      throw io::Usage_error(io::printable(output, 200) + " is the input; give the output another name");
  }
}

void check_output(const Common_options& options, const std::vector<std::string>& inputs) {
  if (std::count(inputs.begin(), inputs.end(), "-") > 1)
    throw io::Usage_error("only one of the two inputs can be standard input");
  const bool writes_geometry = options.writes_geometry();
  if (options.color && (!options.output || io::output_format(*options.output) != io::Output_format::svg))
    throw io::Usage_error("--color needs a picture: give -o FILE.svg");
  if (options.output) check_not_an_input(*options.output, inputs);
  if (options.grid && !writes_geometry)
    print_warning("--grid rounds only the geometry that -o writes, and none is written");
}

void print_warnings(const io::Warnings& warnings, bool prints_all) {
  constexpr std::size_t most_shown = 5;
  std::map<std::string, std::size_t> totals, seen;
  for (const io::Warning& warning : warnings) ++totals[warning.kind];
  for (const auto& [text, kind] : warnings) {
    const std::size_t shown = prints_all || kind.empty() ? totals[kind] : most_shown, count = ++seen[kind];
    if (count <= shown) std::cerr << "markless: warning: " << io::printable(text, text.size()) << '\n';
    if (count == shown && shown < totals[kind])
      std::cerr << "markless: " << totals[kind] - shown
                << " more warnings like that one; --all-warnings prints them\n";
  }
}

void print_warning(const std::string& text) { print_warnings({text}); }

double parse_coordinate(const std::string& text, const std::string& flag) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0' || !std::isfinite(value))
    throw io::Usage_error(flag + " takes finite numbers, not \"" + io::printable(text) + '"');
  return value;
}

io::Point parse_point(const std::vector<std::string>& numbers, std::size_t first, const std::string& flag) {
  return {parse_coordinate(numbers.at(first), flag), parse_coordinate(numbers.at(first + 1), flag)};
}

map::Window parse_window(const std::vector<std::string>& numbers, const std::string& flag) {
  const io::Point p = parse_point(numbers, 0, flag), q = parse_point(numbers, 2, flag);
  return {{std::min(p.x, q.x), std::min(p.y, q.y)}, {std::max(p.x, q.x), std::max(p.y, q.y)}};
}

std::optional<std::uint64_t> count_from(std::string_view text, std::uint64_t most) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size() || count == 0 || count > most)
    return std::nullopt;
  return count;
}

std::uint64_t parse_count(const std::string& text, const std::string& flag, std::uint64_t most) {
  if (const std::optional<std::uint64_t> count = count_from(text, most)) return *count;
  throw io::Usage_error(flag + " takes a whole number from 1 to " + std::to_string(most) + ", not \"" +
                        io::printable(text) + '"');
}

std::optional<int> threads_to_merge(const std::string& method, std::optional<int> threads) {
  if (method == "merge") return threads.value_or(1);
  if (threads && !method.empty()) throw io::Usage_error("--threads needs the method merge, not " + method);
  return threads;
}

double finite_measure(double value, const std::string& source, const std::string& name) {
  if (!std::isfinite(value)) throw io::Input_error(source + ": the " + name + " is too large for a double");
  return value;
}

}  // namespace markless::cli
