// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/Progress.h>
#include <cli/guarded_process.h>
#include <cli/kernel_flags.h>
#include <io/error.h>

#include <iomanip>
#include <sstream>

namespace markless::cli {
namespace {

const map::Arithmetic& arithmetic_of(const std::string& name) {
  return name == "double"     ? map::double_engine
         : name == "epeck"    ? map::epeck_engine
         : name == "rational" ? map::rational_engine
                              : map::epick_engine;
}

double time_with(const std::function<void(const map::Engine&)>& work, const map::Engine& engine) {
  const Progress progress("computing");
  return time_of([&]() -> void { work(engine); });
}

nlohmann::ordered_json json_row(const map::Predicate_row& row, bool is_plain) {
  nlohmann::ordered_json json = {
      {"name", row.name}, {"degree", row.degree}, {"calls", row.calls() + row.unfiltered}};
  if (is_plain) {
    json["wrong"] = row.wrong;
  } else {
    json["static_filter"] = row.by_static_filter;
    json["intervals"] = row.by_intervals;
    json["exact"] = row.by_exact_arithmetic;
    json["largest_operand_bits"] = row.largest_operand_bits;
  }
  return json;
}

/// The keys head the columns.
std::string table_of(const nlohmann::ordered_json& rows) {
  if (rows.empty()) return "No predicate was called.\n";
  std::ostringstream text;
  const auto line = [&text](const nlohmann::ordered_json& row, bool is_head) -> void {
    text << std::left << std::setw(22) << (is_head ? "predicate" : row["name"].get<std::string>())
         << std::right;
    for (const auto& cell : row.items()) {
      if (cell.key() != "name")
        text << ' ' << std::setw(std::max(11, static_cast<int>(cell.key().size()) + 1))
             << (is_head ? cell.key() : cell.value().dump());
    }
    text << '\n';
  };
  line(rows.front(), true);
  for (const nlohmann::ordered_json& row : rows) line(row, false);
  return text.str();
}

/// Returns the time of the plain doubles.
double try_plain_doubles(const std::string& source, Report& report,
                         const std::function<void(const map::Engine&)>& work,
                         const std::function<std::vector<std::size_t>()>& result) {
  const double exact_seconds = time_with(work, map::epick_engine(false));
  const std::vector<std::size_t> right = result();
  const std::string blame = source + ": plain doubles failed";
  // The guard's limits are not meant for the compiler, which this may call.
  const map::Engine& plain = map::double_engine(false);
  continue_in_guarded_process(1 + 20 * exact_seconds, blame);
  double seconds = 0;
  std::optional<std::string> error;
  try {
    seconds = time_with(work, plain);
  } catch (const std::exception& thrown) {
    error = thrown.what();
  }
  survived(60 + 2000 * exact_seconds);
  if (error)
    throw io::Input_error(blame, "the algorithm gave up (" + error->substr(0, error->find('\n')) + ')');
  const bool is_right = result() == right;
  report.append("correct", is_right, is_right ? "The result agrees with exact arithmetic.\n" : "");
  if (!is_right) report.fail(blame + ": the result is wrong");
  return seconds;
}

}  // namespace

void Kernel_flags::exclude(bool is_given, const std::string& other) const {
  if (is_given && are_given())
    throw io::Usage_error(std::string(kernel.empty() ? "--stats" : "--kernel") + " does not go with " +
                          other);
}

void add_kernel_flags(CLI::App& job, Kernel_flags& flags) {
  add_choice(job, "--kernel", flags.kernel, {"double", "epick", "epeck", "rational"},
             "The arithmetic: epick by default; double is not exact, and is checked");
  add_switch(job, "--stats", flags.stats, "Count the calls of each predicate, and how they were settled");
}

void run_with_kernel(const Kernel_flags& flags, const std::string& source, Report& report,
                     const std::function<void(const map::Engine&)>& work,
                     const std::function<std::vector<std::size_t>()>& result) {
  const std::string name = flags.kernel.empty() ? "epick" : flags.kernel;
  const map::Arithmetic& arithmetic = arithmetic_of(name);
  const bool is_plain = name == "double";
  const double seconds =
      is_plain ? try_plain_doubles(source, report, work, result) : time_with(work, arithmetic(false));
  std::ostringstream line;
  line << std::setprecision(3) << "With the kernel " << name << ": " << seconds << " s\n";
  report.append("kernel", name, "");
  report.append("seconds", seconds, line.str());
  if (!flags.stats) return;
  const map::Engine& counting = arithmetic(true);
  {
    const Progress progress("counting");
    work(counting);
  }
  nlohmann::ordered_json rows = nlohmann::ordered_json::array();
  for (const map::Predicate_row& row : counting.take_rows()) rows.push_back(json_row(row, is_plain));
  report.append("predicates", rows, table_of(rows));
}

}  // namespace markless::cli
