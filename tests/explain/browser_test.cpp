// The pages as a browser lays them out.
#include <unistd.h>

#include "drawing/canvas.hpp"
#include "support/files.hpp"

namespace exactlp::test {
namespace {

/// The title that a page has once its scripts have run.
std::string title_in_browser(const std::string& page) {
  const Scratch scratch;
  std::vector<std::string> command{"chromium",
                                   "--headless",
                                   "--disable-gpu",
                                   "--disable-quic",
                                   "--no-first-run",
                                   "--disable-background-networking",
                                   "--disable-component-update",
                                   "--disable-sync",
                                   "--user-data-dir=" + scratch.path("profile"),
                                   "--dump-dom",
                                   "file://" + scratch.file("page.html", page)};
  if (::geteuid() == 0)
    command.emplace_back("--no-sandbox");  // It will not start as root otherwise.
  const std::string dom = run(command).out;
  const std::size_t start = dom.find("<title>") + std::string_view("<title>").size();
  return dom.substr(std::min(start, dom.size()), dom.find("</title>") - start);
}

TEST_CASE("the page steps forward and back in a browser") {
  if (!have_program("chromium")) return;
  const Run page =
      run_exactlp({"explain", source_file("docs/examples/production.lp"), "--format", "html"});
  // Presses the buttons, and writes down which tableau and how much of the path is then on show.
  const std::string driver = R"(<script>
    const seen = [];
    for (const id of ['back', 'next', 'next', 'back']) {
      document.getElementById(id).click();
      const marks = [...document.querySelectorAll('svg .drawn')].filter(mark => mark.style.display !== 'none');
      seen.push([...document.querySelectorAll('.step:not([hidden]) h2')].map(h => h.textContent) + ':' + marks.length);
    }
    document.title = seen.join(' ');
  </script></body>)";
  CHECK(title_in_browser(replaced(page.out, "</body>", driver)) ==
        "Tableau 1:1 Tableau 2:2 Tableau 3:3 Tableau 2:2");
}

/// Looks at each frame with all its steps on show, and lists in the title what is wrong.
const char* const inspector = R"(<script>
onload = () => {
  const faults = [];
  for (const frame of document.querySelectorAll('iframe')) {
    const page = frame.contentDocument;
    const fault = text => faults.push(`${frame.name} at ${frame.width}: ${text}`);
    page.getElementById('all').click();
    for (const box of [page.documentElement, ...page.querySelectorAll('.scroll')]) {
      if (box.scrollWidth > box.clientWidth) fault('clipped ' + box.tagName);
    }
    const chart = page.querySelector('svg')?.getBoundingClientRect();
    const labels = [...page.querySelectorAll('svg text')].map(text => [text.textContent, text.getBoundingClientRect()]);
    labels.forEach(([words, a], k) => {
      if (a.left < chart.left - 1 || a.right > chart.right + 1 || a.top < chart.top - 1 || a.bottom > chart.bottom + 1) fault('clipped ' + words);
      for (const [other, b] of labels.slice(0, k)) {
        if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1)
          fault(`${words} covers ${other}`);
      }
    });
  }
  document.title = faults.join('; ') || `${frames.length} frames are sound`;
};
</script>)";

void check_layouts(const std::vector<std::string>& models) {
  std::string frames = "<!DOCTYPE html><meta charset=utf-8><title></title>";
  int count = 0;
  for (const std::string& path : models) {
    const Model model = read_model(path);
    std::vector<std::string> ways{model.has_integers() ? "--method=cuts" : "--json"};
    if (model.has_integers()) ways.emplace_back("--method=branch");
    if (!model.has_integers() && !model.is_quadratic())
      ways.insert(ways.end(), {"--start=big-m", "--method=interior"});
    for (const std::string& way : ways) {
      const Scratch scratch;
      REQUIRE(
          run_exactlp({"explain", path, way, "--output", scratch.path("page.html")}).exit_code ==
          0);
      for (const char* width : {"1280", "400"}) {
        frames.append("<iframe height=900 width=")
            .append(width)
            .append(" name='")
            .append(fs::path(path).filename())
            .append(way);
        frames.append("' srcdoc='")
            .append(drawing::escape_markup(contents(scratch.path("page.html"))))
            .append("'></iframe>");
        ++count;
      }
    }
  }
  CHECK(title_in_browser(frames + inspector) == std::to_string(count) + " frames are sound");
}

TEST_CASE("nothing on a page is clipped, and no label covers another") {
  if (!have_program("chromium")) return;
  std::vector<std::string> models;
  for (const char* name : {"production.lp", "crates.lp", "trucks.lp", "portfolio.lp", "cycling.lp"})
    models.push_back(source_file(std::string("docs/examples/") + name));
  check_layouts(models);
}

TEST_CASE("the pages of the textbook models with two variables are neither clipped nor crowded") {
  if (!have_program("chromium") || data_set("textbook").empty()) return;
  std::vector<std::string> models;
  for (const char* set : {"textbook", "lessons"}) {
    for (const auto& file : fs::directory_iterator(fs::path(EXACTLP_DATA_DIR) / set)) {
      const fs::path extension = file.path().extension();
      if ((extension == ".lp" || extension == ".mps") && read_model(file).column_count() == 2)
        models.push_back(file.path());
    }
  }
  CHECK(models.size() > 10);
  check_layouts(models);
}

}  // namespace
}  // namespace exactlp::test
