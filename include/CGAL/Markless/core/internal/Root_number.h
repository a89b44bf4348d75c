// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_ROOT_NUMBER_H
#define CGAL_MARKLESS_CORE_INTERNAL_ROOT_NUMBER_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>

#include <CGAL/Interval_nt.h>
#include <CGAL/number_type_basic.h>

#include <boost/operators.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <utility>

namespace CGAL::Markless::internal {

/// An exact real number: what sums, products, quotients and square roots make of lazy rationals. It is a
/// number type of CGAL.
///
/// An irrational one is held as its formula. Intervals of doubles settle most signs. Then the formula is
/// evaluated with twice as many digits each time, until its sign shows or it is nearer to zero than such a
/// formula can be without being zero. CORE does the same, but in CGAL 5.5 its square root can run forever on
/// points that are an ulp apart.
///
/// `Base` is the lazy type. Copies share what they have computed, so they belong to one thread.
template <class Base>
class Root_number : boost::ordered_field_operators<Root_number<Base>> {
  using Rational = typename Base::ET;
  using Integer = typename Fraction_traits<Rational>::Numerator_type;

public:
  Root_number() = default;
  Root_number(Base value) : rational_(std::move(value)) {}
  Root_number(int value) : rational_(value) {}
  Root_number(double value) : rational_(value) {}

  Root_number& operator+=(const Root_number& b) {
    return *this = is_rational() && b.is_rational() ? rational_ + b.rational_
                                                    : Root_number('+', *this, b, rough() + b.rough());
  }
  Root_number& operator-=(const Root_number& b) {
    return *this = is_rational() && b.is_rational() ? rational_ - b.rational_
                                                    : Root_number('-', *this, b, rough() - b.rough());
  }
  Root_number& operator*=(const Root_number& b) {
    return *this = is_rational() && b.is_rational() ? rational_ * b.rational_
                                                    : Root_number('*', *this, b, rough() * b.rough());
  }
  Root_number& operator/=(const Root_number& b) {
    if (b.sign() == ZERO) throw Error("a division by zero");
    return *this = is_rational() && b.is_rational() ? rational_ / b.rational_
                                                    : Root_number('/', *this, b, rough() / b.rough());
  }
  Root_number operator-() const { return Root_number(0) - *this; }
  Root_number operator+() const { return *this; }
  friend bool operator==(const Root_number& a, const Root_number& b) { return a.compare(b) == EQUAL; }
  friend bool operator<(const Root_number& a, const Root_number& b) { return a.compare(b) == SMALLER; }

  /// Each root that is rational saves half of the digits that a zero needs.
  Root_number sqrt() const {
    if (sign() != POSITIVE) return 0;
    if (is_rational()) {
      const auto [numerator, denominator] = fraction_of(rational_.exact());
      const Integer square = numerator * denominator, root = CGAL::sqrt(square);
      if (root * root == square) return Base(Rational(Rational(root) / Rational(denominator)));
    }
    return {'r', *this, 0, CGAL::sqrt(rough())};
  }

  Comparison_result compare(const Root_number& b) const {
    return is_rational() && b.is_rational() ? CGAL::compare(rational_, b.rational_) : (*this - b).sign();
  }

  Sign sign() const {
    if (is_rational()) return CGAL::sign(rational_);
    if (const Uncertain<Sign> quick = CGAL::sign(rough()); is_certain(quick)) return get_certain(quick);
    std::optional<double> least_bits;
    for (Precision precision;; precision.refine()) {
      const std::optional<Digits> d = digits(precision);
      if (!d) continue;
      if (d->low > 0 || d->high < 0) return CGAL::sign(d->low);
      if (!least_bits) least_bits = bits_to_zero();
      if (precision.bits - bits_of(d->high - d->low) > *least_bits) return ZERO;
    }
  }

  Interval_nt<> rough() const {
    return is_rational() ? Interval_nt<>(CGAL::to_interval(rational_)) : formula_->rough;
  }

  /// A rational number that is off by at most `error`, which is positive: a double if that will do.
  Base approximation(const Base& error) const {
    const Base close = is_rational() ? rational_ : within(Base(error * 0x1p-60));
    const double nearest = nearest_double(close.exact());
    return std::isfinite(nearest) && 2 * CGAL::abs(close - nearest) <= error ? Base(nearest) : close;
  }

  /// Good to some nine digits, unless it is very near to zero.
  double estimate() const {
    const Interval_nt<> bounds = rough();
    return bounds.sup() - bounds.inf() < 0x1p-30 * std::fabs(bounds.inf())
               ? bounds.inf()
               : close_double(within(0x1p-80).exact());
  }

private:
  struct Precision {
    void refine() {
      scale *= scale;
      bits *= 2;
    }
    Integer scale = Integer(0x1p128);
    double bits = 128;
  };
  /// Bounds, times the scale.
  using Digits = Bounds<Integer>;

  struct Formula {
    char operation;
    Root_number a, b;
    Interval_nt<> rough;
    /// Of the last evaluation.
    double bits = 0;
    std::optional<Digits> digits = {};
  };

  Root_number(char operation, const Root_number& a, const Root_number& b, const Interval_nt<>& bounds)
      : formula_(std::make_shared<Formula>(Formula{operation, a, b, bounds})) {}

