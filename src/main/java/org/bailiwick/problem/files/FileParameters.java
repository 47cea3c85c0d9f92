package org.bailiwick.problem.files;

import java.util.List;
import java.util.Locale;
import org.bailiwick.model.DataFile;
import org.bailiwick.problem.Param;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.replicas.FailureParameters;
import org.bailiwick.problem.replicas.RouteLength;
import org.jspecify.annotations.Nullable;

/** What an administrator chooses for a catalogue of files. */
public record FileParameters(
        @Param(
                kind = ParameterKind.FILES,
                label = "Files",
                required = true,
                help = "The catalogue: each file with its size, who reads it how often, and where it is today.")
        List<DataFile> files,

        @Param(
                kind = ParameterKind.CHOICE,
                label = "Keep down",
                byDefault = "traffic",
                help = "traffic: reads × bytes × distance to the nearest copy. moved: the bytes of new copies.")
        Goal objective,

        @Param(
                kind = ParameterKind.INTEGER,
                label = "Least copies",
                byDefault = "1",
                help = "The least number of distinct domains that hold a file, unless the catalogue says otherwise.")
        int minCopies,

        @Param(
                kind = ParameterKind.BYTES,
                label = "Disk size",
                help =
                        "What each computer can hold: one figure such as 20TB, or a column. Without it, the column \"storage\" is"
                                + " used, or else there is no limit. 0 drains a computer.")
        @Nullable
        PerVertex storage,

        @Param(
                kind = ParameterKind.BYTES,
                label = "Most bytes to move",
                help = "A limit on the bytes of new copies, such as 5TB.")
        @Nullable
        PerVertex maxMoved,

        @Param(
                kind = ParameterKind.NUMBER,
                label = "Most traffic",
                advanced = true,
                help = "A limit on reads × bytes × distance.")
        @Nullable
        Double maxTraffic,

        @Param(
                kind = ParameterKind.NUMBER,
                label = "Greatest distance",
                advanced = true,
                help = "Each reader must have a copy this near, in the unit of the links' lengths, or in hops.")
        @Nullable
        Double maxDistance,

        @Param(kind = ParameterKind.CHOICE, label = "Distance", help = RouteLength.HELP, byDefault = "edges")
        RouteLength distance,

        @Param(kind = ParameterKind.COLUMN, label = "Domains", help = FailureParameters.DOMAIN_HELP, advanced = true)
        @Nullable
        String domain,

        @Param(
                kind = ParameterKind.COLUMN,
                label = "Forbidden hosts",
                advanced = true,
                help =
                        "A yes/no column of the computers that may keep a copy but get none. Without it, the column \"forbidden\" is used.")
        @Nullable
        String forbidden) {

    /** The measure to minimize. The other one breaks ties. */
    public enum Goal {
        TRAFFIC,
        MOVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
