// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_JOB_H
#define MARKLESS_CLI_JOB_H

// What the jobs of the command have in common.

#include <io/layer.h>
#include <io/read.h>
#include <map/Grid.h>
#include <map/Map.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace markless::cli {

struct Common_options {
  io::Read_options read;
  /// Each `--layer`, in order.
  std::vector<std::string> layers;
  bool strict = false;
  /// `--fill union`.
  bool fills = false;
  bool all_warnings = false;
  bool json = false;
  bool compare = false;
  std::optional<std::string> output;
  std::optional<map::Grid> grid;
  /// The field of the result by which a picture is coloured.
  std::optional<std::string> color;

  /// `-o` needs the features of the result: for a map, or for a picture of one of their fields.
  bool writes_geometry() const;
};

/// Throws `Usage_error` if writing `output` would replace an input.
void check_not_an_input(const std::string& output, const std::vector<std::string>& inputs);

/// Refuses an output file of an unknown format, or one that is an input, before any work is done. It also
/// refuses standard input as more than one of the inputs.
void check_output(const Common_options& options, const std::vector<std::string>& inputs);

/// Prints to standard error. Of the warnings of one kind, it prints the first few and counts the rest, unless
/// `prints_all`.
void print_warnings(const io::Warnings& warnings, bool prints_all = false);
void print_warning(const std::string& text);

/// A number of the command line as the nearest double. Throws `Usage_error` unless it is finite.
double parse_coordinate(const std::string& text, const std::string& flag);

/// Two of them, from the place `first` on.
io::Point parse_point(const std::vector<std::string>& numbers, std::size_t first, const std::string& flag);

/// Any two opposite corners.
map::Window parse_window(const std::vector<std::string>& numbers, const std::string& flag);

/// A whole number from 1 to `most`, or else nothing; the second throws `Usage_error` then.
std::optional<std::uint64_t> count_from(std::string_view text, std::uint64_t most);
std::uint64_t parse_count(const std::string& text, const std::string& flag, std::uint64_t most);

/// How many threads divide and conquer gets; nothing if another method is wanted. Threads alone choose it.
std::optional<int> threads_to_merge(const std::string& method, std::optional<int> threads);

/// Throws `Input_error` if the measure has overflowed.
double finite_measure(double value, const std::string& source, const std::string& name);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_JOB_H
