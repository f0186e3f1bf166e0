package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits code into statements, without comments and continuation marks. */
final class ScriptStatements {
    private static final Pattern BLOCK_COMMENT = Pattern.compile("(?ms)^[ \\t]*+%\\{[ \\t]*+$.*?(^[ \\t]*+%\\}|\\z)");
    private static final Pattern SCILAB_BLOCK_COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");

    private final String code;
    private final Language language;
    private final List<String> statements = new ArrayList<>();
    private final StringBuilder current = new StringBuilder();
    private int at;
    private int depth;

    ScriptStatements(String code, Language language) {
        this.code = (language == Language.MATLAB ? BLOCK_COMMENT : SCILAB_BLOCK_COMMENT)
                .matcher(code.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("");
        this.language = language;
    }

    List<String> split() {
        while (at < code.length()) {
            char c = code.charAt(at);
            if (c == ' ' || Character.isLetterOrDigit(c)) {
                current.append(c);
                at++;
            } else if (code.startsWith(language.comment(), at)) {
                at = endOfLine();
            } else if (code.startsWith(language == Language.MATLAB ? "..." : "..", at)) {
                at = endOfLine() + 1;
                current.append(' ');
            } else if (c == '"' || c == '\'' && !followsValue()) {
                copyString(c);
            } else if (depth == 0 && (c == ';' || c == ',' || c == '\n')) {
                finish();
                at++;
            } else {
                depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : 0) - (")]}".indexOf(c) >= 0 ? 1 : 0));
                current.append(c);
                at++;
            }
        }
        finish();
        return statements;
    }

    /** After a value, an apostrophe transposes it. */
    private boolean followsValue() {
        char before = at == 0 ? ' ' : code.charAt(at - 1);
        return Character.isLetterOrDigit(before) || ")]}._'".indexOf(before) >= 0;
    }

    private void copyString(char quote) {
        int start = at++;
        while (at < code.length() && code.charAt(at) != '\n') {
            if (code.charAt(at++) == quote) {
                if (at == code.length() || code.charAt(at) != quote) {
                    break;
                }
                at++;
            }
        }
        // What a message says, as in disp('K = 2'), sets nothing.
        current.append(code.substring(start, at).replace('=', ' '));
    }

    private int endOfLine() {
        int end = code.indexOf('\n', at);
        return end < 0 ? code.length() : end;
    }

    private void finish() {
        if (!current.toString().isBlank()) {
            statements.add(current.toString().strip());
        }
        current.setLength(0);
    }
}
