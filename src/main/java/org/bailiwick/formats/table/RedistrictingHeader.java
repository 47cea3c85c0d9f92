package org.bailiwick.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the records of the geographic header of a P.L. 94-171 release: with pipes in 2020, of fixed width in 2010. */
final class RedistrictingHeader {
    /**
     * @param number among the fields of 2020, from 1
     * @param start among the characters of 2010, from 1
     */
    private record Field(String name, int number, int start, int width) {
        String in(String line) {
            return line.substring(start - 1, start - 1 + width).strip();
        }
    }

    private static final Field LEVEL = new Field("SUMLEV", 3, 9, 3);
    private static final Field COMPONENT = new Field("GEOCOMP", 5, 12, 2);
    private static final Field RECORD = new Field("LOGRECNO", 8, 19, 7);
    private static final Field STATE = new Field("STATE", 13, 28, 2);
    private static final Field COUNTY = new Field("COUNTY", 15, 30, 3);
    private static final Field SUBDIVISION = new Field("COUSUB", 18, 37, 5);
    private static final Field PLACE = new Field("PLACE", 30, 46, 5);
    private static final Field TRACT = new Field("TRACT", 33, 55, 6);
    private static final Field GROUP = new Field("BLKGRP", 34, 61, 1);
    private static final Field BLOCK = new Field("BLOCK", 35, 62, 4);
    private static final Field CONGRESS = new Field("CD", 63, 154, 2);
    private static final Field SENATE = new Field("SLDU", 68, 156, 3);
    private static final Field HOUSE = new Field("SLDL", 73, 159, 3);
    private static final Field PRECINCT = new Field("VTD", 78, 162, 6);

    private static final List<Field> KEPT = List.of(
            LEVEL,
            new Field("NAME", 88, 227, 90),
            COUNTY,
            PRECINCT,
            CONGRESS,
            SENATE,
            HOUSE,
            new Field("POP100", 91, 319, 9),
            new Field("INTPTLAT", 93, 337, 11),
            new Field("INTPTLON", 94, 348, 12));

    /** The file of 2010 has no GEOID. These are its parts, at the levels that have maps of their own. */
    private static final Map<String, List<Field>> GEOID_PARTS = Map.of(
            "040", List.of(STATE),
            "050", List.of(STATE, COUNTY),
            "060", List.of(STATE, COUNTY, SUBDIVISION),
            "140", List.of(STATE, COUNTY, TRACT),
            "150", List.of(STATE, COUNTY, TRACT, GROUP),
            "160", List.of(STATE, PLACE),
            "500", List.of(STATE, CONGRESS),
            "610", List.of(STATE, SENATE),
            "620", List.of(STATE, HOUSE),
            "700", List.of(STATE, COUNTY, PRECINCT));

    private static final List<Field> BLOCK_PARTS = List.of(STATE, COUNTY, TRACT, BLOCK);
    private static final int GEOID_FIELD = 9;
    private static final int FIELDS = 97;
    private static final int CHARACTERS = 359;

    /** The names of an area's cells. */
    static final List<String> NAMES =
            withGeoid("GEOID", KEPT.stream().map(Field::name).toList());

    /** @param cells empty for an area that has no GEOID */
    record Area(int record, List<String> cells) {}

    private RedistrictingHeader() {}

    /** Nothing where the line is no whole record. */
    static Optional<Area> parse(String line) {
        if (line.startsWith("PLST|")) {
            String[] fields = line.split("\\|", -1);
            return fields.length != FIELDS
                    ? Optional.empty()
                    : area(
                            fields[RECORD.number - 1],
                            withGeoid(
                                    fields[GEOID_FIELD - 1],
                                    KEPT.stream()
                                            .map(field -> fields[field.number - 1])
                                            .toList()));
        }
        if (line.length() < CHARACTERS) {
            return Optional.empty();
        }
        String level = LEVEL.in(line);
        List<Field> parts = level.equals(SummaryLevels.BLOCKS) ? BLOCK_PARTS : GEOID_PARTS.get(level);
        if (parts == null) {
            return area(RECORD.in(line), List.of());
        }
        String geoid = level + "00" + COMPONENT.in(line) + "US"
                + parts.stream().map(part -> part.in(line)).collect(Collectors.joining());
        return area(
                RECORD.in(line),
                withGeoid(geoid, KEPT.stream().map(field -> field.in(line)).toList()));
    }

    private static Optional<Area> area(String record, List<String> cells) {
        return record.matches("\\d{1,7}") ? Optional.of(new Area(Integer.parseInt(record), cells)) : Optional.empty();
    }

    private static List<String> withGeoid(String geoid, List<String> cells) {
        return Stream.concat(Stream.of(geoid), cells.stream()).toList();
    }
}
