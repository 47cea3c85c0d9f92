"""Prints where PROJ puts five points in the area of use of every EPSG and Esri code of a map.

Each row has the code, the projection method, the points, and the definition in three dialects of WKT. A point is x, y,
its longitude and latitude on the system's own datum, and the same in WGS 84, or NaN where PROJ knows no
datum shift. The definitions are given for the first code
of each kind only, since most differ just in their zone.
"""
import json
import math
import re

from osgeo import gdal, osr

SHARES = [(0.5, 0.5), (0.1, 0.1), (0.1, 0.9), (0.9, 0.1), (0.9, 0.9)]
MAPS = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_GEOGRAPHIC_3D, osr.OSR_CRS_TYPE_PROJECTED,
        osr.OSR_CRS_TYPE_COMPOUND)
ZONED = ("Transverse Mercator", "Lambert Conic Conformal (2SP)", "Lambert Conic Conformal (1SP)", None)

# PROJ leaves out the turn of 29" in this system's method. EPSG defines the same grid again without one.
SAME_GRID = {"EPSG:31300": "EPSG:31370"}

osr.UseExceptions()
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
gdal.PushErrorHandler("CPLQuietErrorHandler")
to_wgs84: dict[str, osr.CoordinateTransformation | None] = {}
kinds: set[str] = set()


def system(code: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(code)
    if crs.IsCompound():
        crs.SetFromUserInput(json.dumps(json.loads(crs.ExportToPROJJSON())["components"][0]))
    crs.DemoteTo2D()
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def known_shifts(base: osr.SpatialReference) -> osr.CoordinateTransformation | None:
    try:
        return osr.CreateCoordinateTransformation(base, WGS84, KNOWN_SHIFTS)
    except RuntimeError:
        return None


def shifted(transformation: osr.CoordinateTransformation | None, place: tuple[float, float]) -> str:
    try:
        lon, lat, _ = transformation.TransformPoint(*place) if transformation else (math.nan,) * 3
    except RuntimeError:
        return "NaN NaN"
    return f"{lon} {lat}" if math.isfinite(lon + lat) else "NaN NaN"


def points(crs: osr.SpatialReference, info: osr.CRSInfo) -> list[str]:
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    datum = base.ExportToWkt(["FORMAT=WKT2"])
    if datum not in to_wgs84:
        to_wgs84[datum] = known_shifts(base)
    project = osr.CoordinateTransformation(base, crs) if crs.IsProjected() else None
    unit, meridian = math.degrees(base.GetAngularUnits()), float(base.GetAttrValue("PRIMEM", 1))
    width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
    found = []
    for across, up in SHARES:
        lon = math.remainder(info.west_lon_degree + across * width, 360)
        lat = info.south_lat_degree + up * (info.north_lat_degree - info.south_lat_degree)
        own = (math.remainder(lon - meridian, 360) / unit, lat / unit)
        try:
            x, y = project.TransformPoint(*own)[:2] if project else own
        except RuntimeError:
            continue
        if math.isfinite(x + y):
            found.append(f"{x} {y} {lon} {lat} {shifted(to_wgs84[datum], own)}")
    return found


def definition(crs: osr.SpatialReference, dialect: str) -> str:
    try:
        return crs.ExportToWkt([f"FORMAT={dialect}", "MULTILINE=NO"]).replace("\n", " ").replace("\t", " ")
    except RuntimeError:
        return ""


def definitions(crs: osr.SpatialReference, method: str | None) -> list[str]:
    kind = re.sub(r'^PROJCS\["[^"]*"|(?<=,)-?[\d.]+(?=\],(PARAMETER|UNIT))', "", definition(crs, "WKT1_ESRI"))
    if method in ZONED and kind in kinds:
        return []
    kinds.add(kind)
    return [definition(crs, dialect) for dialect in ("WKT1_ESRI", "WKT1_GDAL", "WKT2_2019")]


WGS84 = system("EPSG:4326")
KNOWN_SHIFTS = osr.CoordinateTransformationOptions()
KNOWN_SHIFTS.SetBallparkAllowed(False)
for authority in ("EPSG", "ESRI"):
    for entry in osr.GetCRSInfoListFromDatabase(authority):
        if entry.type in MAPS and entry.bbox_valid:
            name = f"{authority}:{entry.code}"
            try:
                flat = system(name)
                is_map = flat.IsGeographic() or flat.IsProjected()
                places = points(system(SAME_GRID[name]) if name in SAME_GRID else flat, entry) if is_map else []
            except RuntimeError:
                continue
            if places:
                texts = [] if entry.type == osr.OSR_CRS_TYPE_COMPOUND else definitions(flat, entry.projection_method)
                print(name, entry.projection_method, ";".join(places), *texts, sep="\t")
