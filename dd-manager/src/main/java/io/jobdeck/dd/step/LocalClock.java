package io.jobdeck.dd.step;

import java.time.Clock;
import java.util.Set;
import java.util.TimeZone;

/** The machine's clock. */
public final class LocalClock {
    private static final Set<String> NAMES_OF_UTC = Set.of("UTC", "Etc/UTC", "GMT", "Etc/GMT");

    private LocalClock() {}

    /** In the machine's time zone. Loading the rules of a zone is slow enough to show in a small job, and UTC needs none. */
    public static Clock get() {
        TimeZone zone = TimeZone.getDefault();
        return NAMES_OF_UTC.contains(zone.getID()) ? Clock.systemUTC() : Clock.system(zone.toZoneId());
    }
}
