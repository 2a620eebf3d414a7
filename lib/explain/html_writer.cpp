// A document as one self-contained page. Without scripts it shows every tableau at once.
#include <fmt/core.h>

#include "drawing/canvas.hpp"
#include "explain/document.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

using drawing::escape_markup;

constexpr std::string_view page_style = R"(
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 96rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; } h2 { font-size: 1.1rem; }
.columns { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: flex-start; }
main { flex: 1 1 max(26rem, var(--widest) * .8rem); min-width: 0; container-type: inline-size; }
figure { flex: 1 1 24rem; max-width: 36rem; margin: 0; position: sticky; top: 0; }
svg { width: 100%; height: auto; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; margin: .5rem 0; font-family: monospace, monospace; font-size: clamp(6px, 100cqw / var(--width), 1rem); }
th, td { padding: .15em .4em; text-align: right; white-space: nowrap; }
th:first-child, td:first-child { text-align: left; }
th { border-bottom: 1px solid #888; } .footer td { border-top: 1px solid #888; }
.pivot { background: #ffe08a; outline: 1px solid #b07800; font-weight: bold; }
nav { margin: 1rem 0; } label { margin-left: 1.5rem; } button { font: inherit; padding: .2rem .9rem; }
@media print { nav { display: none; } .step[hidden] { display: block; } }
)";

constexpr std::string_view page_script = R"(
const steps = [...document.querySelectorAll('.step')];
const [back, next, all, place] = ['back', 'next', 'all', 'place'].map(id => document.getElementById(id));
let current = 0;
function show(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  steps.forEach((step, k) => { step.hidden = !all.checked && k !== current; });
  for (const mark of document.querySelectorAll('svg [data-step]')) {
    mark.style.display = all.checked || Number(mark.dataset.step) <= current ? '' : 'none';
  }
  back.disabled = all.checked || current === 0;
  next.disabled = all.checked || current === steps.length - 1;
  place.textContent = all.checked ? '' : `${current + 1} of ${steps.length}`;
}
back.onclick = () => show(current - 1);
next.onclick = () => show(current + 1);
all.onchange = () => show(current);
document.onkeydown = event => {
  const move = {ArrowLeft: -1, ArrowRight: 1}[event.key];
  if (move && !event.altKey) show(current + move);
};
// A table that would need very small type is shown in parts, each with the first column.
const tables = [...document.querySelectorAll('.scroll')].map(box => [box, box.firstElementChild]);
function fit() {
  const room = document.querySelector('main').clientWidth / 11;
  for (const [box, table] of tables) {
    const widths = [];
    for (const cell of table.querySelectorAll('th, td')) {
      widths[cell.cellIndex] = Math.max(widths[cell.cellIndex] ?? 0, .65 * cell.textContent.length + .85);
    }
    box.replaceChildren();
    for (let first = 1, end = 1; end < widths.length || !box.firstChild; first = end) {
      let width = 1 + widths[0] + (widths[end++] ?? 0);
      while (width + widths[end] <= room) width += widths[end++];
      const part = box.appendChild(table.cloneNode(true));
      part.style.setProperty('--width', first === 1 && end >= widths.length ? width : Math.max(width, room));
      const others = [...part.querySelectorAll('th, td')].filter(({cellIndex: k}) => k > 0 && (k < first || k >= end));
      for (const cell of others) cell.remove();
    }
  }
}
onresize = fit;
fit();
document.querySelector('nav').hidden = false;
show(0);
)";

constexpr std::string_view page_controls =
    R"(<nav hidden><button id="back">Back</button> <button id="next">Next</button>
<span id="place" aria-live="polite"></span> <label><input type="checkbox" id="all"> Show all</label></nav>
)";

/// In ems, with room to spare. A table's type shrinks until that fits.
double width_in_ems(const Table& table) {
  std::vector<std::size_t> letters;
  for (const std::vector<Cell>& row : table.rows) {
    letters.resize(std::max(letters.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k)
      letters[k] = std::max(letters[k], width_of(row[k].text));
  }
  double width = 1;
  for (const std::size_t count : letters) width += 0.65 * static_cast<double>(count) + 0.85;
  return width;
}

std::string html_table(const Table& table) {
  std::string result =
      fmt::format("<div class=\"scroll\"><table style=\"--width: {:.1f}\">\n", width_in_ems(table));
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    result += i + table.footer_rows == table.rows.size() ? "<tr class=\"footer\">" : "<tr>";
    for (const auto& [text, kind] : table.rows[i]) {
      result +=
          fmt::format("<{0}{1}>{2}</{0}>", table.has_header && i == 0 ? "th" : "td",
                      kind == Cell::Kind::pivot ? " class=\"pivot\"" : "", escape_markup(text));
    }
    result += "</tr>\n";
  }
  return result + "</table></div>\n";
}

std::string html_section(const Section& section, bool is_step) {
  std::string result = fmt::format("<section{}>\n<h2>{}</h2>\n", is_step ? " class=\"step\"" : "",
                                   escape_markup(section.heading));
  for (const Block& block : section.blocks) {
    if (const auto* words = std::get_if<std::string>(&block))
      result += "<p>" + escape_markup(*words) + "</p>\n";
    if (const auto* table = std::get_if<Table>(&block)) result += html_table(*table);
    if (const auto* list = std::get_if<List>(&block)) {
      result += "<ul>\n";
      for (const std::string& item : list->items)
        result += "<li>" + escape_markup(item) + "</li>\n";
      result += "</ul>\n";
    }
  }
  return result + "</section>\n";
}

}  // namespace

std::string to_html(const Document& document, const std::string& svg) {
  std::string body = html_section(document.sections.front(), false).append(page_controls);
  for (std::size_t k = 1; k < document.sections.size(); ++k)
    body += html_section(document.sections[k], true);
  double widest = 0;
  for (const Section& section : document.sections) {
    for (const Block& block : section.blocks) {
      if (const auto* table = std::get_if<Table>(&block))
        widest = std::max(widest, width_in_ems(*table));
    }
  }
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title><style>{1}</style></head>
<body><h1>{0}</h1><div class="columns"><main style="--widest: {5:.1f}">
{2}</main>{3}</div>
<script>{4}</script></body></html>
)",
                     escape_markup(document.title), page_style, body,
                     svg.empty() ? "" : "<figure>" + svg + "</figure>", page_script, widest);
}

}  // namespace exactlp::textbook
