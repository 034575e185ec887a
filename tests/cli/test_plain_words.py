import re

import pandas as pd

from fpeam_sql._cli.plain_words import plain_table


def cells(frame, **options):
    heading, _, *rows = plain_table(frame, **options)
    return [re.split(r"\s{2,}", line.strip()) for line in (heading, *rows)]


def test_headings_pollutants_and_counties_are_in_words():
    rows = pd.DataFrame({"pollutant": ["benzene", "co", "nox"], "fips": ["all", None, "19169"], "a_p95": [1, 2, 3]})
    assert cells(rows) == [
        ["Pollutant", "County", "95th, a"],
        ["NOx", "Story, IA", "3"],
        ["CO", "No county", "2"],
        ["benzene", "All counties", "1"],
    ]
    assert [row[0] for row in cells(rows, keeps_order=True)[1:]] == ["benzene", "CO", "NOx"]


def test_a_users_pollutant_keeps_its_name_as_a_heading_whatever_it_looks_like():
    names = ["a_pinene", "p5", "county", "pm25"]
    rows = pd.DataFrame([["base", 1, 2, 3, 4]], columns=["scenario", *names])
    assert cells(rows, pollutants=names) == [["Scenario", *names[:3], "PM2.5"], ["base", "1", "2", "3", "4"]]
