#include "c/problem.hpp"

#include <fmt/core.h>

#include "number/text.hpp"
#include "number/whole.hpp"
#include "number/words.hpp"

namespace exactlp::c {
namespace {

Number number_from(mpq_srcptr value) {
  if (mpz_sgn(mpq_denref(value)) == 0) {
    if (mpz_sgn(mpq_numref(value)) == 0) throw Error("0/0 is not a number");
    return mpz_sgn(mpq_numref(value)) * Number::infinity();
  }
  // The caller's may not be in lowest terms.
  Rational own;
  mpz_set(mpq_numref(raw(own)), mpq_numref(value));
  mpz_set(mpq_denref(raw(own)), mpq_denref(value));
  mpq_canonicalize(raw(own));
  return own;
}

void set_option(exactlp_problem& problem, std::string_view name, const char* value) {
  const auto amount = [&]() -> std::optional<Number> {
    if (value == nullptr) return std::nullopt;
    Number number = Number::parse(value);
    if (!number.is_finite() || number < 0) throw Error("it must be finite, and zero or more");
    return number;
  };
  const auto count = [&](auto most) {
    const auto whole = parse_whole<decltype(most)>(value == nullptr ? "0" : value, 0, most);
    if (!whole) throw Error(fmt::format("it must be a whole number from 0 to {}", most));
    return *whole;
  };
  SolveOptions& solving = problem.options.solve;
  if (name == "time_limit") {
    const auto seconds = amount();
    solving.time_limit =
        seconds ? std::optional(seconds->rational().convert_to<double>()) : std::nullopt;
  } else if (name == "node_limit") {
    const std::int64_t nodes = count(std::numeric_limits<std::int64_t>::max());
    solving.node_limit = value == nullptr ? std::nullopt : std::optional(nodes);
  } else if (name == "gap") {
    solving.gap = amount();
  } else if (name == "threads") {
    solving.threads = count(std::numeric_limits<int>::max());
  } else if (name == "tolerance") {
    problem.options.tolerance = amount();
  } else if (name == "relax") {
    problem.reading.relax = count(1) == 1;
  } else {
    throw Error("the options are time_limit, node_limit, gap, threads, tolerance and relax");
  }
}

}  // namespace

exactlp_code report_failure(exactlp_problem& problem) noexcept {
  const auto report = [&](exactlp_code code, const char* message) {
    try {
      problem.message = message;
    } catch (const std::bad_alloc&) {
      problem.message.clear();
    }
    return code;
  };
  try {
    throw;
  } catch (const InputError& error) {
    return report(EXACTLP_BAD_FILE, error.what());
  } catch (const Error& error) {
    return report(EXACTLP_BAD_REQUEST, error.what());
  } catch (const std::bad_alloc&) {
    return report(EXACTLP_NO_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return report(EXACTLP_BUG, error.what());
  } catch (...) {
    return report(EXACTLP_BUG, "an unknown failure");
  }
}

NoteHandler lines_into(std::string& text) {
  return [&text](const std::string& note) { text += (text.empty() ? "" : "\n") + note; };
}

std::vector<Number> numbers_in(exactlp_numbers numbers, Index begin, Index end,
                               std::string_view name, const Number& missing) {
  if (numbers.texts != nullptr && numbers.rationals != nullptr)
    throw Error(fmt::format("{} has both texts and rationals", name));
  std::vector<Number> result;
  for (Index k = begin; k < end; ++k) {
    try {
      if (numbers.rationals != nullptr) {
        result.push_back(number_from(numbers.rationals + k));
      } else {
        const char* const text = numbers.texts == nullptr ? nullptr : numbers.texts[k];
        result.push_back(text == nullptr ? missing : Number::parse(text));
      }
    } catch (const Error& error) {
      throw Error(fmt::format("{}[{}]: {}", name, k, error.what()));
    }
  }
  return result;
}

}  // namespace exactlp::c

const char* exactlp_version() { return EXACTLP_VERSION; }

exactlp_problem* exactlp_new() {
  try {
    return new exactlp_problem;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void exactlp_free(exactlp_problem* problem) { delete problem; }

const char* exactlp_message(const exactlp_problem* problem) {
  return problem == nullptr ? "the problem is NULL" : problem->message.c_str();
}

exactlp_code exactlp_set_option(exactlp_problem* problem, const char* name, const char* value) {
  using namespace exactlp;
  return c::guarded(problem, [&] {
    const std::string_view option = c::given(name, "name");
    try {
      c::set_option(*problem, option, value);
    } catch (const Error& error) {
      throw Error(fmt::format("{}: {}", quote(option), error.what()));
    }
  });
}
