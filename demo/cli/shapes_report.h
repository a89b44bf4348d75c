// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_SHAPES_REPORT_H
#define MARKLESS_CLI_SHAPES_REPORT_H

// What the jobs have in common whose result is a `Shapes_result`.

#include <cli/Report.h>
#include <cli/job.h>
#include <map/cgal_shape_peers.h>
#include <map/shape_jobs.h>

#include <functional>
#include <vector>

namespace markless::cli {

/// Refuses the flags that do not go together, before any work is done.
void check_shape_options(const Common_options& options);

/// Names the features of which nothing is left.
void warn_of_dropped(const map::Shapes_result& result, const io::Layer& input, const Common_options& options,
                     const std::string& cause = "its polygons have no area");

/// Compares, writes and prints. The summary has the length of the lines if `has_length`. The last two
/// arguments are called only for `--compare`.
void report_shapes(const map::Shapes_result& result, bool has_length,
                   const std::vector<const io::Layer*>& inputs, const Common_options& options,
                   const std::function<map::Shapes_result()>& again,
                   const std::function<map::Measures()>& cgal);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_SHAPES_REPORT_H
