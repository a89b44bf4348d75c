// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/flags.h>
#include <io/crs.h>
#include <io/error.h>
#include <io/write.h>

#include <CLI/CLI.hpp>

#include <utility>

namespace markless::cli {
namespace {

void add_system(CLI::App& job, const std::string& name, std::string& crs_wkt, const std::string& help) {
  const auto set = [name, &crs_wkt](const std::string& code) -> void {
    crs_wkt = io::named_crs(count_from(code, UINT32_MAX) ? "EPSG:" + code : code);
    if (crs_wkt.empty())
      throw io::Usage_error(name + " takes a coordinate system such as EPSG:25832; \"" + io::printable(code) +
                            "\" is unknown");
  };
  add_value(job, name, set, "CODE", help);
}

void add_selection(CLI::App& job, io::Selection& selection) {
  add_system(job, "--crs", selection.crs_wkt, "Reproject every input to this coordinate system");
  add_system(job, "--input-crs", selection.input_crs_wkt, "The coordinate system of an input that has none");
  const auto set_box = [&selection](const std::vector<std::string>& numbers) -> void {
    const map::Window box = parse_window(numbers, "--bbox");
    selection.box = {box.low.x, box.low.y, box.high.x, box.high.y};
  };
  job.add_option_function<std::vector<std::string>>(
         "--bbox", set_box, "Read only the features that meet the rectangle X0 Y0 X1 Y1")
      ->expected(4)
      ->allow_extra_args(false)
      ->type_name("NUMBER");
  const auto add_condition = [&selection](const std::string& text) -> void {
    const std::size_t sign = text.find('=');
    if (sign == 0 || sign == std::string::npos)
      throw io::Usage_error("--where takes FIELD=VALUE, not \"" + io::printable(text) + '"');
    selection.where.emplace_back(text.substr(0, sign), text.substr(sign + 1));
  };
  add_value(job, "--where", add_condition, "FIELD=VALUE", "Read only the features that have this value");
  job.get_option("--where")->trigger_on_parse();
}

}  // namespace

void add_input(CLI::App& job, const std::string& name, std::string& path, const std::string& help) {
  job.add_option(name, path, help)->required()->type_name("FILE");
}

void add_points_argument(CLI::App& job, std::string& path) {
  add_input(job, "POINTS", path, "Points or other geometry, or - for standard input");
}

void add_switch(CLI::App& job, const std::string& name, bool& is_given, const std::string& help) {
  job.add_flag(name, is_given, help);
}

void add_value(CLI::App& job, const std::string& name, const std::function<void(const std::string&)>& take,
               const std::string& type, const std::string& help) {
  job.add_option_function<std::string>(name, take, help)->type_name(type);
}

void add_text(CLI::App& job, const std::string& name, std::optional<std::string>& text,
              const std::string& type, const std::string& help) {
  add_value(
      job, name, [&text](const std::string& given) -> void { text = given; }, type, help);
}

void add_texts(CLI::App& job, const std::string& name, std::vector<std::string>& texts,
               const std::string& type, const std::string& help) {
  // As a function of each value, since CLI11 would split a value such as "[a,b]".
  job.add_option_function<std::string>(
         name, [&texts](const std::string& text) -> void { texts.push_back(text); }, help)
      ->trigger_on_parse()
      ->type_name(type);
}

void add_distance(CLI::App& job, const std::string& name, std::optional<double>& distance,
                  const std::string& help) {
  const auto set = [name, &distance](const std::string& text) -> void {
    distance = parse_coordinate(text, name);
    if (distance < 0) throw io::Usage_error(name + " must not be negative");
  };
  add_value(job, name, set, "NUMBER", help);
}

void add_choice(CLI::App& job, const std::string& name, std::string& chosen,
                const std::vector<std::string>& words, const std::string& help) {
  job.add_option(name, chosen, help)->check(CLI::IsMember(words));
}

void add_numbers(CLI::App& job, const std::string& name, std::vector<std::string>& numbers, int count,
                 const std::string& help) {
  job.add_option(name, numbers, help)->expected(count)->allow_extra_args(false)->type_name("NUMBER");
}

void add_threads(CLI::App& job, std::optional<int>& threads, const std::string& help) {
  const auto set = [&threads](const std::string& text) -> void {
    threads = static_cast<int>(parse_count(text, "--threads", 1024));
  };
  add_value(job, "--threads", set, "N", help);
}

void add_common_options(CLI::App& job, Common_options& options, const std::string& output_help) {
  add_text(job, "-o,--output", options.output, "FILE",
           output_help + " (" + io::layer_extensions + ", or - for GeoJSON on standard output)");
  add_value(
      job, "--grid", [&options](const std::string& size) -> void { options.grid.emplace(size); }, "SIZE",
      "Round the geometry that -o writes to multiples of this decimal number");
  add_text(job, "--color", options.color, "FIELD",
           "With -o FILE.svg, draw the result in colours by this one of its fields");
  job.add_flag("--all-warnings", options.all_warnings, "Print every warning, however often it repeats");
  job.add_flag("--json", options.json, "Print one JSON object and nothing else");
  job.add_flag("--compare", options.compare, "Also do the work the usual way in CGAL; check and time both");

  const std::string group = "Reading";
  const auto set_columns = [&options](const std::string& pair) -> void {
    const std::size_t comma = pair.find(',');
    if (comma == 0 || comma == std::string::npos || comma + 1 == pair.size() || comma != pair.rfind(','))
      throw io::Usage_error("--columns takes two names or numbers with a comma between them");
    options.read.x_column = pair.substr(0, comma);
    options.read.y_column = pair.substr(comma + 1);
  };
  job.add_flag("--strict", options.strict, "Refuse invalid polygons instead of warning")->group(group);
  job.add_option_function<std::string>(
         "--fill", [&options](const std::string& rule) -> void { options.fills = rule == "union"; },
         "Read invalid polygons by the even-odd rule (the default), or with their overlaps filled")
      ->check(CLI::IsMember(std::vector<std::string>{"even-odd", "union"}))
      ->group(group);
  job.add_option("--format", options.read.format, io::format_names)->type_name("NAME")->group(group);
  add_texts(job, "--layer", options.layers, "NAME",
            "The layer, sheet or archived file to read: of all inputs, or of each in turn");
  add_switch(job, "--all-layers", options.read.all_layers,
             "Read all the layers of an input as one map, unless --layer names one");
  add_texts(job, "--text", options.read.text_fields, "FIELD",
            "Keep this field as it is typed, even if it holds numbers");
  add_selection(job, options.read.selection);
  for (const char* name : {"--layer", "--all-layers", "--text", "--crs", "--input-crs", "--bbox", "--where"})
    job.get_option(name)->group(group);
  job.add_option_function<std::string>("--columns", set_columns,
                                       "A table's coordinate columns, by name or number")
      ->type_name("X,Y")
      ->group(group);
  job.add_option("--decimal", options.read.decimal, "A table's decimal mark")
      ->type_name("point|comma")
      ->group(group);
  job.add_option("--encoding", options.read.encoding, "The code page of text that is not Unicode")
      ->type_name("NAME")
      ->group(group);
}

void require_flag(CLI::App& job, const std::string& name) { job.get_option(name)->required(); }

void set_help(CLI::App& job, const std::string& name, const std::string& help) {
  job.get_option(name)->description(help);
}

void remove_flag(CLI::App& job, const std::string& name) { job.remove_option(job.get_option(name)); }

void allow_only_together(CLI::App& job, const std::string& name, const std::string& other) {
  job.get_option(name)->needs(job.get_option(other)->needs(name));
}

void forbid_together(CLI::App& job, const std::string& name, const std::string& other) {
  job.get_option(name)->excludes(other);
}

void set_action(CLI::App& job, std::function<void()> action) { job.callback(std::move(action)); }

}  // namespace markless::cli
