"""The tables of a MOVES county database, and how each comes from the default database."""

from dataclasses import dataclass


@dataclass(frozen=True)
class CountyTable:
    importer: str
    name: str
    columns: str
    rows: str = "sourceTypeID = :source_type"
    """The condition on the default database's table of the same name."""
    select: str | None = None
    """The whole query, where a condition is not enough."""
    may_be_empty: bool = False

    @property
    def column_names(self) -> list[str]:
        return self.columns.split()

    def query(self, database: str) -> str:
        plain = f"SELECT {', '.join(self.column_names)} FROM {{db}}.{self.name.lower()} WHERE {self.rows}"
        return (self.select or plain).format(db=f"`{database}`")


_FUEL_YEAR = "fuelYearID = (SELECT fuelYearID FROM {db}.year WHERE yearID = :year)"
# Region code 1 is on-road. Code 2, nonroad, can be another region.
_FUEL_SUPPLY = (
    f"{_FUEL_YEAR} AND fuelRegionID IN "
    f"(SELECT regionID FROM {{db}}.regioncounty WHERE countyID = :county AND regionCodeID = 1 AND {_FUEL_YEAR})"
)
_TYPE_AND_YEAR = "sourceTypeID = :source_type AND yearID = :year"

AVFT = CountyTable(
    "fuel",
    "AVFT",
    "sourceTypeID modelYearID fuelTypeID engTechID fuelEngFraction",
    select="SELECT sourceTypeID, modelYearID, fuelTypeID, engTechID, SUM(stmyFraction) AS fuelEngFraction "
    "FROM {db}.samplevehiclepopulation WHERE sourceTypeID = :source_type GROUP BY 1, 2, 3, 4",
)
AGES = CountyTable(
    "agedistribution", "sourceTypeAgeDistribution", "sourceTypeID yearID ageID ageFraction", _TYPE_AND_YEAR
)
SPEEDS = CountyTable(
    "avgspeeddistribution", "avgSpeedDistribution", "sourceTypeID roadTypeID hourDayID avgSpeedBinID avgSpeedFraction"
)
MONTHS = CountyTable("vehicletypevmt", "monthVMTFraction", "sourceTypeID monthID monthVMTFraction")
DAYS = CountyTable("vehicletypevmt", "dayVMTFraction", "sourceTypeID monthID roadTypeID dayID dayVMTFraction")
HOURS = CountyTable("vehicletypevmt", "hourVMTFraction", "sourceTypeID roadTypeID dayID hourID hourVMTFraction")
HPMS_MILES = CountyTable(
    "vehicletypevmt",
    "HPMSVtypeYear",
    "HPMSVtypeID yearID HPMSBaseYearVMT",
    "yearID = :year AND HPMSVtypeID = (SELECT HPMSVtypeID FROM {db}.sourceusetype WHERE sourceTypeID = :source_type)",
)
SOURCE_TYPE_MILES = CountyTable("vehicletypevmt", "SourceTypeYearVMT", "sourceTypeID yearID VMT")
"""Only ever the user's. It replaces HPMS_MILES."""

INSPECTIONS = CountyTable(
    "imcoverage",
    "IMCoverage",
    "polProcessID stateID countyID yearID sourceTypeID fuelTypeID IMProgramID inspectFreq testStandardsID "
    "begModelYearID endModelYearID useIMyn complianceFactor",
    f"countyID = :county AND {_TYPE_AND_YEAR}",
    may_be_empty=True,
)

COUNTY_TABLES = (
    AGES,
    SPEEDS,
    CountyTable(
        "fuel",
        "FuelSupply",
        "fuelRegionID fuelYearID monthGroupID fuelFormulationID marketShare marketShareCV",
        _FUEL_SUPPLY,
    ),
    CountyTable(
        "fuel",
        "FuelFormulation",
        "fuelFormulationID fuelSubtypeID RVP sulfurLevel ETOHVolume MTBEVolume ETBEVolume TAMEVolume aromaticContent "
        "olefinContent benzeneContent e200 e300 bioDieselEsterVolume cetaneIndex PAHContent T50 T90",
        f"fuelFormulationID IN (SELECT fuelFormulationID FROM {{db}}.fuelsupply WHERE {_FUEL_SUPPLY})",
    ),
    CountyTable(
        "fuel",
        "FuelUsageFraction",
        "countyID fuelYearID modelYearGroupID sourceBinFuelTypeID fuelSupplyFuelTypeID usageFraction",
        f"countyID = :county AND {_FUEL_YEAR}",
    ),
    AVFT,
    CountyTable(
        "zonemonthhour", "zoneMonthHour", "monthID zoneID hourID temperature relHumidity", "zoneID = :county * 10"
    ),
    CountyTable("roadtypedistribution", "roadTypeDistribution", "sourceTypeID roadTypeID roadTypeVMTFraction"),
    CountyTable("sourcetypepopulation", "sourceTypeYear", "yearID sourceTypeID sourceTypePopulation", _TYPE_AND_YEAR),
    HPMS_MILES,
    SOURCE_TYPE_MILES,
    MONTHS,
    DAYS,
    HOURS,
    INSPECTIONS,
)
