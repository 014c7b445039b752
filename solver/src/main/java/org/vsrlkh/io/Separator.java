package org.vsrlkh.io;

import java.util.ArrayList;
import java.util.List;

/** What parts the cells of a point list. Where several fit a file, the first does. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  SPACES(' '),
  COMMA(',');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Returns a line's cells, unquoted and trimmed, without the empty ones at its end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
        cell.append(c);
        i++;
      } else if (c == '"' && (quoted || cell.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted || !(c == mark || (this == SPACES && c == '\t'))) {
        cell.append(c);
      } else if (this != SPACES || cell.length() > 0) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    cells.add(cell.toString().strip());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
