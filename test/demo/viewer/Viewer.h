// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_VIEWER_VIEWER_H
#define MARKLESS_TEST_VIEWER_VIEWER_H

#include "../io/support.h"

#include <viewer/Main_window.h>

#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QElapsedTimer>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSlider>
#include <QSpinBox>
#include <QThread>
#include <QTreeWidget>
#include <QWindow>

namespace markless::viewer {

/// The real window, which gets its input as the window system would send it.
class Viewer : public io::Folder_test {
protected:
  static void SetUpTestSuite() {
    static int count = 1;
    static char name[] = "viewer_test";
    static char* arguments[] = {name, nullptr};
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    static const QApplication* const application = new QApplication(count, arguments);
    ASSERT_EQ(application->platformName().toStdString(), "xcb");
  }

  void SetUp() override {
    window = std::make_unique<Main_window>();
    canvas = static_cast<Canvas*>(child<QGraphicsView>("canvas"));
    window->show();
    activate();
  }

  void TearDown() override {
    EXPECT_EQ(message(), "");
    window = nullptr;
    wait_until([] { return Worker::running_threads() == 0; });
  }

  template <class Widget>
  Widget* child(const QString& name) const {
    return window->findChild<Widget*>(name);
  }

  static void wait_until(const std::function<bool()>& is_done) {
    QElapsedTimer clock;
    for (clock.start(); QApplication::processEvents(), !is_done(); QThread::msleep(1))
      ASSERT_LT(clock.elapsed(), 180'000);
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QApplication::processEvents();
  }

  void settle() const {
    wait_until([this] { return !window->is_busy(); });
  }

  /// There is no window manager to do it.
  void activate() const {
    wait_until([this] {
      return window->activateWindow(), window->isActiveWindow() && window->windowHandle()->isExposed();
    });
    canvas->setFocus();
  }

  void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {}) const {
    // Shortcuts need an active window, and a late event from the X server can take the focus from it.
    QApplication::sync();
    if (!window->isActiveWindow() && QApplication::activeModalWidget() == nullptr) activate();
    QTest::keyClick(window->windowHandle(), code, modifiers);
  }

  bool clicks_through(const std::vector<QAction*>& way) const {
    QTest::mouseClick(window->menuBar(), Qt::LeftButton, {},
                      window->menuBar()->actionGeometry(way.back()).center());
    for (std::size_t i = way.size() - 1; i > 0; --i) {
      QMenu* const menu = way[i]->menu();
      if (!QTest::qWaitFor([&] { return menu->isVisible(); }, 2000)) return false;
      QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(way[i - 1]).center());
    }
    return true;
  }

  void choose_without_waiting(const QString& entry) const {
    for (QAction* top : window->menuBar()->actions()) {
      const std::vector<QAction*> way = way_to(top, entry);
      if (way.empty()) continue;
      // On a busy machine, a late event from the X server can close a menu that has just opened.
      wait_until([&] { return clicks_through(way); });
      return;
    }
    FAIL() << "no menu has " << entry.toStdString();
  }

  void choose(const QString& entry) const {
    choose_without_waiting(entry);
    settle();
  }

  QPoint pixel(double x, double y) const {
    return canvas->viewport()->mapTo(window.get(), canvas->mapFromScene(x, y));
  }

  void move(const QPoint& to) const {
    QTest::mouseMove(window->windowHandle(), to);
    settle();
  }

  void click(const QPoint& at, Qt::MouseButton button = Qt::LeftButton) const {
    move(at);
    QTest::mouseClick(window->windowHandle(), button, {}, at);
    settle();
  }

  void drag(const QPoint& from, const QPoint& to, Qt::MouseButton button = Qt::LeftButton) const {
    move(from);
    QTest::mousePress(window->windowHandle(), button, {}, from);
    move((from + to) / 2);
    move(to);
    QTest::mouseRelease(window->windowHandle(), button, {}, to);
  }

  void drop(const QUrl& url) const {
    QMimeData data;
    data.setUrls({url});
    const QPoint at(300, 300);
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window->windowHandle(), &enter);
    QApplication::sendEvent(window->windowHandle(), &release);
    settle();
  }

  void drop_text(const std::string& text, const std::string& name = "a.wkt") const {
    drop(QUrl::fromLocalFile(QString::fromStdString(put(name, text))));
  }

  /// Picks a menu entry, and types into its dialog.
  void choose_file(const QString& entry, const std::string& file) const {
    choose(entry);
    QLineEdit* const name = window->findChild<QFileDialog*>()->findChild<QLineEdit*>();
    // Typing it would open the list of completions, which takes the keys.
    name->setText(QString::fromStdString(file));
    QTest::keyClick(name, Qt::Key_Enter);
    settle();
    if (window->findChild<QMessageBox*>() == nullptr) activate();
  }

  /// That of the open message box, which it closes.
  std::string message() const {
    QMessageBox* const box = window->findChild<QMessageBox*>();
    if (box == nullptr) return "";
    std::string text = box->text().toStdString();
    QTest::keyClick(box, Qt::Key_Enter);
    activate();
    return text;
  }

  std::string fact(const QString& name) const {
    const QList<QTreeWidgetItem*> rows = child<QTreeWidget>("facts")->findItems(name, Qt::MatchExactly);
    return rows.empty() ? "" : rows.front()->text(1).toStdString();
  }

  std::string note() const { return child<QLabel>("note")->text().toStdString(); }
  QSlider& steps() const { return *child<QSlider>("steps"); }
  QImage picture() const { return canvas->viewport()->grab().toImage(); }

  /// Into the folder that MARKLESS_SCREENSHOTS names, if any.
  void screenshot(QString name) const {
    if (qEnvironmentVariableIsSet("MARKLESS_SCREENSHOTS"))
      window->grab().save(qEnvironmentVariable("MARKLESS_SCREENSHOTS") + '/' + name.replace(' ', '_') +
                          ".png");
  }

  std::unique_ptr<Main_window> window;
  Canvas* canvas = nullptr;

private:
  /// From the entry up to `action`.
  static std::vector<QAction*> way_to(QAction* action, const QString& entry) {
    if (action->menu() == nullptr)
      return action->text() == entry ? std::vector{action} : std::vector<QAction*>();
    for (QAction* below : action->menu()->actions()) {
      if (std::vector<QAction*> way = way_to(below, entry); !way.empty()) return way.push_back(action), way;
    }
    return {};
  }
};

}  // namespace markless::viewer

#endif  // MARKLESS_TEST_VIEWER_VIEWER_H
