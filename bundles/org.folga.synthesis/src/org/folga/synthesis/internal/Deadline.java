package org.folga.synthesis.internal;

import java.time.Duration;
import org.folga.core.Progress;

/** A progress that also cancels once a time has passed. */
public final class Deadline implements Progress {
  private final Progress outer;
  private final Duration limit;
  private final long start = System.nanoTime();

  /** Starts the clock. */
  public Deadline(Progress outer, Duration limit) {
    this.outer = outer;
    this.limit = limit;
  }

  /** A deadline that ends after half of the time that is left. */
  public Deadline half() {
    return new Deadline(this, limit.minusNanos(System.nanoTime() - start).dividedBy(2));
  }

  /** The progress that cancels only when the user does. */
  public Progress withoutLimit() {
    return outer;
  }

  @Override
  public boolean isCancelled() {
    return outer.isCancelled() || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0;
  }

  @Override
  public void report(String task, double fraction) {
    outer.report(task, fraction);
  }
}
