// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/shapes_report.h>
#include <io/error.h>
#include <io/text.h>
#include <picture/result_picture.h>

namespace markless::cli {

void check_shape_options(const Common_options& options) {
  if (options.compare && options.fills) throw io::Usage_error("--compare does not go with --fill union");
}

void warn_of_dropped(const map::Shapes_result& result, const io::Layer& input, const Common_options& options,
                     const std::string& cause) {
  io::Warnings warnings;
  for (const std::size_t place : result.dropped)
    warnings.emplace_back(
        input.source + ": " + input.features.label(place) + ": " + cause + ", so it is left out",
        "dropped feature");
  print_warnings(warnings, options.all_warnings);
}

void report_shapes(const map::Shapes_result& result, bool has_length,
                   const std::vector<const io::Layer*>& inputs, const Common_options& options,
                   const std::function<map::Shapes_result()>& again,
                   const std::function<map::Measures()>& cgal) {
  const std::string& source = inputs.front()->source;
  Report report(options);
  report.json = {{"features", result.features},
                 {"polygons", result.polygons},
                 {"area", finite_measure(result.area, source, "area")}};
  std::string summary = counted(result.features, "feature", "features") + ", " +
                        counted(result.polygons, "polygon", "polygons") + ", area " +
                        io::format_double(result.area);
  if (has_length) {
    report.json["length"] = finite_measure(result.length, source, "length");
    summary += ", length " + io::format_double(result.length);
  }
  if (result.vertices) {
    report.json["vertices"] = *result.vertices;
    summary += ", " + counted(*result.vertices, "vertex", "vertices");
  }
  report.json["dropped"] = result.dropped.size();
  report.text = summary + '\n';
  if (!result.dropped.empty())
    report.text += "Nothing is left of " + counted(result.dropped.size(), "feature", "features") + '\n';
  const auto ours = [&]() -> map::Measures {
    const map::Shapes_result same = again();
    return {same.area, has_length ? same.length : 0};
  };
  report.compare<map::Measures>(ours, cgal);
  report.write([&]() -> std::string { return picture::features_svg(result.layer, inputs, summary); },
               [&]() -> io::Layer { return result.layer; });
  report.print(inputs);
}

}  // namespace markless::cli
