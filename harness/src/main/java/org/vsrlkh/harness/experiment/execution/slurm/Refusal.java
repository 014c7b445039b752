package org.vsrlkh.harness.experiment.execution.slurm;

import java.util.regex.Pattern;

/** Why sbatch did not take a job. */
enum Refusal {
  /** Too many jobs are submitted; there will be room when some end. */
  QUEUE_FULL,
  /** Slurm names a policy, but not whether it limits the number of jobs, or their size or time. */
  SOME_LIMIT,
  /** Anything else. After a time-out the job may even be queued. */
  OTHER;

  private static final Pattern FULL =
      Pattern.compile("(?:Max|Grp)SubmitJob|job queue full|temporarily unable to accept job");
  private static final Pattern OTHER_REASON = Pattern.compile("(?:QOS|Assoc)(?:Max|Min|Grp)");

  static Refusal of(String message) {
    if (FULL.matcher(message).find()) {
      return QUEUE_FULL;
    }
    return message.contains("job submit limit") && !OTHER_REASON.matcher(message).find()
        ? SOME_LIMIT
        : OTHER;
  }
}
