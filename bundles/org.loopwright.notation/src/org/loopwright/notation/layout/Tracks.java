package org.loopwright.notation.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;

/**
 * Takes a diagram apart as one draws it by hand, in an ear decomposition: first the longest forward path, then paths that
 * leave and rejoin what is drawn, longest first, then loose ends such as disturbances.
 */
final class Tracks {

    private static final int LINE_STEPS = 20_000;
    private static final int SIDE_STEPS = 300;
    private static final int FEEDBACK_COST = 100;

    private final Diagram diagram;
    private final List<Track> all = new ArrayList<>();
    private final Map<String, Track> owners = new HashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> drawn = new HashSet<>();
    private final Map<String, List<String>> toTheRight = new HashMap<>();
    private final PathSearch lines;
    private int bands;

    Tracks(Diagram diagram) {
        this.diagram = diagram;
        FeedbackConnections feedback = new FeedbackConnections(diagram);
        lines = new PathSearch(
                diagram, true, this::isFree, c -> feedback.looksLike(c) ? -FEEDBACK_COST : 1, LINE_STEPS);
        addForwardPaths();
        grow(0);
        List<Element> sourcesFirst = new ArrayList<>(diagram.elements());
        sourcesFirst.sort(
                Comparator.comparing(element -> !diagram.incoming(element.id()).isEmpty()));
        for (Element element : sourcesFirst) {
            if (isFree(element.id()) && !(element instanceof Note)) {
                int first = all.size();
                addLine(element.id(), bestFrom(element.id(), this::isFree));
                grow(first);
            }
        }
    }

    /** Every track comes after those that hold its anchors. */
    List<Track> all() {
        return all;
    }

    /** The track in whose row an element stands. */
    Track of(String element) {
        return Objects.requireNonNull(owners.get(element));
    }

    private boolean isFree(String element) {
        return !owners.containsKey(element);
    }

    /** One main line for each pair of an input and an output that shares nothing with the lines before. */
    private void addForwardPaths() {
        Predicate<String> output = id -> isFree(id) && has(diagram.element(id), Output.class, Node.Role.OUTPUT);
        List<String> inputs = diagram.elements().stream()
                .filter(element -> has(element, Input.class, Node.Role.INPUT))
                .map(Element::id)
                .toList();
        inputs.stream()
                .map(input -> bestFrom(input, output))
                .filter(path -> !path.isEmpty())
                .max(Comparator.comparingInt(lines::valueOf))
                .ifPresent(path -> addLine(path.get(0).source().element(), path));
        for (String input : inputs) {
            List<Connection> path = isFree(input) ? bestFrom(input, output) : List.of();
            if (path.stream()
                    .map(step -> diagram.element(step.target().element()))
                    .anyMatch(Tracks::doesWork)) {
                addLine(input, path);
            }
        }
    }

    private static boolean has(Element element, Class<?> type, Node.Role role) {
        return type.isInstance(element) || element instanceof Node node && node.role() == role;
    }

    private static boolean doesWork(Element element) {
        return element instanceof Block || element instanceof Subsystem || element instanceof Node;
    }

    private List<Connection> bestFrom(String start, Predicate<String> goal) {
        return diagram.outgoing(start).stream()
                .map(first -> lines.best(first, goal))
                .filter(path -> !path.isEmpty())
                .max(Comparator.comparingInt(lines::valueOf))
                .orElse(List.of());
    }

    private void addLine(String start, List<Connection> path) {
        List<String> elements = new ArrayList<>(List.of(start));
        path.forEach(step -> elements.add(step.target().element()));
        add(new Track(all.size(), bands++, elements, path, "", "", false));
    }

    /** Adds all that is connected to the tracks from this number on. */
    private void grow(int first) {
        PathSearch down = new PathSearch(diagram, true, this::isFree, step -> 1, SIDE_STEPS);
        PathSearch up = new PathSearch(diagram, false, this::isFree, step -> 1, SIDE_STEPS);
        boolean grown = true;
        while (grown) {
            grown = addPaths(first, down, id -> !isFree(id))
                    || addPaths(first, up, this::isFree)
                    || addPaths(first, down, this::isFree);
        }
    }

    private boolean addPaths(int first, PathSearch search, Predicate<String> goal) {
        List<List<Connection>> paths = all.subList(first, all.size()).stream()
                .flatMap(track -> track.elements().stream())
                .flatMap(element -> search.onward(element).stream())
                .filter(connection -> !drawn.contains(connection.id()))
                .map(connection -> search.best(connection, goal))
                .filter(path -> !path.isEmpty())
                .sorted(Comparator.comparingInt((List<Connection> path) -> -path.size())
                        .thenComparingInt(path -> -span(path)))
                .toList();
        for (List<Connection> path : paths) {
            boolean stillFree = goal.test(search.far(path.get(path.size() - 1)))
                    && path.subList(0, path.size() - 1).stream()
                            .map(search::far)
                            .allMatch(this::isFree);
            if (stillFree) {
                List<Connection> inSignalOrder = new ArrayList<>(path);
                if (!search.downstream()) {
                    Collections.reverse(inSignalOrder);
                }
                addSidePath(inSignalOrder);
            }
        }
        return !paths.isEmpty();
    }

    /** How many elements a path bypasses, if it returns to the track that it leaves. */
    private int span(List<Connection> path) {
        String from = path.get(0).source().element();
        String to = path.get(path.size() - 1).target().element();
        return Math.abs(places.getOrDefault(from, 0) - places.getOrDefault(to, 0));
    }

    private void addSidePath(List<Connection> path) {
        List<String> elements = new ArrayList<>(List.of(path.get(0).source().element()));
        path.forEach(step -> elements.add(step.target().element()));
        String to = isFree(elements.get(elements.size() - 1)) ? "" : elements.remove(elements.size() - 1);
        String from = isFree(elements.get(0)) ? "" : elements.remove(0);
        Track source = of(from.isEmpty() ? to : from);
        Track target = of(to.isEmpty() ? from : to);
        boolean backward;
        if (reaches(to, from)) {
            backward = true;
        } else if (reaches(from, to)) {
            backward = false;
        } else {
            backward = (source.number() > target.number() ? source : target).backward();
        }
        add(new Track(all.size(), Math.min(source.band(), target.band()), elements, path, from, to, backward));
    }

    private void add(Track track) {
        all.add(track);
        for (String element : track.elements()) {
            owners.put(element, track);
            places.put(element, places.size());
        }
        track.connections().forEach(connection -> drawn.add(connection.id()));
        List<String> stations = track.stationsFromLeft();
        int pairs = stations.size() - (!track.isMainLine() && track.from().equals(track.to()) ? 2 : 1);
        for (int i = 0; i < pairs; i++) {
            toTheRight.computeIfAbsent(stations.get(i), id -> new ArrayList<>()).add(stations.get(i + 1));
        }
    }

    /** Whether the tracks so far put one element at or to the left of another. */
    private boolean reaches(String left, String right) {
        if (left.isEmpty() || right.isEmpty()) {
            return false;
        }
        Track track = of(left);
        if (track.number() == of(right).number()) {
            int order = places.getOrDefault(right, 0) - places.getOrDefault(left, 0);
            return track.backward() ? order <= 0 : order >= 0;
        }
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(left));
        while (!open.isEmpty() && !seen.contains(right)) {
            toTheRight.getOrDefault(open.pop(), List.of()).stream()
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return seen.contains(right);
    }
}
