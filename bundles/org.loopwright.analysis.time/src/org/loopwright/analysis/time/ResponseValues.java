package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;

/** Adds the values at chosen times, and the times of chosen values, to a result. */
final class ResponseValues {
    private static final int DIGITS = 8;

    private ResponseValues() {}

    static void points(double[] times, TimeResponse response, Result.Builder result) {
        List<Json> points = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        for (double time : times) {
            double value = response.at(time);
            points.add(new Json().put("time", time).put("value", value));
            rows.add(List.of(Text.of(time, "s"), Text.plain(Numbers.format(value, DIGITS))));
        }
        result.json("points", points);
        if (!rows.isEmpty()) {
            result.add(Table.of("", List.of("Time", "Value"), rows));
        }
    }

    static void levels(double[] levels, TimeResponse response, ResponsePlot plot, Result.Builder result) {
        List<Json> reached = new ArrayList<>();
        for (double level : levels) {
            TimeResponse.Crossing crossing = response.crossing(level);
            double time = crossing.time();
            boolean never = Double.isInfinite(crossing.searchedUntil());
            if (Double.isNaN(time) && !never) {
                result.caveat(
                        Certainty.SEARCHED,
                        "The level " + Numbers.format(level) + " was looked for up to "
                                + Numbers.format(crossing.searchedUntil(), "s") + ".");
            }
            reached.add(new Json().put("level", level).put("time", time));
            result.value(
                    "Reaches " + Numbers.format(level),
                    Double.isNaN(time) ? Text.plain(never ? "never" : "not found") : Text.of(time, "s"));
            plot.mark(Numbers.format(level) + " at " + ResponsePlot.brief(time, "s"), time);
        }
        result.json("reached", reached);
    }

    static void extreme(TimeResponse response, ResponsePlot plot, Result.Builder result) {
        response.extremeTime().ifPresent(time -> {
            if (Double.isNaN(time)) {
                result.caveat(Certainty.SEARCHED, "The response rings for too long to find its largest value.");
                return;
            }
            double value = response.at(time);
            result.value("Largest value", Text.plain(Numbers.format(value) + " at " + Numbers.format(time, "s")))
                    .json("extreme", new Json().put("time", time).put("value", value));
            plot.mark(ResponsePlot.brief(value, "") + " at " + ResponsePlot.brief(time, "s"), time);
        });
    }
}
