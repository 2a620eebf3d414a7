#include "transform_commands.hpp"

#include "exactlp/error.hpp"
#include "io/json.hpp"
#include "io/model_formats.hpp"
#include "run_control.hpp"

namespace exactlp::cli {
namespace {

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

}  // namespace

Exit run_dual(const TransformArguments& arguments) { return transform(arguments, dual_of); }

Exit run_convert(const TransformArguments& arguments) {
  return transform(arguments, [](const Model& model) { return model; });
}

}  // namespace exactlp::cli
