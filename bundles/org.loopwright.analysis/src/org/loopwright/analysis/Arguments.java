package org.loopwright.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.algebra.units.Quantity;
import org.loopwright.analysis.result.FrequencyUnit;

/** The values that the user chose for the options of an analysis, as typed. A wrong one is an {@link InputException}. */
public final class Arguments {
    /** Every option at its default. */
    public static final Arguments DEFAULTS = new Arguments(Map.of());

    private final Map<String, String> texts;

    private Arguments(Map<String, String> texts) {
        this.texts = Map.copyOf(texts);
    }

    /**
     * Checks what the user typed against the options.
     *
     * @param texts by option name; "true" turns a flag on, and a blank or missing text means the default
     */
    public static Arguments of(List<Option> options, Map<String, String> texts) {
        Arguments arguments = new Arguments(texts);
        for (Option option : options) {
            if (option.kind() == Option.Kind.NUMBER || option.kind() == Option.Kind.FREQUENCY) {
                arguments.number(option);
            } else if (option.kind() == Option.Kind.NUMBERS || option.kind() == Option.Kind.FREQUENCIES) {
                arguments.numbers(option);
            } else if (option.kind() == Option.Kind.CHOICE
                    && arguments.text(option).isPresent()) {
                arguments.choice(option);
            }
        }
        return arguments;
    }

    /** Returns the text of an option, or its default; nothing if it has neither. */
    public Optional<String> text(Option option) {
        String typed = texts.getOrDefault(option.name(), "").strip();
        boolean name = option.kind() == Option.Kind.PARAMETER || option.kind() == Option.Kind.BLOCK_OR_PARAMETER;
        return Optional.of(typed.isEmpty() ? option.fallback() : name ? Names.normalize(typed) : typed)
                .filter(text -> !text.isEmpty());
    }

    /** Returns the text of an option that the analysis cannot do without. */
    public String required(Option option) {
        return text(option).orElseThrow(() -> new InputException(option.mention() + " needs a value."));
    }

    /** Returns whether a flag is on. */
    public boolean flag(Option option) {
        return text(option).map(Boolean::parseBoolean).orElse(false);
    }

    /** Returns the chosen word, spelled as the option lists it. */
    public String choice(Option option) {
        String text = required(option);
        return option.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(option.mention() + " must be one of "
                        + String.join(", ", option.choices()) + ", not \"" + text + "\"."));
    }

    /** Returns a number exactly, so that 0.1 is 1/10. */
    public Optional<RationalFunction> exact(Option option) {
        return text(option).map(text -> constant(option, text));
    }

    /** Returns a number. */
    public OptionalDouble number(Option option) {
        return exact(option).stream().mapToDouble(RationalFunction::doubleValue).findFirst();
    }

    /** Returns a whole number between two limits, from an option that the analysis cannot do without. */
    public int wholeNumber(Option option, int least, int most) {
        double number = constant(option, required(option)).doubleValue();
        if (number != Math.rint(number) || number < least || number > most) {
            throw new InputException(option.mention() + " must be a whole number from " + least + " to " + most + ".");
        }
        return (int) number;
    }

    /** Returns the numbers of a list, which may be empty. Semicolons may separate them, to allow decimal commas. */
    public double[] numbers(Option option) {
        return entries(option)
                .mapToDouble(text -> constant(option, text).doubleValue())
                .toArray();
    }

    /**
     * Returns a warning for each frequency that has no unit, for a user who reads Hz and may have meant that.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public List<String> bareFrequencies(List<Option> options) {
        return options.stream()
                .filter(option -> isFrequency(option) && texts.containsKey(option.name()))
                .flatMap(option -> (option.kind() == Option.Kind.FREQUENCY ? text(option).stream() : entries(option))
                        .map(String::strip)
                        .filter(text ->
                                Quantities.read(text, name -> false).unit().isEmpty()
                                        && !text.contains("pi")
                                        && !constant(option, text).isZero())
                        .limit(1)
                        .map(text -> option.mention() + ": " + text + " has no unit, so it is in rad/s, which is "
                                + FrequencyUnit.HERTZ.format(
                                        constant(option, text).doubleValue(), 5) + ". For hertz, write " + text
                                + "Hz."))
                .toList();
    }

    private Stream<String> entries(Option option) {
        String list = text(option).orElse("").replaceAll("^\\[(.*)]$", "$1");
        return Arrays.stream(list.split(list.contains(";") ? ";" : ",|(?<=\\d|Hz|\\dk) +(?=[\\d.])"))
                .filter(text -> !text.isBlank());
    }

    private static boolean isFrequency(Option option) {
        return option.kind() == Option.Kind.FREQUENCY || option.kind() == Option.Kind.FREQUENCIES;
    }

    private static RationalFunction withoutUnit(Option option, String text) {
        Quantity quantity = Quantities.read(text, name -> false);
        String unit = quantity.unit();
        if (!unit.isEmpty()
                && !(isFrequency(option) ? unit.matches("Hz|rpm|[kM]?rad/s(ec)?") : unit.matches("s|min|h"))) {
            throw new InputException(
                    isFrequency(option)
                            ? "A frequency is in Hz or rad/s."
                            : "The unit " + unit + " does not fit here.");
        }
        RationalFunction value = RationalFunction.parse(quantity.value());
        return unit.equals("Hz") ? value.multiply(RationalFunction.parse("2*pi")) : value;
    }

    private static RationalFunction constant(Option option, String text) {
        try {
            RationalFunction value = withoutUnit(option, text);
            if (value.isConstant() && Double.isFinite(value.doubleValue())) {
                return value;
            }
        } catch (InputException e) {
            throw e.introducedBy(option.mention() + " needs a number, not \"" + text.strip() + "\": ");
        }
        throw new InputException(option.mention() + " needs a number, not \"" + text.strip() + "\".");
    }
}
