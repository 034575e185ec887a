"""A stand-in for MOVES's command line. Like MOVES it exits with 0 whatever happens, and it replays real logs.

stand_in.json in the working directory gives the server's port, the logs' folder, and any county's misbehaviour.
Every running and wear process emits (county % 100) grams a mile, and every start process 10 grams.
"""

import json
import os
import sys
import time
from pathlib import Path

import pymysql
from lxml import etree

from tests.support.moves_output import add_run

CONFIG = json.loads(Path("stand_in.json").read_text("utf-8"))
NEEDED = {
    "sourceTypeAgeDistribution",
    "avgSpeedDistribution",
    "FuelSupply",
    "FuelFormulation",
    "AVFT",
    "IMCoverage",
    "zoneMonthHour",
}


def replay(name):
    sys.stdout.buffer.write((Path(CONFIG["logs"]) / f"moves5_{name}_run.txt").read_bytes())


def record(event):
    with Path("events.txt").open("a", encoding="utf-8") as events:
        events.write(event + "\n")


def numbers(root, path):
    return [int(text) for text in root.xpath(path)]


def import_county(root, cursor, behaviour):
    filled = {part.tag for part in root.xpath("//parts/*") if len(Path(part[0].text).read_bytes().splitlines()) > 1}
    if NEEDED - filled or behaviour == "bad import":
        print("4/15/25, 6:04 PM INFO: ERROR: Missing: Fuel type 2 is imported but will not be used")
    else:
        cursor.execute(f"CREATE DATABASE IF NOT EXISTS {root.xpath('string(//databaseselection/@databasename)')}")


def run_county(root, cursor, county, behaviour):
    cursor.execute(f"USE {root.xpath('string(scaleinputdatabase/@databasename)')}")
    Path("pid.txt").write_text(str(os.getpid()), "utf-8")
    record(f"start {county}")
    time.sleep({"hang": 600, "slow": 3}.get(behaviour, 0))
    if behaviour != "no run":
        [first], [last] = numbers(root, "//beginhour/@id"), numbers(root, "//endhour/@id")
        run_id = add_run(
            cursor,
            root.xpath("string(outputdatabase/@databasename)"),
            county,
            year=numbers(root, "//year/@key")[0],
            months=numbers(root, "//month/@id"),
            days=numbers(root, "//day/@id"),
            hours=range(first, last + 1),
            pairs=list(zip(numbers(root, "//@pollutantkey"), numbers(root, "//@processkey"), strict=True)),
            vehicles=list(zip(numbers(root, "//@sourcetypeid"), numbers(root, "//@fueltypeid"), strict=True)),
            per_mile=f"IF(fuel = 2, {county % 100}, 999)",
            per_start="10",
            label=root.xpath("string(lookuptableflags/@scenarioid)"),
        )
        damage = {
            "moveserror": f"INSERT INTO moveserror VALUES ({run_id}, 'RUN_ERROR: Total Activity Generation failed')",
            "unfinished": f"UPDATE movesrun SET retrievedDONEFiles = 49 WHERE MOVESRunID = {run_id}",
            "hole": f"DELETE FROM rateperdistance WHERE MOVESRunID = {run_id} AND pollutantID = 107",
        }
        cursor.execute(damage.get(behaviour, "DO 0"))
    replay("failed" if behaviour == "error in log" else "good")
    record(f"end {county}")


def main(arguments):
    root = etree.parse(arguments[-1].split("=", 1)[-1] if arguments[-1].startswith("-D") else arguments[-1]).getroot()
    [county] = numbers(root, "//geographicselection/@key")
    behaviour = CONFIG["behaviours"].get(str(county))
    cursor = pymysql.connect(host="127.0.0.1", port=CONFIG["port"], user="root", autocommit=True).cursor()
    if root.tag == "moves":
        import_county(root, cursor, behaviour)
    else:
        run_county(root, cursor, county, behaviour)


if __name__ == "__main__":
    main(sys.argv[1:])
