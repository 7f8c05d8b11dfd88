"""An SVG file with a background of its own, so that it reads on light and dark pages alike."""

from collections.abc import Iterable
from xml.sax.saxutils import escape, quoteattr

Point = tuple[float, float]

INK, FAINT, GRID = "#1f2933", "#7b8794", "#d9dee3"
BLUE, ORANGE, PURPLE, SHADE = "#1565c0", "#d9480f", "#8e24aa", "#e7f0fb"


def _number(value: float) -> str:
    return f"{round(value, 1):g}"


class Canvas:
    """Coordinates are pixels from the top left."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self.width, self.height = width, height
        self._parts = [f"<title>{escape(title)}</title>"]
        self.add("rect", width=width, height=height, rx=6, fill="#fff")

    def add(self, tag: str, text: str = "", **attributes: object) -> None:
        written = "".join(
            f" {name.replace('_', '-')}={quoteattr(_number(v) if isinstance(v, float) else str(v))}"
            for name, v in attributes.items()
        )
        self._parts.append(
            f"<{tag}{written}>{escape(text)}</{tag}>" if text else f"<{tag}{written}/>"
        )

    def line(self, points: Iterable[Point], colour: str, width: float = 1, **more: object) -> None:
        listed = " ".join(f"{_number(x)},{_number(y)}" for x, y in points)
        self.add(
            "polyline", "", points=listed, fill="none", stroke=colour, stroke_width=width, **more
        )

    def dot(self, at: Point, radius: float, colour: str) -> None:
        self.add("circle", cx=at[0], cy=at[1], r=radius, fill=colour)

    def write(
        self, at: Point, text: str, colour: str = INK, size: int = 12, anchor: str = "middle"
    ) -> None:
        self.add(
            "text",
            text,
            x=at[0],
            y=at[1] + size * 0.35,
            fill=colour,
            font_size=size,
            text_anchor=anchor,
        )

    def svg(self) -> str:
        w, h = _number(self.width), _number(self.height)
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" '
            'role="img" font-family="Helvetica, Arial, sans-serif" stroke-linecap="round" '
            'stroke-linejoin="round">'
        )
        return "\n".join([head, *self._parts, "</svg>", ""])
