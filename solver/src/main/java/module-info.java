/** LKH and VSR-LKH for the symmetric travelling salesman problem. Start at {@code Solver}. */
module org.vsrlkh {
  requires static transitive org.jspecify;

  exports org.vsrlkh;
  exports org.vsrlkh.generate;
  exports org.vsrlkh.io;
  exports org.vsrlkh.options;
  exports org.vsrlkh.policy;
  exports org.vsrlkh.problem;
  exports org.vsrlkh.progress;

  uses org.vsrlkh.policy.PolicyFactory;
}
