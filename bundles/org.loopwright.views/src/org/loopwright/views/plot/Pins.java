package org.loopwright.views.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.model.snapshot.Document;

/** Earlier states of a plot, kept to compare against. Each is named by the values in which it differs from now. */
final class Pins {
    private static final String PREFIX = "Pinned";
    private static final int FIRST_COLOUR = 3;
    private static final int MOST_NAMED = 2;

    /** A plot as it was, and the document that gave it. */
    private record Pin(Plot plot, Document document) {}

    private final List<Pin> pins = new ArrayList<>();

    static boolean isPinned(Curve curve) {
        return curve.name().startsWith(PREFIX);
    }

    void add(Plot plot, Document document) {
        if (pins.stream().noneMatch(pin -> pin.plot() == plot)) {
            pins.add(new Pin(plot, document));
        }
    }

    boolean isEmpty() {
        return pins.isEmpty();
    }

    void clear() {
        pins.clear();
    }

    /** The plot with the pinned curves behind its own. */
    Plot addedTo(Plot plot, Document document) {
        List<Pin> fitting = pins.stream()
                .filter(pin -> pin.plot().id().equals(plot.id())
                        && pin.plot().panels().size() == plot.panels().size())
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (Panel panel : plot.panels()) {
            List<Layer> layers = new ArrayList<>();
            for (int i = 0; i < fitting.size(); i++) {
                String name = name(i + 1, fitting.get(i).document(), document);
                for (Layer layer :
                        fitting.get(i).plot().panels().get(panels.size()).layers()) {
                    pinned(layer, name, FIRST_COLOUR + i).ifPresent(layers::add);
                }
            }
            layers.addAll(panel.layers());
            panels.add(new Panel(panel.y(), panel.equalAxes(), layers));
        }
        return new Plot(plot.id(), plot.title(), plot.x(), panels);
    }

    /** Guides, asymptotes and labels are left out: they would clutter the plot and could be taken for today's. */
    private static Optional<Layer> pinned(Layer layer, String name, int colour) {
        if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID && curve.style() != Curve.Style.DASHED) {
            Curve.Style style = curve.style() == Curve.Style.SOLID ? Curve.Style.DASHED : curve.style();
            return Optional.of(new Curve(name, curve.x(), curve.y(), style, colour, false, curve.trace()));
        }
        return layer instanceof Points points
                ? Optional.of(new Points(name, points.x(), points.y(), points.glyph(), colour))
                : Optional.empty();
    }

    private static String name(int number, Document then, Document now) {
        String changed = then.parameters().stream()
                .filter(old -> now.parameter(old.name())
                        .filter(current -> !current.value().equals(old.value()))
                        .isPresent())
                .limit(MOST_NAMED)
                .map(old -> old.name() + " = " + Quantities.show(old.value(), old.unit()))
                .collect(Collectors.joining(", "));
        return PREFIX + " " + number + (changed.isEmpty() ? "" : ": " + changed);
    }
}
