#!/usr/bin/python3
"""Writes the tables of coordinate systems and datums from PROJ's database. Needs gdal-bin and proj-bin.

    src/build/coordinate_tables.py [systems] [datums]
"""
import math
import re
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal, osr

TABLES = Path(__file__).resolve().parents[1] / "main/resources/org/bailiwick/geo/crs"
# ProjString starts fast and is exact for these. Any other projection is written as WKT, for Apache SIS.
PROJ_STRINGS = {"longlat", "utm", "tmerc", "lcc", "aea", "sterea", "somerc", "krovak", "nzmg", "eqc", "mill", "moll", "robin", "aeqd",
                "cea", "col_urban"}
# PROJ leaves out this method's turn of 29", which moves Belgium by 750 m. SIS follows EPSG.
BELGIAN = "Lambert_Conformal_Conic_2SP_Belgium"
# A smaller shift is dropped, so that maps in NAD83, its revisions, ETRS89 and WGS 84 lie exactly on one another.
NEGLIGIBLE_METRES = 4.5
# What a datum is given that has geocentric coordinates in EPSG, and so was fixed by satellites, but no known shift.
SATELLITE_METRES = 3
# The spheres of web maps take the latitudes of WGS 84 as they are.
WGS84_ITSELF = {"World Geodetic System 1984 ensemble", "Popular Visualisation Datum", "D_WGS_1984_Major_Auxiliary_Sphere"}
# EPSG gives 4 m for New Zealand's old datum, but its own grid differs from that shift by up to this many metres.
UNDERSTATED = {"EPSG:4272": 40}
DEGREE = 0.0174532925
ARC_SECOND = math.pi / 648_000

osr.UseExceptions()
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
gdal.PushErrorHandler("CPLQuietErrorHandler")
DB = sqlite3.connect(next(p for d in osr.GetPROJSearchPaths() if (p := Path(d, "proj.db")).exists()))


def key(name: str) -> str:
    return re.sub("[^a-z0-9]", "", re.sub("^D_", "", name).lower())


def names(table: str, authority: str, code: str, name: str) -> str:
    aliases = DB.execute(
        "select alt_name from alias_name where table_name = ? and auth_name = ? and code = ?"
        " and (source = 'ESRI' or table_name = 'geodetic_datum' and length(alt_name) > 4)",
        (table, authority, code))
    keys = [key(name), key(name.removesuffix(" ensemble")), *(key(alias) for alias, in aliases)]
    return "|" + "|".join(dict.fromkeys(keys)) + "|"


def number(value: float) -> str:
    return f"{round(value, 4) + 0.0:.12g}"


def system(authority: str, code: str) -> osr.SpatialReference:
    found = osr.SpatialReference()
    found.SetFromUserInput(f"{authority}:{code}")
    return found


def definition(crs: osr.SpatialReference) -> str | None:
    """The projection alone, without any datum shift."""
    try:
        terms = dict(term[1:].partition("=")[::2] for term in crs.ExportToProj4().split())
    except RuntimeError:
        return None
    web_mercator = terms.get("nadgrids") == "@null"
    is_variant = "guam" in terms or crs.GetAttrValue("PROJECTION") == BELGIAN
    if is_variant or not (terms.get("proj") in PROJ_STRINGS or web_mercator):
        wkt = crs.ExportToWkt(["FORMAT=WKT2_2015", "MULTILINE=NO"])
        return re.sub(r',(SCOPE|AREA|REMARK)\["([^"]|"")*"\]|,BBOX\[[^]]*\]', "", wkt)
    if terms["proj"] == "tmerc" and crs.GetInvFlattening():
        terms["proj"] = "etmerc"
    if "R" in terms:
        terms.update(a=terms["R"], b=terms["R"])
    elif not web_mercator:
        terms.update(a=f"{crs.GetSemiMajor():.12g}", b=f"{crs.GetSemiMinor():.12g}")
    for dropped in ("datum", "ellps", "rf", "R", "towgs84", "nadgrids", "wktext", "no_defs", "units", "to_meter", "pm"):
        terms.pop(dropped, None)
    unit = math.degrees(crs.GetAngularUnits()) if crs.IsGeographic() else crs.GetLinearUnits()
    if abs(unit - 1) > 1e-12:
        terms["unit"] = f"{unit:.15g}"
    meridian = float(crs.GetAttrValue("PRIMEM", 1))
    if meridian:
        terms["pm"] = f"{meridian:.12g}"
    return " ".join(f"+{name}={value}" if value else f"+{name}" for name, value in terms.items())


