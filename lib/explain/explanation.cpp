#include <fmt/core.h>

#include "explain/picture.hpp"
#include "explain/views.hpp"
#include "number/text.hpp"

namespace exactlp {

struct Explanation::Data {
  Data(const Model& model, const ExplainOptions& options)
      : equations(model, options.start == Start::two_phase || options.start == Start::big_m),
        run(textbook::work_through(equations, options)) {}

  textbook::Equations equations;
  textbook::Run run;
};

namespace {

std::string_view phase_remark(const textbook::Frame& frame) {
  using enum textbook::Phase;
  switch (frame.phase) {
    case one:
    case drive_out: return " (phase 1)";
    case big_m: return " (big M)";
    case bad_row: return " (seeking a feasible point)";
    case dual: return " (dual method)";
    case two: break;
  }
  return frame.tableau.equations().has_artificials() ? " (phase 2)" : "";
}

}  // namespace

Explanation explain(const Model& model, const ExplainOptions& options) {
  return Explanation(std::make_shared<const Explanation::Data>(model, options));
}

const Certificate& Explanation::certificate() const { return data_->run.certificate; }

bool Explanation::ends_in_cycle() const { return data_->run.ends_in_cycle; }

std::vector<ExplainedStep> Explanation::steps() const {
  const auto& [equations, run] = *data_;
  std::vector<ExplainedStep> result;
  for (std::size_t k = 0; k < run.frames.size(); ++k) {
    const textbook::Frame& frame = run.frames[k];
    if (!frame.second) continue;
    result.push_back({{equations.name(*frame.entering()), equations.name(*frame.leaving())},
                      run.frames[k + 1].tableau.total(objective_costs(equations)).plain.rational(),
                      frame.reason});
  }
  return result;
}

std::string Explanation::render(TableauForm form, DocumentFormat format) const {
  const auto& [equations, run] = *data_;
  const std::string& title = equations.model.title();
  textbook::Document document{
      "The simplex method" + (title.empty() ? "" : " on " + printable(title)),
      {problem_section(equations, run, form)}};
  for (const textbook::Frame& frame : run.frames) {
    document.sections.push_back(
        {fmt::format("Tableau {}{}", document.sections.size(), phase_remark(frame)),
         frame_view(frame, form)});
    document.sections.back().blocks.emplace_back(frame.reason);
  }
  document.sections.push_back(conclusion_section(equations, run));
  return written_as(format, document,
                    [this] { return data_->equations.model.column_count() == 2 ? plot() : ""; });
}

std::string Explanation::plot() const { return draw(data_->equations, data_->run); }

}  // namespace exactlp