  bool is_rational() const { return formula_ == nullptr; }

  Base within(const Base& error) const {
    for (Precision precision; !is_rational(); precision.refine()) {
      const std::optional<Digits> d = digits(precision);
      const Rational scale(precision.scale);
      if (d && Rational(Integer(d->high - d->low)) <= error.exact() * scale)
        return Base(d->low <= 0 && d->high >= 0 ? Rational(0) : Rational(Rational(d->low) / scale));
    }
    return rational_;
  }

  /// Nothing if a divisor is still too near to zero. Every quotient and root of integers is off by less than
  /// one.
  std::optional<Digits> digits(const Precision& p) const {
    if (is_rational()) {
      const auto [numerator, denominator] = fraction_of(rational_.exact());
      const Integer quotient = numerator * p.scale / denominator;
      return Digits{quotient - 1, quotient + 1};
    }
    Formula& f = *formula_;
    if (std::exchange(f.bits, p.bits) == p.bits) return f.digits;
    const std::optional<Digits> a = f.a.digits(p), b = f.b.digits(p);
    if (!a || !b || (f.operation == '/' && b->low <= 0 && b->high >= 0)) return f.digits = std::nullopt;
    if (f.operation == '+') return f.digits = Digits{a->low + b->low, a->high + b->high};
    if (f.operation == '-') return f.digits = Digits{a->low - b->high, a->high - b->low};
    if (f.operation == 'r')
      return f.digits = Digits{a->low > 0 ? Integer(CGAL::sqrt(Integer(a->low * p.scale))) : Integer(0),
                               CGAL::sqrt(Integer(a->high * p.scale)) + 1};
    const auto of = [&](const Integer& x, const Integer& y) -> Integer {
      return f.operation == '*' ? Integer(x * y / p.scale) : Integer(x * p.scale / y);
    };
    const auto [low, high] =
        std::minmax({of(a->low, b->low), of(a->low, b->high), of(a->high, b->low), of(a->high, b->high)});
    return f.digits = Digits{low - 1, high + 1};
  }

  /// At least its logarithm, and at least zero.
  static double bits_of(const Integer& x) {
    const Integer rest = CGAL::abs(x);
    if (rest < Integer(0x1p900)) return std::log2(CGAL::to_double(rest) + 2) + 0x1p-20;
    Precision p;
    while (p.scale * p.scale <= rest) p.refine();
    return p.bits + bits_of(rest / p.scale + 1);
  }

  /// The bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt. The number is a quotient of two algebraic
  /// integers of degree D = 2^roots, whose conjugates are at most u and l. Unless it is zero, it is at least
  /// 1 / (u^(D - 1) l).
  double bits_to_zero() const {
    Sizes sizes;
    const auto [u, l] = sizes.of(*this);
    return (std::ldexp(1.0, sizes.roots) - 1) * u + l;
  }

  struct Sizes {
    /// The logarithms of u and l.
    std::pair<double, double> of(const Root_number& x) {
      if (x.is_rational()) {
        const auto [numerator, denominator] = fraction_of(x.rational_.exact());
        return {bits_of(numerator), bits_of(denominator)};
      }
      const Formula& f = *x.formula_;
      if (const auto seen = known.find(&f); seen != known.end()) return seen->second;
      const auto [u, l] = of(f.a);
      const auto [v, m] = of(f.b);
      if (f.operation == '*') return known[&f] = {u + v, l + m};
      if (f.operation == '/') return known[&f] = {u + m, l + v};
      if (f.operation != 'r') return known[&f] = {std::max(u + m, l + v) + 1, l + m};
      if (!f.a.is_rational() || radicands.insert(f.a.rational_.exact()).second) ++roots;
      return known[&f] = {(u + l) / 2, l};
    }

    std::map<const Formula*, std::pair<double, double>> known;
    std::set<Rational> radicands;
    int roots = 0;
  };

  Base rational_;
  std::shared_ptr<Formula> formula_;
};

}  // namespace CGAL::Markless::internal

template <class Base>
class CGAL::Algebraic_structure_traits<CGAL::Markless::internal::Root_number<Base>>
    : public Algebraic_structure_traits_base<Markless::internal::Root_number<Base>, Field_with_sqrt_tag> {
public:
  using Type = Markless::internal::Root_number<Base>;
  using Is_exact = Tag_true;
  using Is_numerical_sensitive = Tag_false;

  struct Sqrt : cpp98::unary_function<Type, Type> {
    Type operator()(const Type& x) const { return x.sqrt(); }
  };
};

template <class Base>
class CGAL::Real_embeddable_traits<CGAL::Markless::internal::Root_number<Base>>
    : public INTERN_RET::Real_embeddable_traits_base<Markless::internal::Root_number<Base>, Tag_true> {
public:
  using Type = Markless::internal::Root_number<Base>;

  struct Sgn : cpp98::unary_function<Type, Sign> {
    Sign operator()(const Type& x) const { return x.sign(); }
  };
  struct Compare : cpp98::binary_function<Type, Type, Comparison_result> {
    Comparison_result operator()(const Type& a, const Type& b) const { return a.compare(b); }
  };
};

#endif  // CGAL_MARKLESS_CORE_INTERNAL_ROOT_NUMBER_H
