#include "explain/picture.hpp"
#include "explain/sign_rows.hpp"
#include "explain/views.hpp"

namespace exactlp {

struct Explanation::Data {
  Data(const Model& model, const ExplainOptions& options)
      : sign_rows(model, textbook::names_in(options)),
        equations(sign_rows.dropped_from(model), textbook::setup_for(model, options)),
        run(textbook::work_through(equations, options)),
        certificate(sign_rows.restored(model, run.certificate)) {}

  textbook::SignRows sign_rows;
  textbook::Equations equations;
  textbook::Run run;
  Certificate certificate;
};

Explanation explain(const Model& model, const ExplainOptions& options) {
  return Explanation(std::make_shared<const Explanation::Data>(model, options));
}

const Certificate& Explanation::certificate() const { return data_->certificate; }

bool Explanation::ends_in_cycle() const { return data_->run.ends_in_cycle; }

std::vector<ExplainedStep> Explanation::steps() const {
  const textbook::Equations& equations = data_->equations;
  const textbook::Run& run = data_->run;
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
  const textbook::Equations& equations = data_->equations;
  const textbook::Run& run = data_->run;
  textbook::Document document{title_for("The simplex method", equations),
                              {problem_section(equations, run, form)}};
  for (const textbook::Frame& frame : run.frames)
    document.sections.push_back(frame_section(frame, document.sections.size(), form));
  document.sections.push_back(conclusion_section(equations, run));
  return written_as(format, document,
                    [this] { return data_->equations.model.column_count() == 2 ? plot() : ""; });
}

std::string Explanation::plot() const { return draw(data_->equations, data_->run); }

}  // namespace exactlp