def fingerprints(crs: osr.SpatialReference) -> str:
    """The numbers that define the system in Esri's WKT and in GDAL's, as WktFingerprint expects them."""
    found = []
    for dialect in ("WKT1_ESRI", "WKT1_GDAL"):
        try:
            wkt = crs.ExportToWkt([f"FORMAT={dialect}", "MULTILINE=NO"])
        except RuntimeError:
            continue
        values = {float(f"{float(value):.9g}") * (-1 if "easting" in name.lower() else 1)
                  for name, value in re.findall(r'(?:PARAMETER|SPHEROID|PRIMEM|UNIT)\["([^"]*)",([^],]+)', wkt)}
        found.append(" ".join(f"{value:.9g}" for value in sorted(values - {0, 1, DEGREE})))
    return ";".join(dict.fromkeys(found))


def systems() -> Iterator[str]:
    yield "# code, names as keys, datum, area of use (west south east north), numbers in its WKT, definition"
    rows = DB.execute("""
        with earth as (
            select g.*, d.auth_name || ':' || d.code datum from geodetic_crs g
            join geodetic_datum d on (d.auth_name, d.code) = (g.datum_auth_name, g.datum_code)
            join ellipsoid e on (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
            where e.celestial_body_code = 'EARTH' and g.type like 'geographic%'),
        flat as (
            select 'geodetic_crs' kind, auth_name, code, name, deprecated, datum from earth union all
            select 'projected_crs', p.auth_name, p.code, p.name, p.deprecated, datum from projected_crs p
            join earth g on (g.auth_name, g.code) = (p.geodetic_crs_auth_name, p.geodetic_crs_code))
        select * from (
            select *, auth_name flat_authority, code flat_code from flat union all
            select 'compound_crs', c.auth_name, c.code, c.name, c.deprecated, datum, f.auth_name, f.code
            from compound_crs c join flat f on (f.auth_name, f.code) = (c.horiz_crs_auth_name, c.horiz_crs_code))
        where auth_name in ('EPSG', 'ESRI') order by auth_name, deprecated, cast(code as integer)""").fetchall()
    for kind, authority, code, name, _, datum, flat_authority, flat_code in rows:
        crs = system(flat_authority, flat_code)
        crs.DemoteTo2D()
        text, area = definition(crs), crs.GetAreaOfUse()
        if text and area and area.west_lon_degree >= -180:
            box = (area.west_lon_degree, area.south_lat_degree, area.east_lon_degree, area.north_lat_degree)
            yield "\t".join([f"{authority}:{code}", names(kind, authority, code, name), datum, " ".join(map(number, box)),
                             fingerprints(crs), text])


def helmert(pipeline: str, meridian: float) -> list[float] | None:
    """All steps as one position vector transformation, whose small terms add up. None where it takes a grid."""
    total = [0.0] * 7
    for step in pipeline.split("+step")[1:]:
        terms = dict(term[1:].partition("=")[::2] for term in step.split())
        if "inv" in terms and re.fullmatch(r"[-\d.]+", terms.get("pm", "")):
            total[5] += 3600 * (float(terms["pm"]) - meridian)
        if terms["proj"] in ("axisswap", "unitconvert", "push", "pop", "cart", "longlat", "noop"):
            continue
        if terms["proj"] not in ("helmert", "molobadekas"):
            return None
        x, y, z, rx, ry, rz, s, px, py, pz = (float(terms.get(n, 0)) for n in "x y z rx ry rz s px py pz".split())
        if terms.get("convention") == "coordinate_frame":
            rx, ry, rz = -rx, -ry, -rz
        x -= s * 1e-6 * px + (ry * pz - rz * py) * ARC_SECOND
        y -= s * 1e-6 * py + (rz * px - rx * pz) * ARC_SECOND
        z -= s * 1e-6 * pz + (rx * py - ry * px) * ARC_SECOND
        sign = -1 if "inv" in terms else 1
        total = [old + sign * new for old, new in zip(total, (x, y, z, rx, ry, rz, s))]
    return total


def rank(operation: str) -> tuple[bool, float]:
    title = operation.split("\n")[2]
    accuracy = re.search(r", ([\d.]+) m, ", title)
    return "- offshore" in title, float(accuracy[1]) if accuracy else math.inf


