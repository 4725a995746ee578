package io.jobdeck.runner;

import io.jobdeck.dd.catalog.Settings;
import io.jobdeck.dd.source.Diagnostic;
import io.jobdeck.dd.step.Abend;
import io.jobdeck.jcl.model.Job;
import io.jobdeck.jcl.model.JobCard;
import io.jobdeck.jcl.model.Step;
import io.jobdeck.runner.allocation.JobAllocator;
import io.jobdeck.runner.allocation.JobSpool;
import io.jobdeck.runner.allocation.Reservations;
import io.jobdeck.runner.condition.Bypass;
import io.jobdeck.runner.condition.StepFlow;
import io.jobdeck.runner.condition.StepSelection;
import io.jobdeck.runner.log.JobLog;
import io.jobdeck.runner.log.StepLog;
import io.jobdeck.runner.result.Completion;
import io.jobdeck.runner.result.Explanations;
import io.jobdeck.runner.result.JobHistory;
import io.jobdeck.runner.result.JobResult;
import io.jobdeck.runner.result.StepName;
import io.jobdeck.runner.result.StepResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One job from its conversion to its end. */
final class JobExecution {
    private final JobSetting setting;
    private final Job job;
    private final StepSelection selection;
    private final JobListener listener;
    private final JobSpool spool;
    private final JobLog log;
    private final List<StepResult> steps = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private boolean spoolFailed;

    /** A job's result, and the files that its steps wrote to the internal reader. */
    record Outcome(JobResult result, List<Path> internalReaders) {}

    JobExecution(JobSetting setting, StepSelection selection, JobListener listener) {
        this.setting = setting;
        this.selection = selection;
        this.listener = listener;
        job = setting.job();
        String jobId = setting.identity().id();
        spool = new JobSpool(setting.spool().directory(jobId), setting.identity(), job);
        JobLog.Paths paths =
                new JobLog.Paths(spool.addLog("JESMSGLG"), spool.addLog("JESJCL"), spool.addLog("JESYSMSG"));
        log = new JobLog(job, jobId, setting.options().clock(), paths);
    }

    Outcome run() {
        log.converted(setting.identity().user(), systemName());
        diagnostics.addAll(Admission.check(job, selection, setting.options()));
        diagnostics.addAll(Settings.unknownKeys(setting.catalog().settings()));
        JobCard.Typrun typrun = job.card().typrun();
        Completion completion;
        if (Admission.refuses(diagnostics)) {
            completion = notRun(new Completion.JclError(), "");
        } else if (typrun == JobCard.Typrun.SCAN || typrun == JobCard.Typrun.COPY) {
            completion = notRun(new Completion.Code(0), "TYPRUN=" + typrun);
        } else {
            completion = execute();
        }
        flushLog();
        try {
            new JobHistory(setting.spool()).save(result(completion));
        } catch (IOException e) {
            reportSpoolFailure(e);
        }
        return new Outcome(result(completion), spool.internalReaders());
    }

    private Completion notRun(Completion completion, String remark) {
        flushRemainingSteps(remark);
        log.notRun(completion);
        return completion;
    }

    private Completion execute() {
        log.started(systemName());
        flushLog();
        JobAllocator allocator = new JobAllocator(job.card(), setting.identity(), setting.catalog(), spool);
        StepFlow flow = new StepFlow(job, selection);
        reserveDataSets(flow);
        boolean allocated = runSteps(flow, allocator);
        flushRemainingSteps("an earlier step had a JCL error");
        diagnostics.addAll(allocator.disposeOfUnreceived(flow.hasAbended(), log));
        Completion completion = allocated ? flow.jobCompletion() : new Completion.JclError();
        log.ended(completion);
        return completion;
    }

    private void reserveDataSets(StepFlow flow) {
        List<Step> steps = selection.stepsOf(job);
        setting.catalog().bypassCacheExceptFor(Reservations.reread(job, steps));
        try {
            setting.catalog().enqueue(Reservations.of(job, steps), this::waitingFor);
        } catch (IOException e) {
            cancel(flow, Thread.interrupted() ? Abends.cancelled() : Abends.of(e));
        }
    }

    private void cancel(StepFlow flow, Abend abend) {
        flow.cancel(new Completion.Abended(abend.code()));
        diagnostics.add(
                Diagnostic.error("JOB " + job.name() + " ENDED - ABEND=" + abend.code(), abend.explanation(), null));
    }

    /** Gives each step its turn; returns false as soon as one cannot be allocated. */
    private boolean runSteps(StepFlow flow, JobAllocator allocator) {
        for (Step step : job.steps()) {
            if (Thread.interrupted()) {
                cancel(flow, Abends.cancelled());
            }
            Bypass bypass = flow.bypass(step);
            StepResult result = bypass != null ? bypass(step, bypass) : runStep(step, allocator);
            steps.add(result);
            flow.ended(result.completion());
            flushLog();
            if (bypass == null && result.completion() instanceof Completion.Flushed) {
                return false;
            }
        }
        return true;
    }

    private StepResult runStep(Step step, JobAllocator allocator) {
        listener.stepStarted(job.name(), StepName.of(step), step.program());
        return new StepExecution(setting, step, log.step(step), diagnostics).run(allocator);
    }

    private StepResult bypass(Step step, Bypass bypass) {
        StepResult result = StepExecution.flushed(step, bypass.reason().remark());
        // A restarted job has no line for the steps before its restart.
        if (bypass.reason() != Bypass.Reason.NOT_SELECTED) {
            StepLog stepLog = log.step(step);
            stepLog.bypassed(bypass);
            stepLog.ended(result.completion());
        }
        return result;
    }

    private void flushRemainingSteps(String remark) {
        for (Step step : job.steps().subList(steps.size(), job.steps().size())) {
            steps.add(StepExecution.flushed(step, remark));
        }
    }

    private void waitingFor(String dataSet) {
        log.waitingFor(dataSet);
        flushLog();
        listener.waiting(job.name(), dataSet);
    }

    private void flushLog() {
        try {
            log.flush();
        } catch (IOException e) {
            reportSpoolFailure(e);
        }
    }

    /** The job goes on: its data sets matter more than its logs. */
    private void reportSpoolFailure(IOException failure) {
        if (!spoolFailed) {
            spoolFailed = true;
            diagnostics.add(Diagnostic.warning("THE JOB'S LOGS ARE INCOMPLETE", Explanations.of(failure), null));
        }
    }

    private JobResult result(Completion completion) {
        return new JobResult(
                job.name(),
                setting.identity().id(),
                setting.identity().submitted(),
                completion,
                steps,
                spool.files(),
                diagnostics);
    }

    private String systemName() {
        return SystemSymbols.systemName(setting.catalog().settings());
    }
}
