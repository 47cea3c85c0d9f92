package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * Serves many computers at once by the push-relabel method of Goldberg and Tarjan, in waves. Each wave measures the steps
 * to spare flow, and passes what is lacking that way, from the farthest computer to the nearest. What many computers lack
 * thus travels a long route together, where augmenting paths would walk it once for each.
 */
final class PushRelabel {
    private final Graph graph;
    private final Flow flow;
    private final int[] steps;
    private final IntList nearestFirst = new IntList();

    PushRelabel(Graph graph, Flow flow) {
        this.graph = graph;
        this.flow = flow;
        steps = new int[graph.vertexCount()];
    }

    /** Whether nobody lacks anything afterwards. If somebody does, the flow is of no further use. */
    boolean run() {
        while (true) {
            int lacking = 0;
            for (int v = 0; v < steps.length; v++) {
                lacking += flow.balance(v) < 0 ? 1 : 0;
            }
            if (lacking == 0) {
                return true;
            }
            if (!measureSteps(lacking)) {
                return false;
            }
            for (int i = nearestFirst.size() - 1; i >= 0; i--) {
                pass(nearestFirst.get(i));
            }
            flow.keep();
        }
    }

    /** False if spare flow cannot reach all of the computers that lack something. */
    private boolean measureSteps(int lacking) {
        Arrays.fill(steps, -1);
        nearestFirst.clear();
        for (int v = 0; v < steps.length; v++) {
            if (flow.balance(v) > 0) {
                steps[v] = 0;
                nearestFirst.add(v);
            }
        }
        int unreached = lacking;
        for (int i = 0; i < nearestFirst.size() && unreached > 0; i++) {
            int v = nearestFirst.get(i);
            flow.spend(graph.degree(v));
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int next = graph.head(arc);
                if (steps[next] < 0 && flow.roomInto(next, graph.edge(arc)) > 0) {
                    steps[next] = steps[v] + 1;
                    nearestFirst.add(next);
                    unreached -= flow.balance(next) < 0 ? 1 : 0;
                }
            }
        }
        return unreached == 0;
    }

    private void pass(int v) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v) && steps[v] > 0 && flow.balance(v) < 0; arc++) {
            if (steps[graph.head(arc)] == steps[v] - 1) {
                int link = graph.edge(arc);
                flow.pull(v, link, Math.min(-flow.balance(v), flow.roomInto(v, link)));
            }
        }
    }
}
