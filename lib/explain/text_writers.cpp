// A document as plain text and as Markdown.
#include <algorithm>

#include "explain/document.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

constexpr std::size_t line_width = 100;

std::string wrapped(std::string_view text, std::string_view first_indent, std::string_view indent) {
  std::string result(first_indent);
  while (indent.size() + text.size() > line_width) {
    const std::size_t end = text.rfind(' ', line_width - indent.size());
    if (end == std::string_view::npos) break;
    result.append(text.substr(0, end)).append("\n").append(indent);
    text.remove_prefix(end + 1);
  }
  return result.append(text) + '\n';
}

std::string text_table(const Table& table) {
  std::vector<std::vector<std::string>> rows;
  for (const auto& cells : table.rows) {
    rows.emplace_back();
    for (const auto& [text, kind] : cells)
      rows.back().push_back(kind == Cell::Kind::pivot ? '[' + text + ']' : text);
  }
  return aligned(rows);
}

std::string escape_markdown(std::string_view text) {
  std::string result;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const bool is_relation = text.substr(k, 3) == "<= " || text.substr(k, 3) == ">= ";
    if (!is_relation && std::string_view("\\`*_[]<>|#&~$!").find(text[k]) != std::string_view::npos)
      result += '\\';
    result += text[k];
  }
  return result;
}

std::string markdown_table(const Table& table) {
  const std::size_t width =
      std::ranges::max(table.rows, {}, [](const auto& row) { return row.size(); }).size();
  std::string result;
  const auto add_row = [&](std::vector<Cell> cells) {
    cells.resize(width);
    for (const auto& [text, kind] : cells) {
      result += "| " +
                (kind == Cell::Kind::pivot ? "**" + escape_markdown(text) + "**"
                                           : escape_markdown(text)) +
                ' ';
    }
    result += "|\n";
  };
  add_row(table.has_header ? table.rows[0] : std::vector<Cell>());
  for (std::size_t k = 0; k < width; ++k) result += k == 0 ? "| --- " : "| ---: ";
  result += "|\n";
  std::for_each(table.rows.begin() + (table.has_header ? 1 : 0), table.rows.end(), add_row);
  return result;
}

}  // namespace

std::string to_text(const Document& document) {
  std::string result;
  for (const auto& [heading, blocks] : document.sections) {
    result += (result.empty() ? "== " : "\n== ") + heading + " ==\n";
    for (const Block& block : blocks) {
      result += '\n';
      if (const auto* words = std::get_if<std::string>(&block)) result += wrapped(*words, "", "");
      if (const auto* table = std::get_if<Table>(&block)) result += text_table(*table);
      if (const auto* list = std::get_if<List>(&block)) {
        for (const std::string& item : list->items) result += wrapped(item, "- ", "  ");
      }
    }
  }
  return result;
}

std::string to_markdown(const Document& document) {
  std::string result = "# " + escape_markdown(document.title) + '\n';
  for (const auto& [heading, blocks] : document.sections) {
    result += "\n## " + escape_markdown(heading) + '\n';
    for (const Block& block : blocks) {
      result += '\n';
      if (const auto* words = std::get_if<std::string>(&block))
        result += escape_markdown(*words) + '\n';
      if (const auto* table = std::get_if<Table>(&block)) result += markdown_table(*table);
      if (const auto* list = std::get_if<List>(&block)) {
        for (const std::string& item : list->items) result += "- " + escape_markdown(item) + '\n';
      }
    }
  }
  return result;
}

}  // namespace exactlp::textbook
