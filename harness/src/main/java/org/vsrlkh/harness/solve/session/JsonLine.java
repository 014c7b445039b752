package org.vsrlkh.harness.solve.session;

import java.util.HexFormat;
import java.util.StringJoiner;

/** A flat JSON object in ASCII. Loading a JSON library would outlast a small solve. */
final class JsonLine {
  private final StringJoiner members = new StringJoiner(",", "{", "}");

  JsonLine text(String key, Object value) {
    StringBuilder quoted = new StringBuilder("\"");
    String text = value.toString();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return literal(key, quoted.append('"'));
  }

  /** Adds a number, or {@code null}, as it is written. */
  JsonLine literal(String key, Object value) {
    members.add("\"" + key + "\":" + value);
    return this;
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
