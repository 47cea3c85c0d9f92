package org.bailiwick.formats.source;

/** What a user can tell the readers when a file leaves a doubt. The command line and the API are made from this list. */
public enum ReadOption {
    ID("id", "FIELD", "The field that identifies each unit or computer."),
    NAME_FIELD("nameField", "FIELD", "The field that names each unit or computer."),
    POPULATION("population", "FIELD", "The field that counts people; with a joined table, that table's column."),
    LAYER("layer", "NAME", "The layer to read, where a file has several."),
    CRS("crs", "EPSG:N", "The coordinate system, where the file states none or a wrong one."),
    ENCODING("encoding", "NAME", "The text encoding, such as windows-1250."),
    DECIMAL_MARK("decimalMark", "MARK", "The decimal mark of tables: point or comma."),
    JOIN("join", "TABLE", "A table to join by id: populations, or the computers of a network."),
    JOIN_ID("joinId", "FIELD", "The joined table's id column."),
    SKIP_MISSING("skipMissing", "", "Leave out the units that have no population."),
    EDGES("edges", "TABLE", "A table of neighbor pairs, for a table of units."),
    CONTIGUITY("contiguity", "RULE", "rook (a shared stretch of border, the default) or queen (a shared point)."),
    SNAP("snap", "METRES", "How far apart borders or line ends may be and still meet."),
    SITES("sites", "FILE", "A layer of site points, for a layer of lines."),
    JOIN_CROSSINGS("joinCrossings", "", "Join lines wherever they cross, not only at their ends."),
    CAPACITY("capacity", "FIELD", "The field with each link's capacity."),
    DEFAULT_CAPACITY("defaultCapacity", "BANDWIDTH", "The capacity of links that have none, such as 100M."),
    LENGTH("length", "FIELD", "The field with each link's length.");

    private final String key;
    private final String placeholder;
    private final String help;

    ReadOption(String key, String placeholder, String help) {
        this.key = key;
        this.placeholder = placeholder;
        this.help = help;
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
        return placeholder.equals("TABLE") || placeholder.equals("FILE");
    }
}
