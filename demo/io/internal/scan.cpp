// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/scan.h>

#include <io/text.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <limits>
#include <locale>
#include <sstream>

namespace markless::io::internal {

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string_view trim_slowly(std::string_view text) {
  constexpr std::string_view no_break = "\u00A0";
  while (!text.empty()) {
    if (is_space(text.front())) {
      text.remove_prefix(1);
    } else if (is_space(text.back())) {
      text.remove_suffix(1);
    } else if (starts_with(text, no_break)) {
      text.remove_prefix(no_break.size());
    } else if (text.size() > no_break.size() && text.substr(text.size() - no_break.size()) == no_break) {
      text.remove_suffix(no_break.size());
    } else {
      break;
    }
  }
  return text;
}

std::string_view take_word(std::string_view& line) {
  line = trim(line);
  const auto size = static_cast<std::size_t>(std::find_if(line.begin(), line.end(), is_space) - line.begin());
  const std::string_view word = line.substr(0, size);
  line.remove_prefix(size);
  return word;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::string extension(const std::string& path) {
  return lower(std::filesystem::path(path).extension().string()).erase(0, 1);
}

std::string content_extension(const std::string& source) {
  return extension(extension(source) == "gz" ? source.substr(0, source.size() - 3) : source);
}

std::optional<double> parse_double(std::string_view text) {
  if (starts_with(text, "+") && !starts_with(text, "+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  if (error == std::errc::result_out_of_range) {
    // from_chars reports underflow and overflow alike; a stream rounds the one and fails on the other.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    if (!(stream >> value)) value *= std::numeric_limits<double>::infinity();
  }
  return value;
}

std::optional<std::size_t> parse_count(std::string_view text) {
  std::size_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return count;
}

std::string in_quotes(std::string_view text) { return '"' + printable(text) + '"'; }

std::string name_list(const std::vector<std::string>& names) {
  constexpr std::size_t most = 20;
  std::string list;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i) {
    list.append(i == 0 ? "" : ", ").append(in_quotes(names[i]));
  }
  return names.size() > most ? list + ", ..." : list;
}

std::string line_label(std::size_t line) { return "line " + std::to_string(line); }

std::string line_place(const std::string& source, std::size_t line) {
  return source + ": " + line_label(line);
}

std::size_t line_at(std::string_view text, std::size_t offset) {
  // Sums that fit in a byte let the compiler compare many bytes at once.
  constexpr std::size_t block = 192;
  std::size_t line = 1;
  for (text = text.substr(0, offset); !text.empty(); text.remove_prefix(std::min(block, text.size()))) {
    unsigned char feeds = 0;
    for (const char c : text.substr(0, block)) feeds += c == '\n' ? 1 : 0;
    line += feeds;
  }
  return line;
}

}  // namespace markless::io::internal
