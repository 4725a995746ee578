package io.jobdeck.runner.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jobdeck.dd.catalog.Catalog;
import io.jobdeck.dd.catalog.DataSetName;
import io.jobdeck.jcl.Environment;
import io.jobdeck.jcl.JobDeck;
import io.jobdeck.jcl.model.Job;
import io.jobdeck.jcl.source.SourceLine;
import io.jobdeck.runner.library.ProcedureLibraries;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReservationsTest {
    @Test
    void aDataSetIsRereadIfALaterDdOpensItAsItStands(@TempDir Path folder) throws IOException {
        Job job = convert(folder, """
                //DAILY JOB
                //CLEAR EXEC PGM=IEFBR14
                //OLD DD DSN=PAY.REPORT,DISP=(MOD,DELETE)
                //FIRST EXEC PGM=SORT
                //SORTIN DD DSN=PAY.INPUT,DISP=SHR
                //SORTOUT DD DSN=PAY.SORTED,DISP=(NEW,CATLG)
                //KEPT DD DSN=PAY.HISTORY(+1),DISP=(NEW,CATLG)
                //SECOND EXEC PGM=SORT
                //SORTIN DD DSN=PAY.SORTED,DISP=OLD
                // DD DSN=PAY.HISTORY(+1),DISP=SHR
                //SORTOUT DD DSN=PAY.REPORT,DISP=(NEW,CATLG)
                """);

        assertThat(Reservations.reread(job, job.steps()))
                .containsExactlyInAnyOrder(DataSetName.of("PAY.SORTED"), DataSetName.of("PAY.HISTORY"));
    }

    private static Job convert(Path folder, String deck) throws IOException {
        try (Catalog catalog = Catalog.open(folder)) {
            Environment environment = new Environment(
                    "USER",
                    "JOB00001",
                    LocalDateTime.of(2024, 3, 1, 7, 8),
                    Map.of(),
                    Map.of(),
                    new ProcedureLibraries(catalog, List.of()));
            return JobDeck.split(SourceLine.number("deck", deck.lines().toList()))
                    .get(0)
                    .convert(environment);
        }
    }
}
