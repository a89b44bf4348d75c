// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Runner.h>

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace {

std::string duration(double seconds) {
  const QString text = seconds >= 1      ? QString::number(seconds, 'f', 2) + " s"
                       : seconds >= 1e-3 ? QString::number(seconds * 1e3, 'f', 2) + " ms"
                                         : QString::number(seconds * 1e6, 'f', 1) + " µs";
  return text.toStdString();
}

std::string warnings_of(const io::Layer& layer) {
  const io::Warnings& warnings = layer.warnings;
  std::string text = warnings.empty() ? "" : warnings.front().text;
  if (warnings.size() > 1) text += "\nMore warnings: " + std::to_string(warnings.size() - 1);
  if (layer.skipped > 0) text += "\nNull or empty geometries skipped: " + std::to_string(layer.skipped);
  return text;
}

}  // namespace

void Runner::run(const Mode* mode, const Shared_scene& scene, const Gesture& gesture,
                 const std::function<void(const std::string&)>& on_error) {
  main_.cancel();
  query_.cancel();
  canvas_.set_backdrop(nullptr);
  scene_ = scene;
  outcome_ = nullptr;
  answer_ = nullptr;
  waiting_ = gesture;
  note_ = warnings_of(scene->layer);
  timeline_.set_last_step(0);
  panel_.show_mode(mode);
  show_step();
  show_facts();
  if (mode == nullptr) return;
  const Job job{scene, panel_.robot_share() * scene->extent(), panel_.field(), gesture, {}};
  main_.start(
      [this, work = mode->run, job](const Cancellation& cancellation) -> Worker::Sequel {
        Job own = job;
        own.cancellation = cancellation;
        return [this, outcome = std::make_shared<const Outcome>(work(own))]() -> void { receive(outcome); };
      },
      [this, on_error](const std::string& message) -> void {
        note_ = message;
        show_step();
        if (on_error) on_error(message);
      });
}

void Runner::receive(const std::shared_ptr<const Outcome>& outcome) {
  outcome_ = outcome;
  if (outcome->backdrop) canvas_.set_backdrop(outcome->backdrop());
  timeline_.set_last_step(outcome->film.steps);
  if (outcome->peer) race_peer();
  start_query();
  show_step();
  show_facts();
}

void Runner::race_peer() {
  const auto report = [this](const std::string& time) -> void {
    peer_time_ = time;
    show_facts();
  };
  peer_time_ = "running";
  main_.start(
      [report, peer = outcome_->peer](const Cancellation&) -> Worker::Sequel {
        return [report, seconds = peer()]() -> void { report(duration(seconds)); };
      },
      [report](const std::string& message) -> void { report("failed: " + message); });
}

void Runner::ask(const Gesture& gesture) {
  waiting_ = gesture;
  if (!query_.is_busy()) start_query();
}

void Runner::start_query() {
  if (!outcome_ || !outcome_->answer || !waiting_) return;
  const auto show = [this](const std::shared_ptr<const Film>& answer, const std::string& note) -> void {
    const bool has_played = plays_answer();
    answer_ = answer;
    note_ = note;
    if (has_played || plays_answer())
      timeline_.set_last_step(plays_answer() ? answer->steps : outcome_->film.steps);
    show_step();
    show_facts();
    start_query();
  };
  query_.start(
      [show, outcome = outcome_,
       gesture = *std::exchange(waiting_, std::nullopt)](const Cancellation& cancellation) -> Worker::Sequel {
        return
            [show, answer = std::make_shared<const Film>(outcome->answer(gesture, cancellation))]() -> void {
              show(answer, "");
            };
      },
      [show](const std::string& message) -> void { show(nullptr, message); });
}

void Runner::cancel() {
  if (!is_busy()) return;
  if (main_.is_busy()) peer_time_ = "cancelled";
  main_.cancel();
  query_.cancel();
  note_ = "Cancelled.";
  show_step();
  show_facts();
}

void Runner::show_step() {
  const std::size_t step = timeline_.step(), last = outcome_ ? outcome_->film.steps : 0;
  canvas_.result().show_step({outcome_, outcome_ ? &outcome_->film : nullptr}, plays_answer() ? last : step);
  // An answer is about the finished structure.
  canvas_.answer().show_step(plays_answer() || step == last ? answer_ : nullptr, plays_answer() ? step : 0);
  const std::string& caption = (plays_answer() ? canvas_.answer() : canvas_.result()).caption();
  const std::size_t steps = plays_answer() ? answer_->steps : last;
  panel_.show_note(caption.empty() ? note_
                                   : "Step " + std::to_string(step + 1) + " of " + std::to_string(steps) +
                                         "\n" + caption);
}

void Runner::show_facts() {
  std::vector<Fact> facts = {{"Features", std::to_string(scene_->layer.features.size())}};
  if (outcome_) {
    facts.insert(facts.end(), outcome_->film.facts.begin(), outcome_->film.facts.end());
    if (answer_) facts.insert(facts.end(), answer_->facts.begin(), answer_->facts.end());
    if (answer_) facts.push_back({"Query", duration(answer_->seconds)});
    facts.push_back({"Markless", duration(outcome_->film.seconds)});
    facts.push_back({"CGAL", outcome_->peer ? peer_time_ : "not compared"});
    if (outcome_->peer) facts.push_back({"  " + outcome_->peer_name, ""});
  }
  panel_.show_facts(facts);
}

std::function<io::Layer()> Runner::result() const {
  if (!outcome_) return {};
  return [outcome = outcome_, answer = answer_, scene = scene_]() -> io::Layer {
    if (outcome->film.layer) return *outcome->film.layer;
    io::Layer layer;
    layer.crs_wkt = scene->layer.crs_wkt;
    append_shapes(outcome->film, outcome->film.steps, layer);
    if (answer) append_shapes(*answer, answer->steps, layer);
    return layer;
  };
}

}  // namespace markless::viewer
