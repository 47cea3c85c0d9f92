package org.bailiwick.problem.files;

import com.fasterxml.jackson.databind.JsonNode;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.solver.files.FileTask;

/** A request in the solver's terms, for tests and benchmarks. */
public final class FileTasks {
    private FileTasks() {}

    public static FileTask of(Dataset network, JsonNode parameters) {
        return FileInput.of(network, ParameterBinder.bind(FileParameters.class, parameters))
                .task(Budget.unlimited())
                .orElseThrow();
    }
}
