// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_ERRORS_H
#define CGAL_MARKLESS_CORE_ERRORS_H

#include <CGAL/Markless/core/internal/floating_point.h>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The base of everything that Markless throws on bad input, in release builds too.
class Error : public std::runtime_error {
public:
  /// Makes an error from its message and the indices of the offending elements.
  explicit Error(const std::string& message, std::vector<std::size_t> indices = {})
      : std::runtime_error(message), indices_(std::move(indices)) {}

  /// Returns the offending elements, by their indices in the caller's input. The message says what kind of
  /// element they are. The list is empty if the fault belongs to no single element.
  const std::vector<std::size_t>& indices() const noexcept { return indices_; }

private:
  std::vector<std::size_t> indices_;
};

/// A coordinate is infinite or not a number.
class Non_finite_error : public Error {
public:
  using Error::Error;
};

/// The input breaks a precondition.
class Invalid_input_error : public Error {
public:
  using Error::Error;
};

/// A file cannot be opened, read or written.
class File_error : public Error {
public:
  using Error::Error;
};

/// A file or a token is foreign, truncated, damaged, or from a later release.
class Format_error : public Error {
public:
  using Error::Error;
};

/// The input has more elements than the index type can number.
class Size_error : public Error {
public:
  using Error::Error;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_ERRORS_H
