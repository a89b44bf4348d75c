// SPDX-License-Identifier: GPL-3.0-or-later
// Opening, drawing, looking round and writing.
#include "Viewer.h"

#include <io/write.h>
#include <map/packed.h>

#include <QScreen>
#include <QSvgRenderer>
#include <QWheelEvent>

namespace markless::viewer {
namespace {

TEST_F(Viewer, DrawsWithTheMouseAndUndoes) {
  choose("Snap to integers");
  key(Qt::Key_2);
  click(pixel(10, 20));
  key(Qt::Key_3);
  click(pixel(30, 30));
  click(pixel(60, 80));
  key(Qt::Key_4);
  for (const QPoint& corner : {pixel(50, 10), pixel(90, 10), pixel(5, 5)}) click(corner);
  key(Qt::Key_Backspace);
  click(pixel(90, 40), Qt::RightButton);
  const std::string all = "P(10 20); L(30 30,60 80); A(50 10,90 10,90 40,50 10)";
  EXPECT_EQ(sketch(window->scene().layer), all);

  // A change of tool drops a polygon that is half drawn.
  click(pixel(20, 90));
  key(Qt::Key_1);
  key(Qt::Key_4);
  click(pixel(25, 95), Qt::RightButton);
  EXPECT_EQ(sketch(window->scene().layer), all);

  choose("Hull by scanning");
  EXPECT_EQ(fact("Corners"), "5");
  key(Qt::Key_Z, Qt::ControlModifier);
  settle();
  EXPECT_EQ(sketch(window->scene().layer), "P(10 20); L(30 30,60 80)");
  EXPECT_EQ(fact("Corners"), "3");
  key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
  choose("Clear");
  EXPECT_EQ(fact("Features"), "0");
  key(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(sketch(window->scene().layer), all);
}

TEST_F(Viewer, UndoEndsAnEditThatIsUnderWay) {
  drop_text("POINT (1 2)");
  child<QSpinBox>("count")->setFocus();
  key(Qt::Key_Enter);
  child<QAction>("Obstacles")->trigger();
  key(Qt::Key_Z, Qt::ControlModifier);
  settle();
  wait_until([] { return Worker::running_threads() == 0; });
  const std::size_t features = window->scene().layer.features.size();
  key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
  EXPECT_LE(features, 1U);
  EXPECT_GT(window->scene().layer.features.size(), features);
}

TEST_F(Viewer, OpensWhatTheCommandReads) {
  const io::Layer squares =
      io::parse_layer("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0)) LINESTRING (5 5, 6 6) POINT (9 9)", "a.wkt");
  io::write_layer(path("a.gpkg"), squares);
  map::pack(squares, path("a.mkl"), std::nullopt);
  choose("Lexicographic order");
  for (const char* name : {"a.gpkg", "a.mkl"}) {
    choose("Clear");
    choose_file("Open...", path(name));
    EXPECT_EQ(fact("Vertices") + ' ' + fact("Edges") + ' ' + fact("Components"), "7 5 3") << name;
  }
  drop_text("name;lon;lat\na;1,5;2\n", "towns.csv");
  EXPECT_EQ(sketch(window->scene().layer), "P(1.5 2)");
  choose_file("Add a file...", put("more.csv", "x,y,height,name\n3,4,7,b\n"));
  EXPECT_EQ(sketch(window->scene().layer), "P(1.5 2); P(3 4)");
  EXPECT_EQ(window->scene().layer.features[1].values[0], io::Value(std::string("b")));

  choose("Reading options...");
  const QList<QLineEdit*> edits = window->findChild<QDialog*>()->findChildren<QLineEdit*>();
  QTest::keyClicks(edits[2], "height");
  QTest::keyClicks(edits[3], "x");
  QTest::keyClick(edits[3], Qt::Key_Enter);
  activate();
  choose_file("Open...", path("more.csv"));
  EXPECT_EQ(sketch(window->scene().layer), "P(7 3)");
}

TEST_F(Viewer, BadInputGivesADialogAndKeepsTheScene) {
  drop_text("LINESTRING (0 0, 4 4) LINESTRING (0 4, 4 0.5)");
  const std::string before = sketch(window->scene().layer);
  drop_text("POINT (1 2)\nPOLYGON ((0 0, 1", "cut.wkt");
  EXPECT_TRUE(io::mentions(message(), "cut.wkt: line 2"));
  drop_text("LINESTRING (0 0, 1e300 1)");
  EXPECT_TRUE(io::mentions(message(), "up to 1e12"));
  drop_text("not packed", "a.mkl");
  EXPECT_TRUE(io::mentions(message(), "a.mkl"));
  drop(QUrl("other:thing"));
  EXPECT_TRUE(io::mentions(message(), "only local files"));
  choose("Window on segments");
  EXPECT_TRUE(io::mentions(message(), "cross"));
  choose("Quadtree mesh");
  EXPECT_TRUE(io::mentions(message(), "line 1"));
  EXPECT_EQ(sketch(window->scene().layer), before);
}

TEST_F(Viewer, APackedMapIsDrawnThroughItsWindows) {
  map::pack(io::read_layer(MARKLESS_SOURCE_DIR "/demo/data/countries.geojson"), path("a.mkl"), std::nullopt);
  choose_file("Open...", path("a.mkl"));
  picture();
  EXPECT_EQ(canvas->packed().walked_edges(), 7698U);
  screenshot("A packed map");
  canvas->zoom(12, canvas->mapFromScene(10, 50));
  picture();
  EXPECT_GT(canvas->packed().walked_edges(), 100U);
  EXPECT_LT(canvas->packed().walked_edges(), 1500U);
}

TEST_F(Viewer, PansAndZooms) {
  drop_text("LINESTRING (0 0, 10 10)");
  const QPoint start = pixel(5, 5), corner = pixel(9, 9);
  EXPECT_LT(corner.y(), start.y());
  drag(start, start + QPoint(70, -40));
  EXPECT_EQ(pixel(5, 5), start + QPoint(70, -40));
  drag(pixel(5, 5), start, Qt::RightButton);
  EXPECT_EQ(pixel(5, 5), start);

  const auto turn_wheel = [&](int notches) {
    QWheelEvent wheel(corner, window->mapToGlobal(corner), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                      false);
    QSpontaneKeyEvent::setSpontaneous(&wheel);
    qApp->notify(window->windowHandle(), &wheel);
  };
  turn_wheel(2);
  EXPECT_LE((pixel(9, 9) - corner).manhattanLength(), 4);
  EXPECT_NEAR(pixel(9, 9).x() - pixel(5, 5).x(), 2 * (corner.x() - start.x()), 3);
  for (int i = 0; i < 100; ++i) turn_wheel(2);
  QTest::mousePress(window->windowHandle(), Qt::LeftButton, Qt::ControlModifier, start);
  move(start + QPoint(9, 9));
  QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, Qt::ControlModifier, start + QPoint(9, 9));
  settle();
  EXPECT_LT(canvas->transform().m11(), 1e7);
  key(Qt::Key_F);
  EXPECT_EQ(pixel(5, 5), start);
  key(Qt::Key_Left);
  EXPECT_GT(pixel(5, 5).x(), start.x());
}

/// It also prints how long a frame takes.
TEST_F(Viewer, PansOverARealMap) {
  QString map = qEnvironmentVariable("MARKLESS_TEST_MAPS") + "/ne_50m_countries.geojson";
  if (!QFile::exists(map)) map = MARKLESS_SOURCE_DIR "/demo/data/countries.geojson";
  drop(QUrl::fromLocalFile(map));
  constexpr int frames = 40;
  for (const char* mode : {"The scene alone", "Lexicographic order"}) {
    choose(mode);
    for (const int zoom : {1, 8}) {
      key(Qt::Key_F);
      canvas->zoom(zoom, canvas->mapFromScene(10, 50));
      const QPoint start = pixel(10, 50);
      move(start);
      QElapsedTimer clock;
      clock.start();
      QTest::mousePress(window->windowHandle(), Qt::RightButton, {}, start);
      for (int i = 1; i <= frames; ++i) move(start + i * QPoint(5, 3));
      QTest::mouseRelease(window->windowHandle(), Qt::RightButton, {}, start + frames * QPoint(5, 3));
      const double panning = static_cast<double>(clock.restart()) / frames;
      // What scrolling has pieced together is what a whole frame shows.
      const QImage pieced = window->screen()
                                ->grabWindow(window->winId())
                                .toImage()
                                .copy(QRect(canvas->mapTo(window.get(), QPoint()), canvas->size()));
      clock.restart();
      const QImage whole = picture();
      std::cout << mode << ", zoom " << zoom << ": " << panning << " ms a step of a pan, " << clock.elapsed()
                << " ms a whole frame\n";
      int different = 0;
      for (int y = 0; y < whole.height(); ++y) {
        for (int x = 0; x < whole.width(); ++x)
          different += std::abs(qGray(whole.pixel(x, y)) - qGray(pieced.pixel(x, y))) > 60;
      }
      EXPECT_LT(different, whole.width() * whole.height() / 500) << mode << zoom;
      EXPECT_EQ(pixel(10, 50), start + frames * QPoint(5, 3));
    }
  }
}

TEST_F(Viewer, ExportsTheResultThePictureAndTheScene) {
  drop_text("MULTIPOINT ((0 0), (6 0), (3 1), (3 4))");
  choose("Export the result...");
  EXPECT_TRUE(io::mentions(message(), "no result yet"));
  choose("Minimum spanning tree");
  choose_file("Export the result...", path("tree"));
  EXPECT_EQ(sketch(io::read_layer(path("tree.geojson"))), "L(3 1,3 4); L(0 0,3 1); L(6 0,3 1)");
  choose("Slow hull");
  choose_file("Export the result...", path("hull.wkt"));
  EXPECT_TRUE(io::mentions(message(), "WKT cannot hold attributes"));
  EXPECT_EQ(sketch(io::read_layer(path("hull.wkt"))), "A(0 0,6 0,3 4,0 0); P(0 0,6 0,3 4)");
  choose_file("Save the scene...", path("scene.wkt"));
  EXPECT_EQ(sketch(io::read_layer(path("scene.wkt"))), sketch(window->scene().layer));

  choose_file("Export the picture...", path("a.png"));
  EXPECT_EQ(QImage(QString::fromStdString(path("a.png"))).convertToFormat(picture().format()), picture());
  choose_file("Export the picture...", path("a.svg"));
  QImage drawn(picture().size(), picture().format());
  QPainter painter(&drawn);
  QSvgRenderer(QString::fromStdString(path("a.svg"))).render(&painter);
  for (const QPoint& at : {canvas->mapFromScene(3, 2), canvas->mapFromScene(0, 3)})
    EXPECT_NEAR(drawn.pixelColor(at).blue(), picture().pixelColor(at).blue(), 2);
  choose_file("Export the picture...", path("a.doc"));
  EXPECT_TRUE(io::mentions(message(), ".png"));
}

TEST_F(Viewer, LongWorkCanBeCancelled) {
  // The whole graph of so many vertices takes minutes.
  child<QSpinBox>("count")->setValue(30000);
  child<QDoubleSpinBox>("robot")->setValue(0);
  choose("Obstacles");
  choose_without_waiting("Visibility graph");
  const QPoint start = pixel(50, 50);
  key(Qt::Key_Left);
  EXPECT_NE(pixel(50, 50), start);
  EXPECT_TRUE(window->is_busy());
  key(Qt::Key_Escape);
  EXPECT_FALSE(window->is_busy());
  wait_until([] { return Worker::running_threads() == 0; });
  EXPECT_EQ(note(), "Cancelled.");
  EXPECT_EQ(fact("Arcs"), "");
}

}  // namespace
}  // namespace markless::viewer
