"""The pages, in headless Chromium."""

import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st
from playwright.sync_api import sync_playwright
from pytest import approx

import fpeam_sql
from fpeam_sql._reports.maps import CountyMap, class_limits
from tests.support.needs import need
from tests.support.scenarios import crop, write_scenario

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
COUNTY_FILLS = """() => Object.fromEntries([...document.querySelectorAll("#map [data-when]:not([hidden]) path")]
    .filter((path) => path.__data__?.datum?.county)
    .map((path) => [path.__data__.datum.county, path.getAttribute("fill")]))"""


@pytest.fixture(scope="module")
def browser():
    path = need(shutil.which("chromium"), "chromium is not installed")
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path, args=QUIET) as launched:
        yield launched


@pytest.fixture
def open_page(browser):
    """Each page must draw with no error and no request."""
    faults = []

    def open_(file, width=1200):
        page = browser.new_page(viewport={"width": width, "height": 1400}, offline=True)
        page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on("dialog", faults.append)
        page.on("request", lambda request: request.url.startswith(("http", "ws")) and faults.append(request.url))
        page.goto(file.resolve().as_uri())
        page.wait_for_selector("body[data-drawn]")
        return page

    yield open_
    for context in browser.contexts:
        context.close()
    assert faults == []


def report_of(summary):
    [page] = [path for path in summary.files if path.suffix == ".html"]
    return page


def column(page, section, at):
    return [float(cell.get_attribute("title")) for cell in page.locator(f"#{section} td:nth-child({at}):visible").all()]


def choose(page, section, menu, value):
    page.locator(f"#{section} select[name={menu}]").select_option(value)
    page.wait_for_selector("body[data-drawn]")


def assert_totals_match(page):
    stored = fpeam_sql.query("SELECT SUM(pollutant_amount) / 2000 AS tons FROM results.emission GROUP BY pollutant")
    assert sorted(column(page, "totals", 2)) == approx(sorted(stored["tons"]))


def test_the_examples_page_reads_on_a_phone_in_plain_words(open_page):
    page = open_page(report_of(fpeam_sql.refresh(fpeam_sql.example("demo"))), width=390)
    assert_totals_match(page)
    total = page.locator("#totals td:nth-child(2)").first.bounding_box()
    assert page.evaluate("document.documentElement.scrollWidth") == 390 and total["x"] + total["width"] < 390
    assert page.locator(".lead").inner_text().startswith("Year 2024")
    shown = " ".join(page.locator(f"#{name}").inner_text() for name in ("map", "totals", "per-ton", "impacts"))
    assert "chemicals" in shown and not any(word in shown for word in ("moves", "nonroad", "emission factors"))
    fills = page.locator("#greenhouse .role-legend-symbol path").evaluate_all(
        "all => all.map((e) => e.getAttribute('fill'))"
    )
    assert (
        len(set(fills)) == len(fills) == 1 + len(fpeam_sql.query("SELECT DISTINCT source FROM results.greenhouse_gas"))
    )
    choose(page, "map", "Pollutant", "nh3")
    most = fpeam_sql.query("SELECT MAX(pollutant_short_tons) FROM model.total_by_county WHERE pollutant = 'nh3'")
    assert column(page, "map", 2)[0] == approx(most.iloc[0].item())
    assert page.evaluate(COUNTY_FILLS)[page.locator("#map td:visible").first.inner_text()] == "#8c2d04"


def test_a_sites_page_marks_the_plant_names_counties_and_maps_shares_and_deaths(open_page, fetched):
    found = fpeam_sql.site("nevada", at="42.02,-93.45", feedstock="corn stover", dry_tons=300, year=2020)
    page = open_page(report_of(found.summary))
    drawn = page.locator("#map .chart:visible").text_content()
    assert all(words in drawn for words in ("Story", "Boone", "miles", "plant", "nonattainment"))
    assert "no licence" in page.locator("main > .note").last.inner_text()
    choose(page, "map", "Show", "share")
    shares = found.summary.county_context.query("pollutant == 'nox'")["share"].dropna()
    assert column(page, "map", 2) == approx(sorted(shares, reverse=True))
    choose(page, "map", "Show", "easiur deaths")
    assert sum(column(page, "map", 2)) == approx(found.summary.damage["deaths"].iloc[1])
    assert "Boone Valley (includes a partial county)" in page.locator("#context").inner_text()


