package org.vsrlkh.harness.solve.batch;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how many instances are done: a bar on a terminal, otherwise a line now and then. */
public final class BatchProgress implements AutoCloseable {
  private static final int BAR_WIDTH = 78;
  private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final int total;
  private boolean shown;
  private @Nullable ProgressBar bar;
  private String drawn = "";
  private int done;
  private long lastLine = System.nanoTime();

  /** Makes a display that shows nothing until it is {@linkplain #show shown}. */
  public BatchProgress(PrintWriter err, int total) {
    this.err = err;
    this.total = total;
  }

  /** Starts to show the progress. */
  public void show(boolean terminal) {
    shown = true;
    if (terminal) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Instances")
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
              .build();
    }
  }

  synchronized void step() {
    done++;
    if (bar != null) {
      bar.step();
    } else if (shown && System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      lastLine = System.nanoTime();
      printAbove(err, "Instances: " + done + " of " + total);
    }
  }

  /** Prints a line without mixing it with the bar, which then stands below it. */
  synchronized void printAbove(PrintWriter target, String line) {
    String barText = drawn;
    draw("");
    target.println(line);
    target.flush();
    draw(barText);
  }

  @Override
  public void close() {
    // The library draws once more, perhaps on its own thread, so this must not hold the lock.
    if (bar != null) {
      bar.close();
    }
    synchronized (this) {
      draw("");
      shown = false;
    }
  }

  private synchronized void draw(String text) {
    if (shown && !(text.isEmpty() && drawn.isEmpty())) {
      err.append(ERASE).append(text).flush();
      drawn = text;
    }
  }
}
