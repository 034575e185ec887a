"""A stand-in for EPA's NONROAD program, which replays its real output. NONROAD_STAND_IN says how it ends."""

import os
import shutil
import time
from pathlib import Path

from tests.support.needs import reference_data

if __name__ == "__main__":
    runs, ending = reference_data() / "data" / "nonroad-runs", os.environ["NONROAD_STAND_IN"]
    names = [line[20:].strip() for line in Path("run.opt").read_text("ascii").splitlines() if line[-4:-3] == "."]
    assert all(Path(name).exists() for name in names if name[-3:].isalpha() and name not in ("run.msg", "run.out"))
    Path("run.out").touch()
    time.sleep(600 if ending == "hang" else 0)
    if ending == "error":
        print((runs / "failed.msg").read_text("ascii"))
    elif ending != "silent":
        print("Successful completion of  EPA`s NONROAD Emissions Model")
    if ending == "success":
        shutil.copyfile(runs / "unit_2017.out", "run.out")
