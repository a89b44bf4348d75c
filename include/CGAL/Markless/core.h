// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_H
#define CGAL_MARKLESS_CORE_H

#include <CGAL/Markless/core/errors.h>

#endif  // CGAL_MARKLESS_CORE_H
