package org.spinwalk.partition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.spinwalk.api.io.InputException;

/** Reads rules such as {@code P0 & (P1 | P6)} or {@code C10}; "and" binds more tightly than "or". */
final class RuleParser {
    private static final Map<String, String> NAMED = Map.of(
            "C1", "P0 & (P1 | P2 | P3 | P4 | P5 | P6)",
            "C6", "P0 & P1 & P2 & P3 & P4 & P5 & P6",
            "C8", "P0 & P7 & P8 & P9 & P10 & P11",
            "C9", "P0 & (P7 | P8 | P9 | P10 | P11)",
            "C10", "P0 & (P7' | P8' | P9' | P10') & P11'");
    private static final Pattern CONSTRAINT = Pattern.compile("P[0-6]|P([789]|1[01])'?");
    private static final int LONGEST = 500;

    private final String text;
    private final Deque<String> words = new ArrayDeque<>();

    private RuleParser(String text) {
        this.text = text;
        Pattern.compile("[A-Z]\\d+'?|\\S")
                .matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .forEach(word -> words.add(word.group()));
    }

    static Rule parse(String text) throws InputException {
        RuleParser parser = new RuleParser(text);
        if (text.length() > LONGEST) {
            throw parser.error();
        }
        Rule rule = parser.either();
        if (!parser.words.isEmpty()) {
            throw parser.error();
        }
        return rule;
    }

    private Rule either() throws InputException {
        Rule rule = both();
        while (take("|")) {
            rule = rule.or(both());
        }
        return rule;
    }

    private Rule both() throws InputException {
        Rule rule = single();
        while (take("&")) {
            rule = rule.and(single());
        }
        return rule;
    }

    private Rule single() throws InputException {
        if (take("(")) {
            Rule rule = either();
            if (take(")")) {
                return rule;
            }
            throw error();
        }
        String word = Objects.requireNonNullElse(words.poll(), "");
        if (NAMED.containsKey(word)) {
            return parse(NAMED.get(word));
        }
        if (CONSTRAINT.matcher(word).matches()) {
            return Rule.of(word);
        }
        throw error();
    }

    private boolean take(String word) {
        return word.equals(words.peek()) && words.poll() != null;
    }

    private InputException error() {
        return new InputException(
                "the rule '" + text + "' cannot be read",
                "Give C1, C6, C8, C9 or C10, or join P0 to P11 and P7' to P11' with &, | and brackets.");
    }
}
