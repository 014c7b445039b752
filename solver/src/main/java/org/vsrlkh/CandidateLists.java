package org.vsrlkh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.vsrlkh.Hints.Candidate;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Problem;

/** Gathers the candidates of {@link Hints} from several sources. Each list is in the order of α. */
public final class CandidateLists {
  /** Ahead of nearly all others, but not 0, which would make every walk follow the tour. */
  private static final long ALPHA_OF_A_TOURS_EDGE = 1;

  private static final Comparator<Candidate> BY_ALPHA = Comparator.comparingLong(Candidate::alpha);

  private final Nodes nodes;
  private final List<List<Candidate>> lists = new ArrayList<>();

  /** Starts with an empty list for each of the problem's nodes. */
  public CandidateLists(Problem problem) {
    nodes = new Nodes(problem);
    for (int node = 0; node < nodes.count(); node++) {
      lists.add(new ArrayList<>());
    }
  }

  /** Adds a list for each node. An edge that is there already keeps the lower α. */
  public void addAll(List<List<Candidate>> more) {
    for (int node = 0; node < lists.size(); node++) {
      for (Candidate candidate : more.get(node)) {
        add(node, candidate);
      }
    }
  }

  /** Takes another source's list for each node that has no candidate yet. */
  public void fillGapsFrom(List<List<Candidate>> others) {
    for (int node = 0; node < lists.size(); node++) {
      if (lists.get(node).isEmpty()) {
        lists.get(node).addAll(others.get(node));
      }
    }
  }

  /** Adds the edges of one of the problem's tours or paths, at both their ends. */
  public void addTour(int[] tour) {
    for (Edge edge : nodes.edgesOf(tour)) {
      add(edge.from(), new Candidate(edge.to(), ALPHA_OF_A_TOURS_EDGE));
      add(edge.to(), new Candidate(edge.from(), ALPHA_OF_A_TOURS_EDGE));
    }
  }

  /** Cuts each list to its best so many. Fixed edges, which no move adds, take up no place. */
  public void keepBest(int most) {
    Set<Edge> fixed = new HashSet<>();
    for (Edge edge : nodes.fixedEdges()) {
      fixed.add(edge);
      fixed.add(new Edge(edge.to(), edge.from()));
    }
    for (int node = 0; node < lists.size(); node++) {
      List<Candidate> kept = new ArrayList<>();
      int room = most;
      for (Candidate candidate : lists.get(node)) {
        if (fixed.contains(new Edge(node, candidate.node())) || room-- > 0) {
          kept.add(candidate);
        }
      }
      lists.set(node, kept);
    }
  }

  /** Makes each edge a candidate at its other end too, as far as there is room. */
  public void complement() {
    List<List<Candidate>> before = toLists();
    for (int node = 0; node < lists.size(); node++) {
      for (Candidate candidate : before.get(node)) {
        add(candidate.node(), new Candidate(node, candidate.alpha()));
      }
    }
  }

  /** Returns the first node that has no candidate, if any. */
  public OptionalInt firstGap() {
    for (int node = 0; node < lists.size(); node++) {
      if (lists.get(node).isEmpty()) {
        return OptionalInt.of(node);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns a copy of the lists, for {@link Hints#candidates}. */
  public List<List<Candidate>> toLists() {
    return lists.stream().map(List::copyOf).toList();
  }

  private void add(int node, Candidate candidate) {
    List<Candidate> list = lists.get(node);
    if (candidate.node() == node) {
      return;
    }
    list.removeIf(known -> known.node() == candidate.node() && known.alpha() > candidate.alpha());
    if (list.stream().noneMatch(known -> known.node() == candidate.node())) {
      list.add(candidate);
      list.sort(BY_ALPHA);
    }
    if (list.size() > Nodes.LONGEST_USEFUL_LIST) {
      list.remove(list.size() - 1);
    }
  }
}
