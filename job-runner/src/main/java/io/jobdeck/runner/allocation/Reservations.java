package io.jobdeck.runner.allocation;

import io.jobdeck.dd.catalog.DataSetName;
import io.jobdeck.dd.lock.LockMode;
import io.jobdeck.jcl.model.DdStatement;
import io.jobdeck.jcl.model.Disposition;
import io.jobdeck.jcl.model.Job;
import io.jobdeck.jcl.model.Step;
import io.jobdeck.jcl.model.Target;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a job tells the catalog before its first step: above all its locks, as the initiator's ENQ does. */
public final class Reservations {
    private Reservations() {}

    /** For each permanent data set that the steps name, the strongest lock that any of them needs. */
    public static Map<DataSetName, LockMode> of(Job job, List<Step> steps) {
        Map<DataSetName, LockMode> locks = new HashMap<>();
        for (DdStatement statement : job.ddStatements(steps)) {
            DataSetName name = nameIn(statement);
            if (name != null) {
                if (isShared(statement.disposition())) {
                    locks.putIfAbsent(name, LockMode.SHARED);
                } else {
                    locks.put(name, LockMode.EXCLUSIVE);
                }
            }
        }
        return locks;
    }

    /** The permanent data sets that one DD may write and a later one may read. */
    public static Set<DataSetName> reread(Job job, List<Step> steps) {
        Set<DataSetName> named = new HashSet<>();
        Set<DataSetName> reread = new HashSet<>();
        for (DdStatement statement : job.ddStatements(steps)) {
            DataSetName name = nameIn(statement);
            Disposition.Status status = statement.disposition().status();
            if (name != null
                    && !named.add(name)
                    && (status == Disposition.Status.SHR || status == Disposition.Status.OLD)) {
                reread.add(name);
            }
        }
        return reread;
    }

    private static @Nullable DataSetName nameIn(DdStatement statement) {
        return statement.target() instanceof Target.DataSet dataSet && DataSetName.isValid(dataSet.name())
                ? DataSetName.of(dataSet.name())
                : null;
    }

    private static boolean isShared(Disposition disposition) {
        return disposition.status() == Disposition.Status.SHR
                && disposition.normal() != Disposition.Action.DELETE
                && disposition.abnormal() != Disposition.Action.DELETE;
    }
}
