package io.jobdeck.dd.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalClockTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTC", "Etc/UTC", "GMT", "Europe/London", "Asia/Kolkata"})
    void followsTheRulesOfTheMachinesZone(String name) {
        TimeZone original = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(name));
        try {
            assertThat(LocalClock.get().getZone().normalized())
                    .isEqualTo(ZoneId.of(name).normalized());
        } finally {
            TimeZone.setDefault(original);
        }
    }
}
