// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOKEN_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOKEN_H

// The text of a stored position: "p1", then numbers in hexadecimal with a dot before each. The last is a
// check on the others.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Fingerprint.h>

#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Markless::internal {

inline constexpr std::string_view token_version = "p1";

template <std::size_t size>
std::uint32_t check_of(const std::array<std::uint64_t, size>& fields) {
  Fingerprint check;
  for (const std::uint64_t field : fields) check.add(field);
  return check.value();
}

template <std::size_t size>
std::string write_token(const std::array<std::uint64_t, size>& fields) {
  std::string token(token_version);
  const auto append = [&token](std::uint64_t number) -> void {
    std::array<char, 17> text = {'.'};
    token.append(text.data(), std::to_chars(text.data() + 1, text.data() + text.size(), number, 16).ptr);
  };
  for (const std::uint64_t field : fields) append(field);
  append(check_of(fields));
  return token;
}

template <std::size_t size>
std::array<std::uint64_t, size> read_token(std::string_view token) {
  if (token.substr(0, token.find('.')) != token_version)
    throw Format_error("this is no token of a position, or one from a later release");
  token.remove_prefix(token_version.size());
  const auto require = [](bool is_whole) -> void {
    if (!is_whole) throw Format_error("the token is cut short or damaged");
  };
  const auto take = [&]() -> std::uint64_t {
    std::uint64_t number = 0;
    require(!token.empty() && token.front() == '.');
    const auto [end, error] = std::from_chars(token.data() + 1, token.data() + token.size(), number, 16);
    require(error == std::errc());
    token.remove_prefix(static_cast<std::size_t>(end - token.data()));
    return number;
  };
  std::array<std::uint64_t, size> fields{};
  for (std::uint64_t& field : fields) field = take();
  require(take() == check_of(fields) && token.empty());
  return fields;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOKEN_H
