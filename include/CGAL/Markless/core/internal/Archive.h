// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ARCHIVE_H
#define CGAL_MARKLESS_CORE_INTERNAL_ARCHIVE_H

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/IO/io.h>
#include <CGAL/Point_2.h>
#include <boost/algorithm/hex.hpp>
#include <charconv>
#include <istream>
#include <iterator>
#include <locale>
#include <sstream>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Markless::internal {

/// Thrown while a stream is read, and turned into its `failbit`.
struct Bad_stream {};

inline void require_of_stream(bool condition) {
  if (!condition) throw Bad_stream();
}

/// A record that consists of indices alone.
template <class Record>
using Words_of =
    std::enable_if_t<std::has_unique_object_representations_v<Record> && alignof(Record) == alignof(Index),
                     std::array<Index, sizeof(Record) / sizeof(Index)>>;

/// The first line of a structure in a stream. It is text in both modes.
template <class Point>
std::string stream_heading(std::ios& stream, const std::string& name) {
  return "Markless " + name + " 1 " + (fits_doubles<Point>() ? "doubles " : "rationals ") +
         (IO::is_binary(stream) ? "binary" : "ascii");
}

/// Writes values so that `Archive_reader` gets them back exactly, whatever the stream's precision, flags and
/// locale. In binary mode an index has four bytes and a double eight, with the lowest first.
class Archive_writer {
public:
  explicit Archive_writer(std::ostream& stream) : stream_(stream), is_binary_(IO::is_binary(stream)) {
    text_.imbue(std::locale::classic());
    text_.precision(std::numeric_limits<double>::max_digits10);
  }

  void heading(const std::string& line) { put(line + '\n'); }

  void operator()(Index index) {
    is_binary_ ? put_bytes(index, sizeof index) : put(std::to_string(index) + ' ');
  }

  template <class Record, class Words = Words_of<Record>,
            std::enable_if_t<std::is_class_v<Record>, bool> = true>
  void operator()(const Record& record) {
    Words words{};
    std::memcpy(words.data(), &record, sizeof record);
    for (const Index word : words) (*this)(word);
  }

  template <class Kernel>
  void operator()(const Point_2<Kernel>& p) {
    if constexpr (fits_doubles<Point_2<Kernel>>()) {
      put_double(p.x());
      put_double(p.y());
    } else {
      rationals(exact_coordinates(p));
    }
  }

  template <class Number>
  void rationals(const Xy<Number>& p) {
    static_assert(Fraction_traits<Number>::Is_fraction::value,
                  "Only doubles and rationals can be written exactly.");
    for (const Number* x : {&p.x, &p.y}) put(text_of(*x) + ' ');
  }

  template <class Value, class Transfer>
  void list(const std::vector<Value>& values, const Transfer& transfer) {
    (*this)(to_index(values.size(), "values"));
    end_line();
    for (const Value& value : values) {
      transfer(value);
      end_line();
    }
  }

  template <class Value>
  void operator()(const std::vector<Value>& values) {
    list(values, [this](const Value& value) -> void { (*this)(value); });
  }

  /// In hexadecimal, unless the stream is binary.
  void bytes(std::string_view all) {
    (*this)(static_cast<Index>(std::uint64_t{all.size()} >> 32));
    (*this)(static_cast<Index>(all.size()));
    if (is_binary_) return put(all);
    for (std::string line; !all.empty(); all.remove_prefix(line.size() / 2)) {
      line = '\n';
      const std::string_view part = all.substr(0, 32);
      boost::algorithm::hex(part.begin(), part.end(), std::back_inserter(line));
      put(line);
    }
    end_line();
  }

  void end_line() { put(is_binary_ ? "" : "\n"); }

private:
  void put(std::string_view text) { stream_.write(text.data(), static_cast<std::streamsize>(text.size())); }

  void put_bytes(std::uint64_t bits, std::size_t count) {
    std::array<char, 8> bytes{};
    for (std::size_t i = 0; i < count; ++i) bytes[i] = static_cast<char>(bits >> 8 * i & 255);
    put({bytes.data(), count});
  }

  void put_double(double x) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    is_binary_ ? put_bytes(bits, sizeof bits) : put(text_of(x) + ' ');
  }

  template <class Number>
  std::string text_of(const Number& x) {
    text_.str({});
    text_ << x;
    return text_.str();
  }

  std::ostream& stream_;
  bool is_binary_;
  std::ostringstream text_;
};

/// Has the members of `Archive_writer`, so one function can describe a structure to both. It throws
/// `Bad_stream`, and trusts no count before it has read what is counted.
class Archive_reader {
public:
  explicit Archive_reader(std::istream& stream) : stream_(stream), is_binary_(IO::is_binary(stream)) {
    text_.imbue(std::locale::classic());
  }

  void heading(const std::string& line) {
    stream_ >> std::ws;
    require_of_stream(take(line.size()) == line);
    if (!is_binary_ && stream_.peek() == '\r') stream_.ignore();
    require_of_stream(take(1) == "\n");
  }