def shifts(authority: str, code: str, meridian: float, has_modern_ellipsoid: bool, pivot: str) -> Iterator[str]:
    """In PROJ's order of preference: the most accurate first, but those for the sea last."""
    listing = subprocess.run(
        ["projinfo", "-s", f"{authority}:{code}", "-t", "EPSG:4326", "--spatial-test", "intersects", "--grid-check",
         "discard_missing", "--hide-ballpark", "--pivot-crs", pivot, "-o", "PROJ,WKT2:2019", "--single-line"],
        capture_output=True, text=True, check=True).stdout
    for operation in sorted(listing.split("Operation No.")[1:], key=rank):
        pipeline = re.search(r"PROJ string:\n(.*)", operation)
        accuracy = max(rank(operation)[1], UNDERSTATED.get(f"{authority}:{code}", 0))
        boxes = re.findall(r"BBOX\[([^]]*)\]", operation)
        terms = helmert(pipeline[1], meridian) if pipeline and boxes else None
        if terms is None:
            continue
        south, west, north, east = map(float, boxes[-1].split(","))
        metres = math.hypot(*terms[:3]) + math.hypot(*terms[3:6]) * ARC_SECOND * 6_378_137
        moves = "cart" in pipeline[1] and not (has_modern_ellipsoid and metres < NEGLIGIBLE_METRES)
        values = [west, south, east, north, *(terms if moves else [])]
        yield " ".join([number(accuracy) if math.isfinite(accuracy) else "NaN", *map(number, values)])


def datums() -> Iterator[str]:
    yield ("# code, names as keys, name, semi-axes and meridian, then shifts to WGS 84: accuracy in metres, area (west south east"
           " north), and any Helmert terms as in TOWGS84")
    rows = DB.execute("""
        select d.auth_name, d.code, d.name, g.auth_name, g.code,
            exists (select 1 from geodetic_crs c where c.type = 'geocentric' and c.auth_name = 'EPSG'
                and (c.datum_auth_name, c.datum_code) = (d.auth_name, d.code))
        from geodetic_datum d join geodetic_crs g on (d.auth_name, d.code) = (g.datum_auth_name, g.datum_code)
        join ellipsoid e on (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
        where d.auth_name in ('EPSG', 'ESRI') and g.auth_name in ('EPSG', 'ESRI') and g.type like 'geographic%'
            and e.celestial_body_code = 'EARTH'
        order by d.auth_name, d.deprecated, cast(d.code as integer), g.deprecated, g.type, g.auth_name,
            cast(g.code as integer)""").fetchall()
    written = set()
    for authority, code, name, crs_authority, crs_code, is_geocentric in rows:
        if (authority, code) in written:
            continue
        written.add((authority, code))
        crs = system(crs_authority, crs_code)
        is_modern = abs(crs.GetSemiMajor() - 6_378_137) < 1 and abs(crs.GetSemiMinor() - 6_356_752.3) < 1
        meridian = float(crs.GetAttrValue("PRIMEM", 1))
        known = list(dict.fromkeys(shifts(crs_authority, crs_code, meridian, is_modern, "if_no_direct_transformation"))) \
            or list(dict.fromkeys(shifts(crs_authority, crs_code, meridian, is_modern, "always")))
        is_close = any(float(shift.split()[0]) <= NEGLIGIBLE_METRES for shift in known)
        stays = is_modern and (is_geocentric or is_close) and all(len(shift.split()) == 5 for shift in known)
        if stays or name in WGS84_ITSELF:
            known = [f"{SATELLITE_METRES} -180 -90 180 90"]
        yield "\t".join([f"{authority}:{code}", names("geodetic_datum", authority, code, name),
                         re.sub("^D_", "", name).replace("_", " "),
                         f"{crs.GetSemiMajor():.12g} {crs.GetSemiMinor():.12g} {meridian:.12g}", *known])


def main() -> None:
    versions = dict(DB.execute("select key, value from metadata"))
    credit = (f"# Written by src/build/coordinate_tables.py from PROJ {versions['PROJ.VERSION']}: the EPSG Dataset"
              f" {versions['EPSG.VERSION']}, owned by IOGP, and Esri's definitions. See docs/coordinates.md.")
    for table in (systems, datums):
        if table.__name__ in sys.argv or len(sys.argv) == 1:
            (TABLES / f"{table.__name__}.tsv").write_text("\n".join([credit, *table()]) + "\n", encoding="utf-8")


main()
