// exactlp dual and convert
#include "commands.hpp"
#include "common/program.hpp"
#include "exactlp/error.hpp"
#include "exactlp/transform.hpp"
#include "io/models/model_formats.hpp"
#include "io/text/json.hpp"
#include "run_control.hpp"

namespace exactlp::cli {
namespace {

struct TransformArguments {
  ModelArguments model;
  std::optional<std::string> output;        ///< If none, standard output.
  std::optional<std::string> named_output;  ///< Where that is also a positional argument.
  Format format = Format::automatic;
  std::optional<StandardForm> form;
  bool json = false;
};

Exit transform(const TransformArguments& arguments, Model (*change)(const Model&)) {
  if (arguments.json && !arguments.output) throw Error("--json needs an output file for the model");
  check_outputs({arguments.model.path}, {arguments.output});
  Model model = change(read_model(arguments.model.path, arguments.model.options()));
  if (arguments.form) model = to_standard_form(model, *arguments.form, print_note);

  const WriteOptions options{arguments.format, print_note};
  if (arguments.output) {
    write_model(model, *arguments.output, options);
  } else {
    const bool mps = arguments.format == Format::mps || arguments.format == Format::fixed_mps;
    print(mps ? io::mps_text(model, options) : io::lp_text(model, options));
  }
  if (arguments.json) {
    print(io::Json::object()
              .add("rows", io::Json::integer(model.row_count()))
              .add("columns", io::Json::integer(model.column_count()))
              .dump() +
          '\n');
  }
  return Exit::proven;
}

void add_transform_options(Options& options, TransformArguments& arguments) {
  options.add_choice<StandardForm>(
      "--form", arguments.form,
      {{"inequality", StandardForm::inequality},
       {"canonical", StandardForm::canonical},
       {"equality", StandardForm::equality}},
      "Ax <= b with x free; the same with x >= 0; or Ax = b with x >= 0");
  options.add_choice<Format>(
      "--format", arguments.format,
      {{"lp", Format::lp}, {"mps", Format::mps}, {"fixed-mps", Format::fixed_mps}},
      "By default, as the output's extension says");
}

void dual_options(Options& options, TransformArguments& arguments) {
  add_model(options, arguments.model, arguments.json);
  options.add_file("--output", arguments.output, "Write to a file instead of standard output");
  add_transform_options(options, arguments);
}

Exit run_dual(const TransformArguments& arguments) { return transform(arguments, dual_of); }

void convert_options(Options& options, TransformArguments& arguments) {
  add_model(options, arguments.model, arguments.json);
  const Option out = options.add("OUT", arguments.output, "The same as --output OUT");
  options.add_file("--output", arguments.named_output, "Write to a file instead of standard output")
      .excludes(out);
  add_transform_options(options, arguments);
}

Exit run_convert(const TransformArguments& arguments) {
  TransformArguments merged = arguments;
  if (arguments.named_output) merged.output = arguments.named_output;
  return transform(merged, [](const Model& model) { return model; });
}

}  // namespace

Commands transform_commands() {
  return {command("dual", "Write the dual of a model", "production.lp", dual_options, run_dual),
          command("convert", "Change a model's file format or standard form",
                  "production.lp --output copy.mps", convert_options, run_convert)};
}

}  // namespace exactlp::cli
