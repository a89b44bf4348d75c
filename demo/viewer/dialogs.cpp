// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/dialogs.h>

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QMessageBox>

#include <string>

namespace markless::viewer {
namespace {

void launch(QDialog* dialog) {
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->open();
}

/// Each filter has one pattern, which gives the suffix of a name that has none.
void ask_file_to_write(QWidget* parent, const QStringList& filters, const On_path& on_path) {
  QFileDialog* const dialog = new QFileDialog(parent, "Write");
  const auto follow = [dialog](const QString& filter) -> void {
    dialog->setDefaultSuffix(filter.section("*.", 1).chopped(1));
  };
  dialog->setAcceptMode(QFileDialog::AcceptSave);
  dialog->setNameFilters(filters);
  follow(filters.front());
  QObject::connect(dialog, &QFileDialog::filterSelected, dialog, follow);
  QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                   [on_path](const QString& path) -> void { on_path(path.toStdString()); });
  launch(dialog);
}

}  // namespace

void show_message(QWidget* parent, const std::string& title, const std::string& message) {
  QMessageBox* const box = new QMessageBox(QMessageBox::NoIcon, QString::fromStdString(title),
                                           QString::fromStdString(message), QMessageBox::Ok, parent);
  box->setTextFormat(Qt::PlainText);
  launch(box);
}

void ask_file_to_read(QWidget* parent, const On_path& on_path) {
  QFileDialog* const dialog =
      new QFileDialog(parent, "Open", {},
                      "Maps and points (*.geojson *.json *.shp *.gpkg *.fgb *.wkt "
                      "*.csv *.tsv *.xy *.txt *.xlsx *.zip *.gz *.kml *.kmz *.gpx *.gml *.topojson *.dxf "
                      "*.sqlite *.off *.obj *.ply *.stl *.poly *.mkl);;All files (*)");
  dialog->setFileMode(QFileDialog::ExistingFile);
  QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                   [on_path](const QString& path) -> void { on_path(path.toStdString()); });
  launch(dialog);
}

void ask_layer_to_write(QWidget* parent, const On_path& on_path) {
  ask_file_to_write(parent,
                    {"GeoJSON (*.geojson)", "GeoPackage (*.gpkg)", "Shapefile (*.shp)", "FlatGeobuf (*.fgb)",
                     "CSV (*.csv)", "WKT (*.wkt)", "OFF (*.off)", "OBJ (*.obj)", "PLY (*.ply)"},
                    on_path);
}

void ask_picture_to_write(QWidget* parent, const On_path& on_path) {
  ask_file_to_write(parent, {"PNG (*.png)", "SVG (*.svg)"}, on_path);
}

void edit_read_options(QWidget* parent, io::Read_options& options) {
  QDialog* const dialog = new QDialog(parent);
  dialog->setWindowTitle("Reading options");
  QFormLayout* const form = new QFormLayout(dialog);
  const auto add = [&](const QString& label, std::string& value) -> void {
    QLineEdit* const edit = new QLineEdit(QString::fromStdString(value));
    edit->setPlaceholderText("detect");
    form->addRow(label, edit);
    QObject::connect(dialog, &QDialog::accepted, edit,
                     [edit, &value]() -> void { value = edit->text().toStdString(); });
  };
  add("Format (--format)", options.format);
  add("Layer (--layer)", options.layer);
  add("X column (--columns)", options.x_column);
  add("Y column (--columns)", options.y_column);
  add("Decimal mark (--decimal)", options.decimal);
  add("Encoding (--encoding)", options.encoding);
  QDialogButtonBox* const buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  form->addRow(buttons);
  launch(dialog);
}

}  // namespace markless::viewer
