"""Builds a page that needs no network. Users' text only ever becomes text nodes, or JSON in base 64."""

import base64
import gzip
import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, tostring

from fpeam_sql._reports import vega
from fpeam_sql._reports.charts import CONFIG, Chart, Spec
from fpeam_sql._support.display import Table, rounded

_PAGE = Path(__file__).with_name("page")
_POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:"
_LONG_TEXT = 40


def add(parent: Element, tag: str, text: str | None = None, kind: str = "", **attributes: str) -> Element:
    element = SubElement(parent, tag, {**attributes, **({"class": kind} if kind else {})})
    element.text = text
    return element


def add_notes(parent: Element, notes: Iterable[str]) -> None:
    for note in notes:
        add(parent, "p", note, "note")


def add_table(parent: Element, table: Table, heading: str | None = "h3", *, with_notes: bool = True) -> None:
    if heading:
        add(parent, heading, table.title)
    add(parent, "p", table.caption, "caption")
    if table.rows:
        element = add(add(parent, "div", kind="scrolls"), "table", **{"aria-label": table.title})
        columns = list(zip(*table.rows, strict=True))
        kinds = [
            "number"
            if any(isinstance(cell, float | int) for cell in cells)
            else "long" * any(isinstance(cell, str) and len(cell) > _LONG_TEXT for cell in cells)
            for cells in columns
        ]
        top, body = add(add(element, "thead"), "tr"), add(element, "tbody")
        for name, kind in zip(table.headings, kinds, strict=True):
            add(top, "th", name, kind)
        for at, cells in enumerate(table.rows):
            line = add(body, "tr")
            for cell, kind in zip(cells, kinds, strict=True):
                if isinstance(cell, float | int):
                    add(line, "td", rounded(cell), kind, title=f"{cell:.10g}")
                else:
                    add(line, "td", cell, kind)
            line[0].text = f"{line[0].text}{'*' * (at in table.marked)}"
    add_notes(parent, table.notes if with_notes else ())


def add_folded(parent: Element, table: Table) -> None:
    details = add(parent, "details")
    add(details, "summary", f"{table.title}: the table")
    add_table(details, table, None)


def add_menus(section: Element, **menus: Mapping[str, str]) -> None:
    """Each has labels by value. They choose among the section's parts that `add_choice` adds."""
    bar = add(section, "div", kind="menus")
    for name, options in menus.items():
        menu = add(add(bar, "label", name, **({} if len(options) > 1 else {"hidden": ""})), "select", name=name)
        for value, text in options.items():
            add(menu, "option", text, value=value)


def add_choice(section: Element, **values: str) -> Element:
    """A part that is shown while the menus have these values."""
    first = {menu.get("name"): menu[0].get("value") for menu in section.iter("select")}
    hidden = {} if values.items() <= first.items() else {"hidden": ""}
    return add(section, "div", **{"data-when": json.dumps(values)}, **hidden)


class Page:
    def __init__(self, title: str, subtitle: str) -> None:
        self._root = Element("html", lang="en")
        head, self._body = add(self._root, "head"), add(self._root, "body")
        add(head, "meta", charset="utf-8")
        add(head, "meta", name="viewport", content="width=device-width, initial-scale=1")
        add(head, "meta", **{"http-equiv": "Content-Security-Policy", "content": _POLICY})
        add(head, "link", rel="icon", href="data:,")
        add(head, "title", title)
        add(head, "style", (_PAGE / "page.css").read_text(encoding="utf-8"))
        self.main = add(self._body, "main")
        add(self.main, "h1", title)
        add(self.main, "p", subtitle, "lead")
        add(self.main, "noscript", "The maps and charts need JavaScript. The tables do not.")
        self._specs: list[Spec] = []
        self._data: dict[str, object] = {}

    def section(self, heading: str, name: str) -> Element:
        section = add(self.main, "section", id=name)
        add(section, "h2", heading)
        return section

    def add_chart(self, parent: Element, chart: Chart, *, with_notes: bool = True) -> None:
        figure = add(parent, "figure")
        add(figure, "h3", chart.title)
        add(figure, "p", chart.caption, "caption")
        add(figure, "div", kind="chart", **{"data-chart": str(len(self._specs))})
        add_notes(figure, chart.notes if with_notes else ())
        self._specs.append(chart.spec)
        self._data |= chart.data

    def html(self) -> str:
        parts = {"config": CONFIG, "specs": self._specs, "data": self._data}
        charts = json.dumps(parts, separators=(",", ":"), check_circular=False)
        packed = base64.b64encode(gzip.compress(charts.encode(), 2, mtime=0)).decode()
        add(self._body, "script", packed, type="text/plain", id="charts")
        add(self._body, "script", vega.scripts(), type="module")
        add(self._body, "script", (_PAGE / "page.js").read_text(encoding="utf-8"), type="module")
        return f"<!DOCTYPE html>\n{tostring(self._root, 'unicode', method='html')}\n"
