package org.loopwright.io.foreign.simulink;

import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.FileNodeStack;

/** Reads the classic {@code .mdl} format: {@code Key value} pairs and nested {@code Kind { ... }} sections. */
final class BraceParser {
    private static final String BLOCK = "Block ";

    private final String text;
    private final FileNodeStack stack = new FileNodeStack();
    private int at;

    BraceParser(String text) {
        this.text = text;
    }

    /** The first section. What follows it, such as Stateflow charts, is not read. */
    FileNode model() {
        skipBlank();
        String kind = word();
        skipBlank();
        if (!PackageReader.isRoot(kind) || peek() != '{') {
            throw new InputException(
                    "This is not a Simulink model, which begins with \"Model {\". Other programs use the ending .mdl too.");
        }
        count();
        at++;
        FileNode model = stack.open(kind);
        while (!stack.isEmpty()) {
            skipBlank();
            if (at == text.length()) {
                throw damaged("it ends inside a " + stack.current().kind() + " section");
            } else if (peek() == '}') {
                at++;
                stack.close();
            } else {
                entry();
            }
        }
        if (peekAfterBlank() == '}') {
            throw damaged("there are more closing braces than opening ones");
        }
        return model;
    }

    private void count() {
        int sections = 0;
        int blocks = 0;
        for (int brace = text.indexOf('{'); brace >= 0; brace = text.indexOf('{', brace + 1)) {
            sections++;
            blocks += text.startsWith(BLOCK, brace - BLOCK.length()) ? 1 : 0;
        }
        stack.expect(sections, blocks);
    }

    private void entry() {
        String key = word();
        if (key.isEmpty()) {
            throw damaged("a name is missing");
        }
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
        char first = peek();
        if (peekAfterBlank() == '{') {
            at++;
            stack.open(key);
        } else {
            stack.current()
                    .put(
                            key,
                            first == '"'
                                    ? quoted()
                                    : first == '[' ? bracketed() : first == '\n' || first == '\r' ? "" : word());
        }
    }

    private String word() {
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ' && "{}\"[".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private String bracketed() {
        int end = text.indexOf(']', at);
        if (end < 0) {
            throw damaged("a list is not closed");
        }
        String list = text.substring(at, end + 1);
        at = end + 1;
        return list;
    }

    /** A long text goes on in further quoted pieces. */
    private String quoted() {
        StringBuilder value = new StringBuilder();
        while (peekAfterBlank() == '"') {
            for (at++; peek() != '"'; at++) {
                if (at >= text.length() || peek() == '\n') {
                    throw damaged("a text is not closed");
                }
                boolean escaped = peek() == '\\' && at + 1 < text.length();
                char c = text.charAt(escaped ? ++at : at);
                value.append(escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : escaped && c == 'r' ? '\r' : c);
            }
            at++;
        }
        return value.toString();
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private char peekAfterBlank() {
        skipBlank();
        return peek();
    }

    private void skipBlank() {
        boolean comment = false;
        while (at < text.length() && (comment || peek() <= ' ' || peek() == '#')) {
            comment = peek() == '#' || comment && peek() != '\n' && peek() != '\r';
            at++;
        }
    }

    private InputException damaged(String reason) {
        long line =
                (text.substring(0, Math.min(at, text.length())) + ".").lines().count();
        return new InputException("The file is damaged at line " + line + ": " + reason + ".");
    }
}
