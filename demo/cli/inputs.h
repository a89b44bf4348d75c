// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_INPUTS_H
#define MARKLESS_CLI_INPUTS_H

// Reading the inputs of a job, and what there is to say of them.

#include <cli/job.h>

#include <string>
#include <utility>
#include <vector>

namespace markless::cli {

/// Which of a job's inputs is meant, from 0, and how many it has. `--layer` goes by this.
struct Input_place {
  std::size_t index = 0, count = 1;
};

/// Reads a file, checks its polygons and prints the warnings.
io::Layer read_input(const std::string& path, const Common_options& options, Input_place place = {});

/// The same without a word on invalid polygons, even with `--strict`.
io::Layer read_unchecked_input(const std::string& path, const Common_options& options);

/// Checks the output, reads two files, and compares them.
std::pair<io::Layer, io::Layer> read_inputs(const std::string& first, const std::string& second,
                                            const Common_options& options, bool should_meet = true);

/// For the two inputs of a job. Warns if their coordinate systems differ, or if they `should_meet` and their
/// extents do not. Throws `Input_error` if an option names a field that neither has.
void compare_inputs(const io::Layer& a, const io::Layer& b, const Common_options& options,
                    bool should_meet = true);

/// Whether a job is to open this input as a packed map. If so, it refuses `--compare`, and warns of the
/// options that have no effect on it.
bool is_packed_input(const std::string& path, const Common_options& options);

/// Warns if the input is in longitude and latitude. `distance` is a flag, or a measure of the result.
void warn_of_degrees(const io::Layer& input, const std::string& distance);

/// For a job that reads only polygons.
void warn_of_points_and_lines(const io::Layer& input);

/// For a layer to clip by. Throws `Input_error` if it has no polygons, and warns of anything else in it.
void check_mask(const io::Layer& mask);

/// The place of a field, as `io::Layer::find_field` gives it. Throws `Input_error`, and lists the fields, if
/// there is none.
std::size_t find_field(const std::string& name, const io::Layer& layer);

/// The same for several names. A field that is named twice comes once.
std::vector<std::size_t> find_fields(const std::vector<std::string>& names, const io::Layer& layer);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_INPUTS_H
