// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Panel.h>

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace markless::viewer {

Panel::Panel(const std::function<void()>& on_setting)
    : title_(new QLabel),
      help_(new QLabel),
      note_(new QLabel),
      facts_(new QTreeWidget),
      robot_(new QDoubleSpinBox),
      field_(new QComboBox) {
  setFixedWidth(320);
  for (QLabel* label : {title_, help_, note_}) {
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
  }
  title_->setStyleSheet("font-weight: bold");
  note_->setObjectName("note");
  note_->setFixedHeight(8 * note_->fontMetrics().lineSpacing());
  facts_->setObjectName("facts");
  facts_->setColumnCount(2);
  facts_->setHeaderHidden(true);
  facts_->setRootIsDecorated(false);
  facts_->setFocusPolicy(Qt::NoFocus);
  facts_->setColumnWidth(0, 150);
  robot_->setObjectName("robot");
  robot_->setRange(0, 50);
  robot_->setSingleStep(0.5);
  robot_->setValue(1);
  robot_->setSuffix("% of the scene");
  robot_->setKeyboardTracking(false);
  field_->setObjectName("field");
  field_->setFocusPolicy(Qt::NoFocus);
  field_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

  QVBoxLayout* const column = new QVBoxLayout(this);
  for (QWidget* widget : std::initializer_list<QWidget*>{title_, help_, facts_, note_})
    column->addWidget(widget);
  QFormLayout* const settings = new QFormLayout;
  settings->addRow("Robot radius", robot_);
  settings->addRow("Field", field_);
  column->addLayout(settings);
  connect(robot_, qOverload<double>(&QDoubleSpinBox::valueChanged), this, on_setting);
  connect(field_, qOverload<int>(&QComboBox::currentIndexChanged), this, on_setting);
}

void Panel::show_mode(const Mode* mode) {
  robot_->setEnabled(mode != nullptr && mode->setting == Setting::radius);
  field_->setEnabled(mode != nullptr && mode->setting == Setting::field);
  title_->setText(mode != nullptr ? QString::fromStdString(mode->name) : "The scene");
  help_->setText(mode != nullptr
                     ? QString::fromStdString(mode->help)
                     : "Open a file, draw, or generate some input. Then pick an algorithm from a menu.");
}

void Panel::show_facts(const std::vector<Fact>& facts) {
  facts_->clear();
  for (const Fact& fact : facts) {
    QTreeWidgetItem* const row = new QTreeWidgetItem(
        facts_, QStringList{QString::fromStdString(fact.name), QString::fromStdString(fact.value)});
    // A tool tip would take a user's text for HTML.
    row->setToolTip(1, "<qt>" + row->text(1).toHtmlEscaped() + "</qt>");
    row->setFirstColumnSpanned(fact.value.empty());
  }
}

void Panel::show_note(const std::string& note) { note_->setText(QString::fromStdString(note)); }

void Panel::offer_fields(const std::vector<io::Field>& fields) {
  const QSignalBlocker quiet(field_);
  const QString chosen = field_->currentText();
  field_->clear();
  field_->addItem("(any polygon)");
  for (const io::Field& offered : fields) field_->addItem(QString::fromStdString(offered.name));
  field_->setCurrentIndex(std::max(0, field_->findText(chosen)));
}

double Panel::robot_share() const { return robot_->value() / 100; }

std::optional<std::size_t> Panel::field() const {
  if (field_->currentIndex() <= 0) return std::nullopt;
  return field_->currentIndex() - 1;
}

}  // namespace markless::viewer
