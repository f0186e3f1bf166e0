package org.loopwright.io.foreign.xcos;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.ImportLimits;

/**
 * Reads the values of a {@code .zcos} file, which Xcos writes in Java's serialisation format. Only the format's grammar
 * is followed: class names are mere text here, and no class is loaded and no object is created from them.
 */
final class DictionaryStream {
    static final String PART = "dictionary/dictionary.ser";

    private static final int HEADER = 0xACED0005;
    private static final int FIRST_HANDLE = 0x7E0000;
    private static final int NULL = 0x70;
    private static final int REFERENCE = 0x71;
    private static final int CLASS = 0x72;
    private static final int OBJECT = 0x73;
    private static final int STRING = 0x74;
    private static final int ARRAY = 0x75;
    private static final int BYTES = 0x77;
    private static final int END = 0x78;
    private static final int LONG_BYTES = 0x7A;
    private static final int LONG_STRING = 0x7C;
    private static final int ENUM = 0x7E;
    private static final int WRITES_MORE = 1;
    private static final int EXTERNALISED = 4;
    private static final int MOST_ENTRIES = 10_000_000;

    /** A class as the stream describes it, with the type code of each field. */
    private record Type(String name, int flags, String fields, Optional<Type> parent) {}

    private final ByteBuffer in;
    private final List<Object> handles = new ArrayList<>();
    private int depth;
    private long entries;

    DictionaryStream(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
    }

    List<ScilabValue> values() {
        try {
            if (in.getInt() == HEADER && content() instanceof ScilabValue list) {
                return list.items();
            }
            throw damaged();
        } catch (BufferUnderflowException e) {
            throw new InputException("The part " + PART + " is cut short at byte " + in.limit() + ".", e);
        }
    }

    private Object content() {
        ImportLimits.check(++depth, ImportLimits.VALUE_DEPTH, "Stored values are nested too deeply");
        count(1);
        Object content =
                switch (in.get()) {
                    case NULL -> ScilabValue.NONE;
                    case REFERENCE -> referenced(in.getInt() - FIRST_HANDLE);
                    case STRING -> remembered(() -> text(in.getChar()));
                    case LONG_STRING -> remembered(() -> text(in.getLong()));
                    case CLASS -> remembered(this::description);
                    case ARRAY -> typed(this::array);
                    case OBJECT -> typed(this::object);
                    case ENUM -> typed(type -> content());
                    default -> throw damaged();
                };
        depth--;
        return content;
    }

    private Object referenced(int handle) {
        if (handle < 0 || handle >= handles.size()) {
            throw damaged();
        }
        return handles.get(handle);
    }

    /** Until a thing has been read its handle stands for nothing, so no value can contain itself. */
    private Object remembered(Supplier<Object> reading) {
        int handle = handles.size();
        handles.add(ScilabValue.NONE);
        handles.set(handle, reading.get());
        return handles.get(handle);
    }

    private Object typed(Function<Type, Object> reading) {
        if (content() instanceof Type type) {
            return remembered(() -> reading.apply(type));
        }
        throw damaged();
    }

    private Type description() {
        String name = text(in.getChar());
        in.getLong();
        int flags = in.get();
        StringBuilder fields = new StringBuilder();
        for (int count = in.getChar(); count > 0; count--) {
            char code = (char) in.get();
            fields.append(code);
            text(in.getChar());
            if (code == 'L' || code == '[') {
                content();
            }
        }
        annotation();
        return new Type(
                name,
                flags,
                fields.toString(),
                content() instanceof Type parent ? Optional.of(parent) : Optional.empty());
    }

    /** Rows become one matrix. Their entries are needed only as vectors, for which the order is the same either way. */
    private ScilabValue array(Type type) {
        char code = (type.name() + "??").charAt(1);
        List<String> texts = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        int length = in.getInt();
        count(Math.max(0, length));
        for (; length > 0; length--) {
            Object entry = field(code);
            if (entry instanceof ScilabValue row) {
                count(row.texts().size() + row.numbers().size());
                texts.addAll(row.texts());
                numbers.addAll(row.numbers());
            } else if (entry instanceof Number number) {
                numbers.add(number.doubleValue());
            } else if (entry instanceof String text) {
                texts.add(text);
            }
        }
        return new ScilabValue(texts, numbers, List.of());
    }

    /** Scilab's types write their content and then the name of their variable. Any other object is skipped. */
    private ScilabValue object(Type type) {
        if ((type.flags() & EXTERNALISED) == 0) {
            skipFields(type, 0);
            return ScilabValue.NONE;
        }
        List<ScilabValue> written = annotation();
        if (written.isEmpty()) {
            return ScilabValue.NONE;
        }
        return type.name().endsWith("List")
                ? new ScilabValue(List.of(), List.of(), written.subList(0, written.size() - 1))
                : written.get(0);
    }

    private void skipFields(Type type, int level) {
        ImportLimits.check(level, ImportLimits.VALUE_DEPTH, "Stored values are nested too deeply");
        count(1 + type.fields().length());
        type.parent().ifPresent(parent -> skipFields(parent, level + 1));
        type.fields().chars().forEach(code -> field((char) code));
        if ((type.flags() & WRITES_MORE) != 0) {
            annotation();
        }
    }

    private Object field(char code) {
        return switch (code) {
            case 'B', 'Z' -> Byte.valueOf(in.get());
            case 'S', 'C' -> Short.valueOf(in.getShort());
            case 'I' -> Integer.valueOf(in.getInt());
            case 'J' -> Long.valueOf(in.getLong());
            case 'F' -> Float.valueOf(in.getFloat());
            case 'D' -> Double.valueOf(in.getDouble());
            case 'L', '[' -> content();
            default -> throw damaged();
        };
    }

    /** The objects up to the end marker, without the raw bytes between them. */
    private List<ScilabValue> annotation() {
        List<ScilabValue> objects = new ArrayList<>();
        for (int tag = in.get(); tag != END; tag = in.get()) {
            if (tag == BYTES || tag == LONG_BYTES) {
                text(tag == BYTES ? Byte.toUnsignedInt(in.get()) : in.getInt());
            } else {
                in.position(in.position() - 1);
                objects.add(content() instanceof ScilabValue value ? value : ScilabValue.NONE);
            }
        }
        return objects;
    }

    private String text(long length) {
        if (length < 0 || length > in.remaining()) {
            throw damaged();
        }
        byte[] bytes = new byte[(int) length];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private void count(int more) {
        entries += more;
        ImportLimits.check(entries, MOST_ENTRIES, "The part " + PART + " has too many entries");
    }

    private InputException damaged() {
        return new InputException("The part " + PART + " is damaged at byte " + in.position() + ".");
    }
}
