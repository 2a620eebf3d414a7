"""A performance profile (Dolan and Moré) as SVG."""

import math

from .measure import Measurement

WIDTH, HEIGHT = 750, 380
LEFT, RIGHT, TOP, BOTTOM = 60, 560, 20, 330
DOUBLINGS = 7
COLOURS = ["#0072b2", "#56b4e9", "#d55e00", "#cc79a7", "#009e73", "#e69f00", "#666"]


def x_of(factor: float) -> float:
    return LEFT + (RIGHT - LEFT) * min(math.log2(factor) / DOUBLINGS, 1)


def y_of(share: float) -> float:
    return BOTTOM - (BOTTOM - TOP) * share


def label(x: float, y: float, text: str, anchor: str, colour: str = "#333") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'


def axes() -> list[str]:
    parts = [label((LEFT + RIGHT) / 2, HEIGHT - 10,
                   "time allowed, as a multiple of the fastest solver's", "middle"),
             '<g transform="rotate(-90)">'
             + label(-(TOP + BOTTOM) / 2, 14, "models answered", "middle") + "</g>"]
    for power in range(DOUBLINGS + 1):
        parts.append(f'<path d="M{x_of(2**power):.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        parts.append(label(x_of(2**power), BOTTOM + 18, str(2**power), "middle"))
    for share in (0, 0.25, 0.5, 0.75, 1):
        parts.append(f'<path d="M{LEFT} {y_of(share):.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(label(LEFT - 8, y_of(share) + 4, f"{share:.0%}", "end"))
    return parts


def profile_svg(rows: list[dict[str, Measurement]]) -> str:
    parts = axes()
    for k, name in enumerate(rows[0]):
        factors = sorted(row[name].seconds / min(m.seconds for m in row.values() if m.answered)
                         for row in rows if row[name].answered)
        steps = "".join(f"H{x_of(factor):.1f}V{y_of((count + 1) / len(rows)):.1f}"
                        for count, factor in enumerate(factors) if factor <= 2**DOUBLINGS)
        colour = COLOURS[k % len(COLOURS)]
        parts.append(f'<path d="M{LEFT} {BOTTOM}{steps}H{RIGHT}" fill="none" stroke="{colour}" '
                     'stroke-width="2"/>')
        parts.append(label(RIGHT + 16, TOP + 14 + 22 * k, name, "start", colour))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
            'font-family="sans-serif" font-size="13">\n'
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>\n'
            + "\n".join(parts) + "\n</svg>\n")
