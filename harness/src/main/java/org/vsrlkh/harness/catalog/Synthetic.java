package org.vsrlkh.harness.catalog;

import org.vsrlkh.problem.Problem;

/** An instance that is made from its name, and needs no file. */
public sealed interface Synthetic permits Generated, Dimacs {
  /** Returns the name, spelt as the problem has it. */
  String name();

  /** Makes the problem, anew on each call. */
  Problem problem();
}
