#include "drawing/canvas.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "number/format.hpp"

namespace exactlp::drawing {
namespace {

// In pixels.
constexpr double frame_left = 72;
constexpr double frame_top = 8;
constexpr double frame_size = 480;
constexpr double chart_size = 570;
constexpr double label_height = 17;
constexpr double caption_top = 550;
constexpr double widest_tick = 46;
constexpr double widest_label = 300;

// The harm in covering each with a label, where a line's is 1.
constexpr double path_weight = 3;
constexpr double dot_weight = 6;

/// At 1, 2 or 5 times a power of ten, and at most nine of them.
std::vector<Number> ticks(const Number& low, const Number& high) {
  const Number least = (high - low) / 8;
  Number spacing = 1;
  while (spacing > least) spacing /= 10;
  for (int step = 0; spacing < least; ++step) spacing *= step % 3 == 1 ? Number(5) / 2 : 2;
  const Rational steps = (low / spacing).rational();
  std::vector<Number> result;
  for (Number tick = (Number(numerator(steps) / denominator(steps)) - 1) * spacing; tick <= high;
       tick += spacing) {
    if (tick >= low) result.push_back(tick);
  }
  return result;
}

Pixel reach_of(std::string_view words) {
  return {std::min(text_width(words), widest_label) / 2, label_height / 2};
}

/// Its width is set, so that it keeps to its box in any font.
std::string text_at(Pixel centre, std::string_view words, double width,
                    std::string_view colour = "#444") {
  return fmt::format(
      R"(<text x="{:.1f}" y="{:.1f}" textLength="{:.1f}" lengthAdjust="spacingAndGlyphs" fill="{}">{}</text>)"
      "\n",
      centre.x - width / 2, centre.y + 4.5, width, colour, escape_markup(words));
}

std::string stroke(Pixel from, Pixel to, std::string_view style) {
  return fmt::format("<path d=\"M{:.1f} {:.1f}L{:.1f} {:.1f}\" {}/>\n", from.x, from.y, to.x, to.y,
                     style);
}

std::vector<std::string_view> lines_of_caption(std::string_view caption) {
  std::vector<std::string_view> lines;
  while (!caption.empty()) {
    std::size_t end = caption.size();
    while (text_width(caption.substr(0, end)) > frame_size && caption.rfind(' ', end - 1) < end)
      end = caption.rfind(' ', end - 1);
    lines.push_back(caption.substr(0, end));
    caption.remove_prefix(std::min(end + 1, caption.size()));
  }
  return lines;
}

/// A fraction if it is short, or else a decimal.
std::string coordinate(const Number& value) {
  constexpr std::size_t longest = 12;
  return value.str().size() <= longest ? value.str() : "~" + rounded_text(value.rational(), 6);
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const bool special = std::string_view("<>&\"'").find(c) != std::string_view::npos;
    result += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return result;
}

Window window_of(const std::vector<Spot>& spots, int margin_parts) {
  const auto [left, right] = std::ranges::minmax_element(spots, {}, &Spot::x);
  const auto [bottom, top] = std::ranges::minmax_element(spots, {}, &Spot::y);
  const Number width = right->x - left->x;
  const Number height = top->y - bottom->y;
  const Number fallback =
      std::max(width, height).is_zero() ? margin_parts : std::max(width, height);
  const Spot margin{(width.is_zero() ? fallback : width) / margin_parts,
                    (height.is_zero() ? fallback : height) / margin_parts};
  return {{left->x - margin.x, bottom->y - margin.y}, {right->x + margin.x, top->y + margin.y}};
}

Canvas::Canvas(Window window, std::string_view x_name, std::string_view y_name)
    : window_(std::move(window)),
      placer_({{frame_left + frame_size / 2, frame_top + frame_size / 2},
               {frame_size / 2 - 1, frame_size / 2 - 1}}) {
  const auto add_tick = [&](const Number& tick, const Spot& foot, const Spot& head, bool is_x) {
    body_ +=
        stroke(pixel(foot), pixel(head), tick.is_zero() ? R"(stroke="#999")" : R"(stroke="#eee")");
    const std::string words = rounded_text(tick.rational(), 6);
    const double width = std::min(text_width(words), widest_tick);
    const auto [x, y] = pixel(foot);
    body_ += text_at(
        is_x ? Pixel{std::min(x, chart_size - width / 2), y + 17} : Pixel{x - 5 - width / 2, y},
        words, width);
  };
  for (const Number& x : ticks(window_.low.x, window_.high.x))
    add_tick(x, {x, window_.low.y}, {x, window_.high.y}, true);
  for (const Number& y : ticks(window_.low.y, window_.high.y))
    add_tick(y, {window_.low.x, y}, {window_.high.x, y}, false);
  polygon(window_.corners(), R"(fill="none" stroke="#999")");
  body_ += text_at({frame_left + frame_size / 2, frame_top + frame_size + 36}, x_name,
                   2 * reach_of(x_name).x);
  body_ += fmt::format("<g transform=\"translate(10 {}) rotate(-90)\">{}</g>\n",
                       frame_top + frame_size / 2, text_at({0, 0}, y_name, 2 * reach_of(y_name).x));
}

void Canvas::set_step(std::optional<std::size_t> step) {
  if (std::exchange(step_, step)) body_ += "</g>\n";
  if (step) body_ += fmt::format("<g class=\"drawn\" data-step=\"{}\">\n", *step);
}

Pixel Canvas::pixel(const Spot& spot) const {
  const auto share = [](const Number& value, const Number& low, const Number& high) {
    return ((value - low) / (high - low)).rational().convert_to<double>();
  };
  return {frame_left + frame_size * share(spot.x, window_.low.x, window_.high.x),
          frame_top + frame_size * (1 - share(spot.y, window_.low.y, window_.high.y))};
}

void Canvas::line(const Spot& from, const Spot& to, std::string_view style,
                  const std::string& label, std::string_view colour) {
  body_ += stroke(pixel(from), pixel(to), style);
  placer_.avoid(pixel(from), pixel(to), 1);
  if (!label.empty())
    labels_.push_back(
        {2, label, colour, places_along(pixel(from), pixel(to), reach_of(label)), {}, step_});
}

void Canvas::curve(const std::vector<std::pair<Spot, Spot>>& pieces, std::string_view style,
                   const std::string& label, std::string_view colour) {
  if (pieces.empty()) return;
  Label& added = labels_.emplace_back(Label{3, label, colour, {}, {}, step_, true});
  body_ += R"(<path fill="none" d=")";
  for (const auto& [from, to] : pieces) {
    body_ += fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", pixel(from).x, pixel(from).y, pixel(to).x,
                         pixel(to).y);
    placer_.avoid(pixel(from), pixel(to), pieces.size() == 1 ? 0.4 : 0.1);
    const int stops = pieces.size() == 1 ? 40 : 1;
    for (int k = 0; k < stops; ++k)
      added.places.push_back(pixel(from.towards(to, Number(k) / stops)));
  }
  body_ += fmt::format("\" {}/>\n", style);
  if (pieces.size() > 1) return;
  std::ranges::copy(places_along(pixel(pieces[0].first), pixel(pieces[0].second), reach_of(label)),
                    std::back_inserter(added.places));
}

void Canvas::arrow(const Spot& from, const Spot& to, bool dashed) {
  body_ += stroke(
      pixel(from), pixel(to),
      fmt::format(R"svg(class="path" stroke="{}" stroke-width="2.5" marker-end="url(#arrow)"{})svg",
                  mark_colour, dashed ? R"( stroke-dasharray="7 3")" : ""));
  placer_.avoid(pixel(from), pixel(to), path_weight);
}

void Canvas::uphill(const Spot& at, const Number& a, const Number& b, std::string_view colour) {
  const Number across = a * (window_.high.x - window_.low.x);
  const Number up = b * (window_.high.y - window_.low.y);
  const Number size = std::max(abs(across), abs(up));
  if (size.is_zero()) return;
  Pixel way{(across / size).rational().convert_to<double>(),
            -(up / size).rational().convert_to<double>()};
  const double length = std::sqrt(way.x * way.x + way.y * way.y);
  way = {way.x / length, way.y / length};
  const auto point = [&, from = pixel(at)](double along, double aside) {
    return Pixel{from.x + along * way.x - aside * way.y, from.y + along * way.y + aside * way.x};
  };
  const std::string style = fmt::format(R"(stroke="{}" stroke-width="1.5")", colour);
  for (const Pixel tail : {point(0, 0), point(11, 4), point(11, -4)})
    body_ += stroke(tail, point(17, 0), style);
  placer_.avoid(point(0, 0), point(17, 0), path_weight);
}

void Canvas::polygon(const std::vector<Spot>& spots, std::string_view style) {
  if (spots.empty()) return;
  body_ += "<polygon points=\"";
  for (const Spot& spot : spots)
    body_ += fmt::format("{:.1f},{:.1f} ", pixel(spot).x, pixel(spot).y);
  body_ += fmt::format("\" {}/>\n", style);
}

void Canvas::dot(const Spot& spot, std::string_view style) {
  body_ += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" {}/>\n", pixel(spot).x, pixel(spot).y,
                       style);
}

void Canvas::label_dot(int priority, const Spot& spot, const std::string& prefix,
                       std::string_view colour) {
  const std::string words =
      fmt::format("{}({}, {})", prefix, coordinate(spot.x), coordinate(spot.y));
  labels_.push_back(
      {priority, words, colour, places_around(pixel(spot), reach_of(words)), pixel(spot), step_});
}

void Canvas::mark(const Spot& spot, bool labelled, const std::string& prefix) {
  dot(spot, fmt::format(R"(r="4.5" fill="{}")", mark_colour));
  const auto [x, y] = pixel(spot);
  placer_.avoid({x - 3, y - 3}, {x + 3, y + 3}, dot_weight);
  if (labelled) label_dot(1, spot, prefix, mark_colour);
}

void Canvas::star(const Spot& spot, const std::string& prefix) {
  const auto [x, y] = pixel(spot);
  body_ += fmt::format(
      R"svg(<path class="optimum" d="M{:.1f} {:.1f}m0 -11l3.1 6.8 7.4 .8 -5.5 5 1.5 7.3 -6.5 -3.7 -6.5 3.7 1.5 -7.3 -5.5 -5 7.4 -.8z" fill="{}" stroke="white"/>)svg"
      "\n",
      x, y, best_colour);
  placer_.avoid({x - 7, y}, {x + 7, y}, dot_weight);
  placer_.avoid({x, y - 8}, {x, y + 6}, dot_weight);
  label_dot(0, spot, prefix, best_colour);
}

void Canvas::label(const Spot& spot, const std::string& words, std::string_view colour) {
  std::vector<Pixel> places = places_around(pixel(spot), reach_of(words));
  places.insert(places.begin(), pixel(spot));
  labels_.push_back({2, words, colour, std::move(places), {}, step_});
}

std::string Canvas::placed_labels(std::string& left_out) const {
  std::vector<Label> labels = labels_;
  std::ranges::stable_sort(labels, {}, &Label::priority);
  LabelPlacer placer = placer_;
  std::string result;
  for (const Label& label : labels) {
    const Pixel reach = reach_of(label.words);
    const std::optional<Pixel> at = placer.place(label.places, reach, label.dot);
    if (!at) {
      left_out += (left_out.empty() ? " No room for the labels " : "; ") + label.words;
      continue;
    }
    std::string markup = text_at(*at, label.words, 2 * reach.x, label.colour);
    if (label.has_ground) {
      markup.insert(
          0,
          fmt::format(
              R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="15" rx="4" fill="white" fill-opacity="0.85"/>)",
              at->x - reach.x - 2, at->y - 7.5, 2 * reach.x + 4));
    }
    if (label.dot) {
      const Pixel edge{std::clamp(label.dot->x, at->x - reach.x, at->x + reach.x),
                       std::clamp(label.dot->y, at->y - reach.y, at->y + reach.y)};
      if (std::abs(edge.x - label.dot->x) + std::abs(edge.y - label.dot->y) > 20) {
        markup += stroke(*label.dot, edge,
                         fmt::format(R"(stroke="{}" stroke-width="0.7")", label.colour));
        placer.avoid(*label.dot, edge, 1);
      }
    }
    result +=
        label.step ? fmt::format("<g data-step=\"{}\">{}</g>\n", *label.step, markup) : markup;
  }
  return result;
}

std::string Canvas::svg(std::string_view own_caption) const {
  std::string left_out;
  const std::string labels = placed_labels(left_out);
  const std::string caption = std::string(own_caption) + left_out + (left_out.empty() ? "" : ".");
  std::string words;
  double bottom = caption_top;
  for (const std::string_view line : lines_of_caption(caption)) {
    const double width = std::min(text_width(line), frame_size);
    words += text_at({frame_left + width / 2, bottom}, line, width, "#222");
    bottom += label_height + 1;
  }
  return fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" role="img" font-family="sans-serif" font-size="13">
<title>{2}</title>
<defs><marker id="arrow" viewBox="0 0 10 10" refX="13" refY="5" markerWidth="5" markerHeight="5" orient="auto"><path d="M0 0L10 5L0 10z" fill="{3}"/></marker></defs>
<rect width="{0}" height="{1}" fill="white"/>
{4}{5}<g class="labels" stroke="white" stroke-opacity="0.6" stroke-width="2" paint-order="stroke">
{6}</g>
{7}</svg>
)svg",
      chart_size, bottom, escape_markup(caption), mark_colour, body_, step_ ? "</g>\n" : "", labels,
      words);
}

}  // namespace exactlp::drawing
