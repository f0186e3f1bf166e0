package org.loopwright.analysis.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.rounding.LongNumbers;

/**
 * A JSON object that keeps its keys in order: the part of a result that programs read.
 *
 * <p>A value is null, a {@code Boolean}, a {@code Number}, a {@code String}, a {@code Json}, a {@code double[]}, or a
 * collection or array of values. Infinity is written as {@code "inf"} or {@code "-inf"} and NaN as {@code null}. Any
 * other object, such as a rational function, is written as its {@code toString()}. A function of z with
 * numbers of more than 100 digits, as sampling makes them, gets decimals that keep its poles on their sides.
 */
public final class Json {
    private static final double LARGEST_EXACT_INTEGER = 1e15;

    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** Returns the value {@code [re, im]}. */
    public static double[] complex(double re, double im) {
        return new double[] {re, im};
    }

    /** Adds a member and returns this object. */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Returns a member as it was put, or null. */
    public @Nullable Object get(String key) {
        return members.get(key);
    }

    /** Returns the JSON text, on one line. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonWriter out) throws IOException {
        if (value == null) {
            out.nullValue();
        } else if (value instanceof Json object) {
            out.beginObject();
            for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
                write(member.getValue(), out.name(member.getKey()));
            }
            out.endObject();
        } else if (value instanceof Collection<?> elements) {
            out.beginArray();
            for (Object element : elements) {
                write(element, out);
            }
            out.endArray();
        } else if (value instanceof Object[] elements) {
            write(Arrays.asList(elements), out);
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), out);
        } else if (value instanceof Boolean flag) {
            out.value(flag.booleanValue());
        } else if (value instanceof Number number) {
            writeNumber(number.doubleValue(), out);
        } else if (value instanceof RationalFunction function) {
            out.value(LongNumbers.inJson(function)
                    .map(rounded -> rounded.toExpression().toExplicitText())
                    .orElseGet(function::toString));
        } else {
            out.value(value.toString());
        }
    }

    private static void writeNumber(double number, JsonWriter out) throws IOException {
        if (Double.isNaN(number)) {
            out.nullValue();
        } else if (Double.isInfinite(number)) {
            out.value(number > 0 ? "inf" : "-inf");
        } else if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT_INTEGER) {
            out.value((long) number);
        } else {
            out.value(number);
        }
    }
}
