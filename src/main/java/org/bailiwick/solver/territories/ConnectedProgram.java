package org.bailiwick.solver.territories;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;

/** Connected territories as an integer program: each center sends one unit to every member, through members only. */
final class ConnectedProgram {
    private final TerritoryModel model;
    private final Graph graph;
    private final MipModel program = new MipModel();
    /** The variable of each membership, by center and place. */
    private final int[][] member;

    ConnectedProgram(TerritoryModel model, Graph graph) {
        this.model = model;
        this.graph = graph;
        member = new int[model.centerCount()][model.placeCount()];
        for (int center = 0; center < member.length; center++) {
            addTerritory(center);
            addConnection(center);
        }
        for (int place = 0; place < model.placeCount(); place++) {
            MipModel.Row cover = program.between(model.minCover()[place], model.maxCover()[place]);
            for (int[] variables : member) {
                cover.add(variables[place], 1);
            }
        }
    }

    private void addTerritory(int center) {
        MipModel.Row size = program.between(model.minSize()[center], model.maxSize()[center]);
        for (int place = 0; place < model.placeCount(); place++) {
            double cost = model.costs()[center][place];
            member[center][place] = Double.isFinite(cost)
                    ? program.integer(place == model.centers()[center] ? 1 : 0, 1, cost)
                    : program.integer(0, 0, 0);
            size.add(member[center][place], 1);
        }
    }

    private void addConnection(int center) {
        int most = Math.min(model.maxSize()[center], model.placeCount()) - 1;
        int[] forward = new int[graph.edgeCount()];
        int[] backward = new int[graph.edgeCount()];
        Arrays.setAll(forward, edge -> program.continuous(0, most, 0));
        Arrays.setAll(backward, edge -> program.continuous(0, most, 0));
        for (int place = 0; place < model.placeCount(); place++) {
            if (place == model.centers()[center]) {
                continue;
            }
            MipModel.Row keepsOne = program.exactly(0).add(member[center][place], -1);
            MipModel.Row onlyMembers = program.atMost(0).add(member[center][place], -most);
            // The flow implies that a member has a neighboring member, but only weakly in the relaxation.
            MipModel.Row hasNeighbor = program.atLeast(0).add(member[center][place], -1);
            Set<Integer> neighbors = new HashSet<>();
            for (int arc = graph.firstArc(place); arc < graph.endArc(place); arc++) {
                int edge = graph.edge(arc);
                boolean entersForward = graph.to(edge) == place;
                int inflow = entersForward ? forward[edge] : backward[edge];
                keepsOne.add(inflow, 1).add(entersForward ? backward[edge] : forward[edge], -1);
                onlyMembers.add(inflow, 1);
                if (neighbors.add(graph.head(arc))) {
                    hasNeighbor.add(member[center][graph.head(arc)], 1);
                }
            }
        }
    }

    void startFrom(int[][] members) {
        for (int center = 0; center < member.length; center++) {
            for (int place = 0; place < model.placeCount(); place++) {
                program.hint(member[center][place], Arrays.binarySearch(members[center], place) >= 0 ? 1 : 0);
            }
        }
    }

    MipSolution solve(Budget budget) {
        return program.solve(budget);
    }

    Memberships memberships(MipSolution solution) {
        Memberships memberships = new Memberships(model);
        for (int center = 0; center < member.length; center++) {
            for (int place = 0; place < model.placeCount(); place++) {
                if (solution.isSet(member[center][place])) {
                    memberships.move(memberships.pool(), center, place);
                }
            }
        }
        return memberships;
    }
}
