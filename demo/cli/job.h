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
  bool strict = false;
  /// `--fill union`.
  bool fills = false;
  bool all_warnings = false;
  bool json = false;
  bool compare = false;
  std::optional<std::string> output;
  std::optional<map::Grid> grid;

  /// `-o` names a file, and no picture.
  bool writes_geometry() const;
};

/// Throws `Usage_error` if writing `output` would replace an input.
void check_not_an_input(const std::string& output, const std::vector<std::string>& inputs);

/// Refuses an output file of an unknown format, or one that is an input, before any work is done. It also
/// refuses standard input as more than one of the inputs.
void check_output(const Common_options& options, const std::vector<std::string>& inputs);

/// Reads a file, checks its polygons and prints the warnings.
io::Layer read_input(const std::string& path, const Common_options& options);

/// The same without a word on invalid polygons, even with `--strict`.
io::Layer read_unchecked_input(const std::string& path, const Common_options& options);

/// Reads two files, of which at most one is standard input. Warns if their coordinate systems differ.
std::pair<io::Layer, io::Layer> read_inputs(const std::string& first, const std::string& second,
                                            const Common_options& options);

void warn_of_different_systems(const io::Layer& a, const io::Layer& b);

/// Whether a job is to open this input as a packed map. If so, it refuses `--compare`, and warns that
/// `--fill` has no effect.
bool is_packed_input(const std::string& path, const Common_options& options);

/// Prints to standard error. Of warnings that differ only in their numbers and in what they have in brackets
/// or quotes, it prints the first few and counts the rest, unless `prints_all`.
void print_warnings(const std::vector<std::string>& warnings, bool prints_all = false);

/// For a job that reads only polygons.
void warn_of_points_and_lines(const io::Layer& input);

/// For a layer to clip by. Throws `Input_error` if it has no polygons, and warns of anything else in it.
void check_mask(const io::Layer& mask);

/// The place of a field. A name in another letter case will do if there is no other. Throws `Input_error`,
/// and lists the fields, if there is none.
std::size_t find_field(const std::string& name, const io::Layer& layer);

/// The same for several names. A field that is named twice comes once.
std::vector<std::size_t> find_fields(const std::vector<std::string>& names, const io::Layer& layer);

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