def test_the_nations_page_is_small_enough_to_email(open_page, reference):
    config = reference / "data" / "scenarios" / "national_routed.ini"
    summary = fpeam_sql.refresh(config, out="out", modules=["emissionfactors"])
    assert report_of(summary).stat().st_size < 5_000_000
    page = open_page(report_of(summary))
    assert_totals_match(page)
    assert len(page.evaluate(COUNTY_FILLS)) > 3000


def test_names_stay_text_and_a_scenario_with_nothing_to_draw_still_opens(open_page, tmp_path):
    name = "</script><img src=x onerror=alert(1)>\\'{{x}}"
    crops = [crop(name, region="nowhere"), crop(name, region="02020"), crop(name)]
    page = open_page(report_of(fpeam_sql.refresh(write_scenario(tmp_path, crops, name=name))))
    assert page.title() == page.locator("h1").inner_text() == name
    page.locator("#per-ton .mark-rect path").first.hover()
    assert page.locator("img").count() == 0 and "Not on the map: No county" in page.locator("#map").inner_text()
    empty = fpeam_sql.refresh(write_scenario(tmp_path, [crop(harvested=0, production=0)]))
    assert open_page(report_of(empty)).get_by_role("heading", name="Findings").is_visible()


def test_the_comparison_pages_draw_rises_falls_and_each_total(open_page, tmp_path):
    for name, tons in (("a", (100, 300)), ("b", (200, 100))):
        crops = [
            crop(region=region, harvested=1, production=t) for region, t in zip(("19001", "19003"), tons, strict=True)
        ]
        fpeam_sql.run(write_scenario(tmp_path, crops, name=name))
    comparison = fpeam_sql.compare("a", "b", out=tmp_path / "page.html")
    page = open_page(tmp_path / "page.html")
    assert sorted(column(page, "totals", 3)) == approx(sorted(comparison.by_pollutant["change_short_tons"]))
    assert len(set(page.evaluate(COUNTY_FILLS).values())) == 3
    overview = fpeam_sql.compare("a", "b", "a", out=tmp_path / "page.html")
    page = open_page(tmp_path / "page.html")
    assert sorted(column(page, "totals", 4)) == approx(sorted(overview.totals.query("scenario == 'b'")["amount"]))
    assert page.locator(".panels svg").count() == len(comparison.by_pollutant)


def test_the_season_day_and_impacts_are_on_both_pages(open_page, tmp_path):
    config = fpeam_sql.example("demo").parent / "planning" / "planning.ini"
    summary = fpeam_sql.refresh(config)
    page = open_page(report_of(summary))
    choose(page, "season-day", "Pollutant", "voc")
    assert column(page, "season-day", 4)[-1] == approx(summary.season_day["total_tons_per_day"].iloc[-1])
    smog = fpeam_sql.query("SELECT SUM(score) FROM results.impact WHERE category = 'smog'").iloc[0].item()
    assert approx(smog) in column(page, "impacts", 2)

    settings = {"run_config.modules": "planning", "planning.area_sources": config.resolve().parent / "area_sources.csv"}
    alone = fpeam_sql.refresh(write_scenario(tmp_path, settings=settings))
    assert open_page(report_of(alone)).locator("#season-day").is_visible()
    fpeam_sql.compare(alone.scenario, "planning", out=tmp_path / "page.html")
    page = open_page(tmp_path / "page.html")
    assert "All counties" in page.locator("#season-day").inner_text()
    assert "acidification" in page.locator("#impacts").inner_text()


def test_counties_too_small_to_name_give_way_to_their_states():
    def names(*codes):
        layers = CountyMap(codes).spec(dict.fromkeys(codes, 1), "tons")["layer"]
        return {row["text"] for layer in layers if layer["mark"]["type"] == "text" for row in layer["data"]["values"]}

    neighbours = ("19015", "19169", "19127", "19049", "19153", "19099")
    assert {"Boone", "Story", "Marshall", "Dallas", "Polk", "Jasper"} < names(*neighbours)
    assert names(*neighbours, "06019") == {"IA", "CA", "200 miles"}


@given(st.lists(st.floats(1e-12, 1e12), min_size=1, max_size=40))
def test_class_limits_are_few_round_and_rising(values):
    limits = class_limits(values)
    assert len(limits) <= 6 and limits == sorted(set(limits))
    assert all(float(f"{limit:.2g}") == limit <= 1.000001 * max(values) for limit in limits)
