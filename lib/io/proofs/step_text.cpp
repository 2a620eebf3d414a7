#include "io/proofs/step_text.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>

#include "number/text.hpp"

namespace exactlp::io {
namespace {

/// In the order of Step::Kind.
constexpr std::array<std::string_view, 6> step_words{"split",          "lemma",       "leaf",
                                                     "crossed-column", "crossed-row", "narrow"};

bool has_terms(const Step& step) {
  return step.kind != Step::Kind::crossed_column && step.kind != Step::Kind::crossed_row;
}

template <class Whole>
void append_whole(std::string& text, Whole value) {
  std::array<char, 24> digits{};
  text.append(digits.data(),
              std::to_chars(digits.begin(), digits.end(), value).ptr - digits.data());
}

void append_quoted(std::string& text, const Number& value) {
  text += '"';
  NumberWords::denominator(value) == 1 ? append_whole(text, NumberWords::numerator(value))
                                       : void(text += value.str());
  text += '"';
}

void append_step(std::string& text, const Step& step) {
  text.append("[\"").append(step_words.at(static_cast<std::size_t>(step.kind))).append("\",");
  if (!has_terms(step)) {
    text.append(step.number.str()).append("]");
    return;
  }
  append_quoted(text, step.number);
  text += ",[";
  for (const auto& [index, value] : step.terms) {
    if (text.back() != '[') text += ',';
    append_whole(text, index);
    text += ',';
    append_quoted(text, value);
  }
  text += "]]";
}

Step::Kind read_step_kind(ProofStream& stream) {
  const std::string_view word = stream.quoted("the kind of step");
  const auto* const found = std::ranges::find(step_words, word);
  if (found == step_words.end()) {
    stream.fail(
        fmt::format("a step is a split, lemma, narrow, leaf, crossed-column or crossed-row, not {}",
                    quote(word)));
  }
  return static_cast<Step::Kind>(found - step_words.begin());
}

void read_step_terms(ProofStream& stream, std::vector<Entry>& terms) {
  stream.expect('[');
  if (stream.accept(']')) return;
  do {
    const Index index = stream.index();
    stream.expect(',');
    if (Number value = stream.number(); !value.is_zero())
      terms.push_back({index, std::move(value)});
  } while (stream.accept(','));
  stream.expect(']');
}

void read_step(ProofStream& stream, Step& step) {
  stream.expect('[');
  step.kind = read_step_kind(stream);
  step.terms.clear();
  stream.expect(',');
  if (has_terms(step)) {
    step.number = stream.number();
    stream.expect(',');
    read_step_terms(stream, step.terms);
  } else {
    step.number = stream.index();
  }
  stream.expect(']');
}

}  // namespace

void write_steps(const ProofTree& tree, const std::function<void(std::string_view)>& write) {
  write("[");
  std::string text = "\n";
  tree.replay([&](const Step& step) {
    append_step(text, step);
    write(text);
    text = ",\n";
  });
  write("\n]");
}

void read_steps(ProofStream& stream, const std::function<void(Step&)>& take) {
  if (stream.accept(']')) return;
  Step step;
  do {
    read_step(stream, step);
    take(step);
  } while (stream.accept(','));
  stream.expect(']');
}

}  // namespace exactlp::io
