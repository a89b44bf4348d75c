// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_INSTANCES_H
#define CGAL_MARKLESS_CORE_INTERNAL_INSTANCES_H

// These two mark what the project's own programs compile only once, for Epick and Epeck. For any other
// program they are nothing, and the library is headers alone. See "Compiling once" in doc/architecture.md.
//
// A marked member function is defined outside its class, since a compiler instantiates an inline one anyway.

#ifndef CGAL_MARKLESS_INSTANCE
/// Takes the name of a group, and a declaration as for an explicit instantiation.
#define CGAL_MARKLESS_INSTANCE(...) static_assert(true)
/// Takes a number of points, and a polynomial in them. It marks the slow stages of `exact_sign`.
#define CGAL_MARKLESS_SIGN_INSTANCES(...) static_assert(true)
#endif

#endif  // CGAL_MARKLESS_CORE_INTERNAL_INSTANCES_H
