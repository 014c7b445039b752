package org.vsrlkh.options;

import java.util.Locale;

/** How the runs of one variant on one instance relate to each other. */
public enum Protocol {
  /** Each run depends on its seed alone. */
  INDEPENDENT,
  /** Each run inherits the best tour and what was learnt from those before it, as in the paper. */
  CHAINED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
