package org.loopwright.architecture.tests;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which of our bundles, or packages, use which others. Names leave out the common prefix. */
record Dependencies(Map<String, Set<String>> used) {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package (?:org\\.loopwright\\.)?([\\w.]+);");
    private static final Pattern TYPE = Pattern.compile("org\\.loopwright\\.([a-z]\\w*(?:\\.[a-z]\\w*)*)\\.[A-Z]");

    /** The compiler lets a bundle see only what its manifest names. */
    static Dependencies ofBundles() {
        Map<String, Set<String>> used = new TreeMap<>();
        for (ProductBundle bundle : ProductBundle.all()) {
            used.put(
                    bundle.name(),
                    bundle.required().stream()
                            .filter(name -> name.startsWith(ProductBundle.PREFIX))
                            .map(name -> name.substring(ProductBundle.PREFIX.length()))
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
        return new Dependencies(used);
    }

    /** A package uses another if a hand-written source imports or names one of its types. */
    static Dependencies ofPackages() {
        Map<String, Set<String>> used = new TreeMap<>();
        ProductBundle.all().stream()
                .flatMap(bundle -> bundle.sources().stream())
                .map(ProductBundle::read)
                .forEach(source -> {
                    String own = PACKAGE.matcher(source)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1);
                    Set<String> others = used.computeIfAbsent(own, name -> new TreeSet<>());
                    TYPE.matcher(source.replaceAll("(?s)/\\*.*?\\*/", ""))
                            .results()
                            .forEach(match -> others.add(match.group(1)));
                    others.remove(own);
                });
        return new Dependencies(used);
    }

    Set<String> of(String name) {
        return used.getOrDefault(name, Set.of());
    }

    /** What a name uses directly or through others. It is among them itself only if it lies on a cycle. */
    Set<String> reachedFrom(String name) {
        Set<String> reached = new TreeSet<>();
        Deque<String> pending = new ArrayDeque<>(of(name));
        while (!pending.isEmpty()) {
            if (reached.add(pending.element())) {
                pending.addAll(of(pending.element()));
            }
            pending.remove();
        }
        return reached;
    }

    /** What a name uses, but for what it would reach through those anyway. */
    Set<String> nearestOf(String name) {
        Set<String> nearest = new TreeSet<>(of(name));
        of(name).forEach(other -> nearest.removeAll(reachedFrom(other)));
        return nearest;
    }
}
