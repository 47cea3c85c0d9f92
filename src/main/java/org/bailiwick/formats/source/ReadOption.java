package org.bailiwick.formats.source;

/** What a user can tell the readers when a file leaves a doubt. The command line and the API are made from this list. */
public enum ReadOption {
    ID("id", "FIELD", "The field that identifies each unit or computer."),
    NAME_FIELD("nameField", "FIELD", "The field that names each unit or computer."),
    POPULATION("population", "FIELD", "The field that counts people; with a joined table, that table's column."),
    LAYER("layer", "NAME", "The layer to read, where a file has several."),
    CRS("crs", "EPSG:N", "The coordinate system, where the file states none or a wrong one."),
    ENCODING(Subject.ANY, "encoding", "NAME", "The text encoding, such as windows-1250."),
    DECIMAL_MARK(Subject.ANY, "decimalMark", "MARK", "The decimal mark of tables: point or comma."),
    JOIN("join", Value.FILE, "TABLE", "A table to join by id: populations, or the computers of a network."),
    JOIN_ID("joinId", "FIELD", "The joined table's id column."),
    JOIN_ON("joinOn", "FIELD", "The dataset's field that the joined table's ids match."),
    JOIN_LAYER("joinLayer", "NAME", "The layer, sheet or file of an archive that holds the joined table."),
    SKIP_MISSING("skipMissing", "", "Leave out the units that have no population."),
    EDGES("edges", Value.FILE, "TABLE", "A table of neighbor pairs, for a table of units."),
    CONTIGUITY("contiguity", "RULE", "rook (a shared stretch of border, the default) or queen (a shared point)."),
    SNAP("snap", "METRES", "How far apart borders or line ends may be and still meet."),
    SITES("sites", Value.FILE, "FILE", "A layer of site points, for a layer of lines."),
    JOIN_CROSSINGS("joinCrossings", "", "Join lines wherever they cross, not only at their ends."),
    CAPACITY("capacity", "FIELD", "The field with each link's capacity."),
    DEFAULT_CAPACITY("defaultCapacity", "BANDWIDTH", "The capacity of links that have none, such as 100M."),
    LENGTH("length", "FIELD", "The field with each link's length."),
    LENGTH_UNIT("lengthUnit", "UNIT", "The unit of lengths that state none: m, km, ft, mi and so on."),
    FROM_FIELD("fromField", "FIELD", "The field with one end of each link or neighbor pair."),
    TO_FIELD("toField", "FIELD", "The field with the other end of each link or neighbor pair."),
    X_FIELD("xField", "FIELD", "The field with each unit's or computer's longitude or easting."),
    Y_FIELD("yField", "FIELD", "The field with each unit's or computer's latitude or northing."),
    GEOMETRY_FIELD("geometryField", "FIELD", "The column of a table that holds shapes as well-known text."),
    PIECES(
            "pieces",
            "RULE",
            "For a unit in several rows: repeat (each row repeats its numbers), sum (each has its share) or apart."),
    PLAN_ID(Subject.PLAN, "planId", "FIELD", "The plan's column of unit ids."),
    PLAN_ON(Subject.PLAN, "planOn", "FIELD", "The dataset's field that the plan's ids match."),
    DISTRICT_FIELD(Subject.PLAN, "districtField", "FIELD", "The plan's column of districts."),
    UNASSIGNED(
            Subject.PLAN,
            "unassigned",
            "VALUE",
            "What the plan writes for a unit in no district, such as 0; or blank, if only empty cells mean that."),
    PLAN_LAYER(Subject.PLAN, "planLayer", "NAME", "The layer, sheet or file of an archive that holds the plan."),
    PLAN_CRS(Subject.PLAN, "planCrs", "EPSG:N", "The coordinate system of a plan's polygons."),
    CENTERS_ID(Subject.CENTERS, "centersId", "FIELD", "The centers' column that names the unit or computer of each."),
    CENTERS_ON(Subject.CENTERS, "centersOn", "FIELD", "The dataset's field that the centers' ids match."),
    CENTERS_NAME(Subject.CENTERS, "centersName", "FIELD", "The centers' column with their own names."),
    CENTERS_X(Subject.CENTERS, "centersX", "FIELD", "The centers' column of longitudes or eastings."),
    CENTERS_Y(Subject.CENTERS, "centersY", "FIELD", "The centers' column of latitudes or northings."),
    CENTERS_LAYER(
            Subject.CENTERS, "centersLayer", "NAME", "The layer, sheet or file of an archive that holds the centers."),
    CENTERS_CRS(Subject.CENTERS, "centersCrs", "EPSG:N", "The coordinate system of the centers' positions."),
    COST_FIELD(Subject.COSTS, "costField", "FIELD", "The cost table's column of costs."),
    COSTS_VERTEX(Subject.COSTS, "costsVertex", "FIELD", "The cost table's column of the places that are served."),
    COSTS_CENTER(Subject.COSTS, "costsCenter", "FIELD", "The cost table's column of centers."),
    COSTS_ON(Subject.COSTS, "costsOn", "FIELD", "The dataset's field that the cost table's ids match.");

    /** The file that an option speaks of. */
    public enum Subject {
        /** A map or a network, with the tables that are read into it. */
        DATASET,
        PLAN,
        CENTERS,
        COSTS,
        ANY
    }

    private enum Value {
        TEXT,
        FILE
    }

    private final Subject subject;
    private final Value value;
    private final String key;
    private final String placeholder;
    private final String help;

    ReadOption(String key, String placeholder, String help) {
        this(Subject.DATASET, key, Value.TEXT, placeholder, help);
    }

    ReadOption(String key, Value value, String placeholder, String help) {
        this(Subject.DATASET, key, value, placeholder, help);
    }

    ReadOption(Subject subject, String key, String placeholder, String help) {
        this(subject, key, Value.TEXT, placeholder, help);
    }

    ReadOption(Subject subject, String key, Value value, String placeholder, String help) {
        this.subject = subject;
        this.value = value;
        this.key = key;
        this.placeholder = placeholder;
        this.help = help;
    }

    public Subject subject() {
        return subject;
    }

    /** Its name in the API; in kebab-case, its flag. */
    public String key() {
        return key;
    }

    /** What stands for its value in help text. */
    public String placeholder() {
        return placeholder;
    }

    public String help() {
        return help;
    }

    /** A switch is on when its value is "true". */
    public boolean isSwitch() {
        return placeholder.isEmpty();
    }

    /** The value of such an option is the path of a second file. */
    public boolean isFile() {
        return value == Value.FILE;
    }
}
