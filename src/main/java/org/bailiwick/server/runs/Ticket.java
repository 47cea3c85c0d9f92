package org.bailiwick.server.runs;

import java.io.Serializable;

/** The subject of a trial's job: its run's id and its own, written as "12/34". */
record Ticket(long run, long trial) implements Serializable {
    static final String KIND = "trial";

    static Ticket of(TrialEntity trial) {
        return new Ticket(trial.runId, trial.id);
    }

    static Ticket parse(String subject) {
        int slash = subject.indexOf('/');
        return new Ticket(Long.parseLong(subject.substring(0, slash)), Long.parseLong(subject.substring(slash + 1)));
    }

    String subject() {
        return run + "/" + trial;
    }
}
