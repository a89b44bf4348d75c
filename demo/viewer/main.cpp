// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Main_window.h>

#include <CGAL/Qt/resources.h>
#include <QAction>
#include <QApplication>

#include <clocale>
#include <cstdlib>
#include <iostream>

#include <string>

int main(int argc, char** argv) {
  const std::string first = argc > 1 ? argv[1] : "";
  if (argc > 2 || first.rfind('-', 0) == 0) {
    const bool asks = first == "--help" || first == "-h";
    (asks ? std::cout : std::cerr) << "usage: markless-viewer [FILE]\n";
    return asks ? 0 : 2;
  }
#ifdef __linux__
  // Qt would abort.
  if (!qEnvironmentVariableIsSet("DISPLAY") && !qEnvironmentVariableIsSet("WAYLAND_DISPLAY") &&
      !qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
    std::cerr << "markless: the viewer needs a display. Without one, the command draws its results with -o "
                 "FILE.svg.\n";
    return 1;
  }
#endif
  const QApplication application(argc, argv);
  // Qt has set the user's locale, and files have decimal points in all of them.
  std::setlocale(LC_NUMERIC, "C");
  CGAL_QT_INIT_RESOURCES;
  markless::viewer::Main_window window;
  window.show();
  if (first.empty()) {
    window.findChild<QAction*>("World map")->trigger();
  } else {
    window.load(first, false, "Lexicographic order");
  }
  // Cancelled work may still run, so nothing that it uses is destroyed.
  std::_Exit(QApplication::exec());
}