  void operator()(Index& index) {
    if (is_binary_) {
      index = static_cast<Index>(take_bytes(sizeof index));
    } else {
      const std::string word = take_word();
      const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), index);
      require_of_stream(error == std::errc() && end == word.data() + word.size());
    }
  }

  template <class Record, class Words = Words_of<Record>,
            std::enable_if_t<std::is_class_v<Record>, bool> = true>
  void operator()(Record& record) {
    Words words{};
    for (Index& word : words) (*this)(word);
    std::memcpy(static_cast<void*>(&record), words.data(), sizeof record);
  }

  template <class Kernel>
  void operator()(Point_2<Kernel>& p) {
    using Point = Point_2<Kernel>;
    if constexpr (fits_doubles<Point>()) {
      const Coordinate_of<Point> x = take_coordinate<Coordinate_of<Point>>();
      p = Point(x, take_coordinate<Coordinate_of<Point>>());
    } else {
      Xy<typename Exact_field<Point>::type> exact{};
      rationals(exact);
      p = point_from<Point>(exact);
    }
  }

  template <class Number>
  void rationals(Xy<Number>& p) {
    for (Number* x : {&p.x, &p.y}) {
      const std::string word = take_word();
      const std::size_t slash = word.find('/');
      const Number denominator =
          slash == std::string::npos ? Number(1) : integer<Number>(word.substr(slash + 1));
      require_of_stream(denominator > 0);
      *x = integer<Number>(word.substr(0, slash)) / denominator;
    }
  }

  template <class Value, class Transfer>
  void list(std::vector<Value>& values, const Transfer& transfer) {
    Index count = 0;
    (*this)(count);
    require_of_stream(count < no_index / 8);
    for (values.clear(); values.size() < count;) transfer(values.emplace_back());
  }

  template <class Value>
  void operator()(std::vector<Value>& values) {
    list(values, [this](Value& value) -> void { (*this)(value); });
  }

  void bytes(std::string& all) {
    Index high = 0, low = 0;
    (*this)(high);
    (*this)(low);
    for (const std::uint64_t size = std::uint64_t{high} << 32 | low; all.size() < size;) {
      if (is_binary_) {
        all += take(static_cast<std::size_t>(std::min<std::uint64_t>(size - all.size(), 1 << 16)));
      } else {
        const std::string word = take_word();
        require_of_stream(word.size() % 2 == 0 &&
                          word.find_first_not_of("0123456789ABCDEF") == std::string::npos);
        boost::algorithm::unhex(word, std::back_inserter(all));
      }
    }
  }

  static void end_line() {}

private:
  std::string take(std::size_t count) {
    std::string text(count, '\0');
    require_of_stream(!stream_.read(text.data(), static_cast<std::streamsize>(count)).fail());
    return text;
  }

  std::uint64_t take_bytes(std::size_t count) {
    std::uint64_t bits = 0;
    const std::string bytes = take(count);
    for (std::size_t i = 0; i < count; ++i)
      bits |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << 8 * i;
    return bits;
  }

  /// It also takes the blank after the word, since in binary mode the next byte may look like one.
  std::string take_word() {
    std::string word;
    stream_.width(0);
    require_of_stream(!(stream_ >> std::ws >> word).fail());
    take(1);
    return word;
  }

  template <class Number>
  Number parsed(const std::string& word) {
    Number x(0);
    text_.clear();
    text_.str(word + ' ');
    require_of_stream(!(text_ >> x).fail() && text_.peek() == ' ');
    return x;
  }

  template <class Number>
  Number integer(const std::string& word) {
    const std::size_t first = word.rfind('-', 0) == 0 ? 1 : 0;
    require_of_stream(word.size() > first &&
                      word.find_first_not_of("0123456789", first) == std::string::npos);
    return parsed<Number>(word);
  }

  template <class Number>
  Number take_coordinate() {
    double x = 0;
    if (is_binary_) {
      const std::uint64_t bits = take_bytes(sizeof x);
      std::memcpy(&x, &bits, sizeof x);
    } else {
      x = parsed<double>(take_word());
    }
    require_of_stream(x >= std::numeric_limits<Number>::lowest() && x <= std::numeric_limits<Number>::max() &&
                      static_cast<Number>(x) == x);
    return static_cast<Number>(x);
  }

  std::istream& stream_;
  bool is_binary_;
  std::istringstream text_;
};

/// Calls `read(archive)`, which changes nothing until all is read and checked, and sets the stream's
/// `failbit` if that throws `Bad_stream`.
template <class Read>
std::istream& read_archive(std::istream& stream, const Read& read) {
  try {
    Archive_reader archive(stream);
    read(archive);
  } catch (const Bad_stream&) {
    stream.setstate(std::ios::failbit);
  }
  return stream;
}

/// Whether each number is below the bound.
inline bool are_below(const std::vector<Index>& numbers, std::size_t bound) {
  return std::all_of(numbers.begin(), numbers.end(),
                     [bound](Index number) -> bool { return number < bound; });
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ARCHIVE_H
