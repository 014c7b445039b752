package org.vsrlkh.bound;

/**
 * Gives the dearest edge on the tree path between two cities in constant time and linear memory.
 * With the cities lined up in dendrogram order, that edge is the highest join between their places.
 */
final class Bottlenecks {
  private static final int BLOCK_BITS = 3;
  private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

  private final long[] placeOf;
  private final long[] joins;
  private final long[] highestFromBlockStart;
  private final long[] highestToBlockEnd;

  /** At [level][block], the highest join in 2^level blocks. */
  private final long[][] highestInBlocks;

  Bottlenecks(Dendrogram clusters) {
    int cities = clusters.cities();
    int[] sizes = clusters.sizes();
    int[] firstPlace = new int[sizes.length];
    int blocks = (cities >> BLOCK_BITS) + 1;
    joins = new long[blocks << BLOCK_BITS];
    for (int cluster = clusters.root(); cluster >= cities; cluster--) {
      int left = clusters.child(cluster, 0);
      int border = firstPlace[cluster] + sizes[left];
      firstPlace[left] = firstPlace[cluster];
      firstPlace[clusters.child(cluster, 1)] = border;
      joins[border - 1] = clusters.height(cluster);
    }
    placeOf = new long[cities];
    for (int city = 0; city < cities; city++) {
      placeOf[city] = firstPlace[city];
    }
    highestFromBlockStart = joins.clone();
    highestToBlockEnd = joins.clone();
    for (int place = 1; place < joins.length; place++) {
      if ((place & BLOCK_MASK) != 0) {
        highestFromBlockStart[place] = Math.max(joins[place], highestFromBlockStart[place - 1]);
        int mirrored = place ^ BLOCK_MASK;
        highestToBlockEnd[mirrored] = Math.max(joins[mirrored], highestToBlockEnd[mirrored + 1]);
      }
    }
    highestInBlocks = new long[32 - Integer.numberOfLeadingZeros(blocks)][];
    for (int level = 0; level < highestInBlocks.length; level++) {
      long[] row = new long[blocks - (1 << level) + 1];
      for (int block = 0; block < row.length; block++) {
        row[block] =
            level == 0
                ? highestToBlockEnd[block << BLOCK_BITS]
                : Math.max(
                    highestInBlocks[level - 1][block],
                    highestInBlocks[level - 1][block + (1 << (level - 1))]);
      }
      highestInBlocks[level] = row;
    }
  }

  /** Returns each city's place in the line, for reading only. */
  long[] places() {
    return placeOf;
  }

  /**
   * Returns the dearest tree edge between any two cities at places {@code low < high} or within.
   */
  long between(int low, int high) {
    int last = high - 1;
    int firstBlock = low >> BLOCK_BITS;
    int lastBlock = last >> BLOCK_BITS;
    if (firstBlock == lastBlock) {
      long highest = joins[last];
      for (int place = low; place < last; place++) {
        highest = Math.max(highest, joins[place]);
      }
      return highest;
    }
    long highest = Math.max(highestToBlockEnd[low], highestFromBlockStart[last]);
    if (lastBlock - firstBlock > 1) {
      int level = 31 - Integer.numberOfLeadingZeros(lastBlock - firstBlock - 1);
      long[] row = highestInBlocks[level];
      highest = Math.max(highest, Math.max(row[firstBlock + 1], row[lastBlock - (1 << level)]));
    }
    return highest;
  }
}
