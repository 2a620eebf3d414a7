#include "steps/entry.hpp"

#include "number/parse.hpp"
#include "number/text.hpp"
#include "number/words.hpp"

namespace exactlp::steps {
namespace {

/// With fewer places than this, a decimal is taken as exact: 0.5 for 0.54 is a misprint.
constexpr std::size_t rounded_places = 2;
constexpr int deepest_brackets = 8;

std::size_t digits_at(std::string_view text, std::size_t from) {
  return std::min(text.find_first_not_of("0123456789", from), text.size()) - from;
}

/// Without its grouping, and with a point for decimals. A mark that comes twice can only group.
std::string ungrouped(std::string_view digits, char thousands) {
  const std::size_t first = digits_at(digits, 0);
  std::string text(digits);
  if (first >= 1 && first <= 3 && first < text.size() && text[0] != '0') {
    const char mark = text[first];
    const bool groups =
        mark == thousands || text.find_first_of(".,", first + 1) != std::string::npos;
    for (std::size_t k = first;
         groups && k < text.size() && text[k] == mark && digits_at(text, k + 1) == 3; k += 3)
      text.erase(k, 1);
  }
  std::ranges::replace(text, ',', '.');
  return text;
}

/// Recursive descent over sums and products that are linear in M.
class EntryParser {
 public:
  EntryParser(std::string_view text, char thousands, const Limits& limits)
      : rest_(text), thousands_(thousands), limits_(limits) {}

  std::optional<TypedEntry> parse(std::string_view typed) {
    WithM value = sum(0);
    if (take("÷") || take(":")) value = quotient(value, sum(0));
    if (failed_ || !rest_.empty()) return std::nullopt;
    TypedEntry entry{std::string(typed), value};
    if (atoms_ == 1 && places_ >= rounded_places)
      entry.allowance = Number(1) / 2 / power_of_ten(places_);
    return entry;
  }

 private:
  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  WithM fail() {
    failed_ = true;
    rest_ = {};
    return {};
  }

  WithM quotient(const WithM& top, const WithM& bottom) {
    return bottom.big.is_zero() && !bottom.plain.is_zero() ? (1 / bottom.plain) * top : fail();
  }

  WithM times(const WithM& a, const WithM& b) {
    if (a.big.is_zero()) return a.plain * b;
    return b.big.is_zero() ? b.plain * a : fail();
  }

  WithM sum(int depth) {
    WithM value = product(depth);
    while (rest_.starts_with('+') || rest_.starts_with('-')) value = value + product(depth);
    return value;
  }

  WithM product(int depth) {
    WithM value = atom(depth);
    while (true) {
      if (take("/")) {
        value = quotient(value, atom(depth));
      } else if (take("*") || rest_.starts_with('M')) {
        value = times(value, atom(depth));
      } else {
        return value;
      }
    }
  }

  WithM atom(int depth) {
    const int sign = !take("+") && take("-") ? -1 : 1;
    if (take("(")) {
      const WithM inner = depth < deepest_brackets ? sum(depth + 1) : fail();
      return take(")") ? sign * inner : fail();
    }
    ++atoms_;
    return take("M") ? WithM{sign, 0} : sign * literal();
  }

  WithM literal() {
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789.,"));
    std::string text = ungrouped(digits, thousands_);
    if (text.empty() || text.back() == '.' || std::ranges::count(text, '.') > 1) return fail();
    rest_.remove_prefix(digits.size());
    if (text.find('.') != std::string::npos) places_ = text.size() - text.find('.') - 1;
    if (take("e") || take("E")) {
      text += !take("+") && take("-") ? "e-" : "e";
      const std::string_view exponent = rest_.substr(0, digits_at(rest_, 0));
      if (exponent.empty()) return fail();
      text += exponent;
      take(exponent);
      places_ = 0;
    }
    return {0, parse_number(text, limits_)};
  }

  std::string_view rest_;
  char thousands_;
  const Limits& limits_;
  bool failed_ = false;
  int atoms_ = 0;
  std::size_t places_ = 0;
};

}  // namespace

bool TypedEntry::is_marked() const {
  if (text.starts_with('('))
    return text.find_first_not_of("0123456789/.,", 1) == text.size() - 1 && text.ends_with(')');
  return text.starts_with('*') || text.ends_with('*') ||
         (text.find('[') != std::string::npos && text.ends_with(']'));
}

std::optional<TypedEntry> parse_entry(std::string_view text, char thousands, const Limits& limits) {
  // Brackets and stars mark a pivot.
  std::string bare(text);
  std::erase_if(bare, [](char c) { return c == '[' || c == ']' || c == ' ' || c == '\''; });
  bare.erase(bare.find_last_not_of('*') + 1);
  bare.erase(0, bare.find_first_not_of('*'));
  return EntryParser(bare, thousands, limits).parse(text);
}

bool could_group_digits(std::string_view text, char mark) {
  for (std::size_t k = text.find(mark, 1); k != std::string_view::npos;
       k = text.find(mark, k + 1)) {
    if (is_digit(text[k - 1]) && digits_at(text, k + 1) == 3) return true;
  }
  return false;
}

}  // namespace exactlp::steps
