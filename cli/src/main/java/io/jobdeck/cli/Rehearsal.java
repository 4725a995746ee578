package io.jobdeck.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Runs typical jobs in a scratch folder, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** The one argument is the scratch folder. */
    public static void main(String[] args) throws IOException {
        Path deck = deck(args[0], "rehearsal.jcl");
        String catalog = "--catalog=" + Path.of(args[0], "catalog");
        call("submit", deck.toString(), catalog, "--json", "--clock=2000-01-01T00:00:00", "--memory=64m");
        call("job", "list", catalog);
        String copy = Path.of(args[0], "sorted").toString();
        call("sort", "--text", "--in", deck.toString(), "--out", copy, "SORT FIELDS=(1,8,CH,A)");
        call("sort", "--text", "--recfm=V", "--messages", "OPTION COPY");
        call("sort", "--text", "OPTION COPY");
        call("sort", "--lrecl=80", "SORT FIELDS=(1,8,CH,A)");
        call("--help");
        call("submit", deck.toString(), catalog);
        // Only this way in loads what watches for signals. It does not return.
        Main.main(new String[] {"submit", deck(args[0], "rehearsal-large.jcl").toString(), catalog, "--memory=16m"});
    }

    private static Path deck(String folder, String name) throws IOException {
        Path deck = Path.of(folder, name);
        try (InputStream cards = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name))) {
            Files.copy(cards, deck);
        }
        return deck;
    }

    private static void call(String... args) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        Main.run(args, new ByteArrayInputStream(new byte[0]), nowhere, nowhere);
    }
}
