// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_DIALOGS_H
#define MARKLESS_VIEWER_DIALOGS_H

// None of these blocks. Each calls back if it is accepted.

#include <io/read.h>

#include <string>

class QWidget;

#include <functional>

namespace markless::viewer {

using On_path = std::function<void(const std::string&)>;

void show_message(QWidget* parent, const std::string& title, const std::string& message);
void ask_file_to_read(QWidget* parent, const On_path& on_path);
void ask_layer_to_write(QWidget* parent, const On_path& on_path);
void ask_picture_to_write(QWidget* parent, const On_path& on_path);

/// Changes them in place, so they must outlive the parent's dialogs.
void edit_read_options(QWidget* parent, io::Read_options& options);

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_DIALOGS_H
