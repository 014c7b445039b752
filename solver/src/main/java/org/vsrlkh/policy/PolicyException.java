package org.vsrlkh.policy;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's policy threw, or returned something that the search cannot use. Its run is over. */
public final class PolicyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says what a policy did wrong. */
  public PolicyException(String policy, String fault) {
    super("the policy " + policy + " " + fault);
  }

  /** Says what a policy's method threw, and where. */
  public PolicyException(String policy, String method, Throwable cause) {
    super("the policy " + policy + " failed in " + method + ": " + cause + place(cause), cause);
  }

  /** Returns what a policy's method gives, unless it throws or gives null. */
  public static <T> T guard(String policy, String method, Supplier<@Nullable T> call) {
    T result;
    try {
      result = call.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PolicyException(policy, method, e);
    }
    if (result == null) {
      throw new PolicyException(policy, "returned null from " + method);
    }
    return result;
  }

  /** The first frame that is neither ours nor the JDK's is the line that the user looks for. */
  private static String place(Throwable cause) {
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk|org\\.vsrlkh)\\..*")) {
        return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
