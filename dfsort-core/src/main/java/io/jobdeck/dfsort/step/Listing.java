package io.jobdeck.dfsort.step;

import static io.jobdeck.dfsort.message.IceMessage.ICE000I;
import static io.jobdeck.dfsort.message.IceMessage.ICE280I;
import static io.jobdeck.dfsort.message.IceMessage.ICE282I;
import static io.jobdeck.dfsort.message.IceMessage.ICE283A;
import static io.jobdeck.dfsort.message.IceMessage.ICE287A;

import io.jobdeck.dd.source.Card;
import io.jobdeck.dd.source.Position;
import io.jobdeck.dfsort.control.Findings;
import io.jobdeck.dfsort.control.Source;
import io.jobdeck.dfsort.message.SortException;
import io.jobdeck.dfsort.symbol.StatementText;
import io.jobdeck.dfsort.syntax.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Lists the statements as they were typed, with each finding and its {@code $} under the card that it is about. */
final class Listing {
    /** A card's column 1 is the line's column 12, counting the control character. */
    private static final String MARGIN = " ".repeat(10);

    private static final int CARD_WIDTH = 80;

    private final Messages messages;
    private final Map<Card, List<SortException>> unprinted = new LinkedHashMap<>();
    private final List<SortException> unplaced = new ArrayList<>();

    Listing(Messages messages, Findings findings) {
        this.messages = messages;
        for (SortException finding : findings.messages()) {
            Position position = finding.position();
            if (position == null) {
                unplaced.add(finding);
            } else {
                unprinted
                        .computeIfAbsent(position.card(), card -> new ArrayList<>())
                        .add(finding);
            }
        }
    }

    /** With symbols, the statements are listed twice: as typed, and as they read after substitution. */
    void print(List<Source> sources, boolean hasSymbols, LocalDateTime now) {
        if (hasSymbols) {
            printOriginals(sources);
        }
        messages.print(ICE000I, timeOf(now));
        for (Source source : sources) {
            if (hasSymbols) {
                source.statements().forEach(this::printTransformed);
            } else {
                source.cards().forEach(this::printCard);
            }
        }
        unprinted.values().forEach(findings -> findings.forEach(messages::print));
        unplaced.forEach(messages::print);
    }

    private void printOriginals(List<Source> sources) {
        for (Source source : sources) {
            if (!source.cards().isEmpty()) {
                messages.print(ICE280I, source.name());
                source.cards().forEach(this::printCard);
            }
        }
        messages.print(ICE282I);
        if (messages.firstError() == ICE283A) {
            messages.print(ICE287A);
        }
    }

    private void printTransformed(Statement statement) {
        for (String line : StatementText.cards(statement)) {
            messages.list(MARGIN + line);
        }
    }

    /** A statement of a parameter list may be longer than a card, and then takes several lines. */
    private void printCard(Card card) {
        String text = card.text().stripTrailing();
        int start = 0;
        do {
            messages.list(MARGIN + text.substring(start, Math.min(text.length(), start + CARD_WIDTH)));
            start += CARD_WIDTH;
        } while (start < text.length());
        if (!unprinted.isEmpty()) {
            printFindings(card);
        }
    }

    private void printFindings(Card card) {
        for (SortException finding : Objects.requireNonNullElse(unprinted.remove(card), List.<SortException>of())) {
            int column = Objects.requireNonNull(finding.position()).column();
            messages.list(MARGIN + " ".repeat((column - 1) % CARD_WIDTH) + "$");
            messages.print(finding);
        }
    }

    private static String timeOf(LocalDateTime now) {
        return String.format(
                Locale.US,
                "%02d:%02d ON %.3s %.3s %02d, %d",
                now.getHour(),
                now.getMinute(),
                now.getDayOfWeek(),
                now.getMonth(),
                now.getDayOfMonth(),
                now.getYear());
    }
}
