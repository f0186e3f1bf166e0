package org.loopwright.model.live;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Point;

/** A wire's route as the model stores it: {@code 120,40 120,90}. */
public final class Routes {

    private static final Pattern CORNER = Pattern.compile("(-?[0-9]{1,7}),(-?[0-9]{1,7})");

    private Routes() {}

    public static String format(List<Point> route) {
        return route.stream().map(corner -> corner.x() + "," + corner.y()).collect(Collectors.joining(" "));
    }

    public static boolean isRoute(String text) {
        return text.isBlank() || Stream.of(text.strip().split("\\s+")).allMatch(CORNER.asMatchPredicate());
    }

    /** @throws IllegalArgumentException if the text is not a list of corners */
    public static List<Point> parse(String text) {
        if (text.isBlank()) {
            return List.of();
        }
        List<Point> route = new ArrayList<>();
        for (String word : text.strip().split("\\s+")) {
            Matcher corner = CORNER.matcher(word);
            if (!corner.matches()) {
                throw new IllegalArgumentException("Not a corner: " + word);
            }
            route.add(new Point(Integer.parseInt(corner.group(1)), Integer.parseInt(corner.group(2))));
        }
        return route;
    }
}
