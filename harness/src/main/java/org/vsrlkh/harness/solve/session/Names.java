package org.vsrlkh.harness.solve.session;

/** Names from a user's files, on their way to a terminal. */
public final class Names {
  private Names() {}

  /** Replaces the characters that would drive the terminal. */
  public static String printable(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? '?' : letters[i];
    }
    return new String(letters);
  }
}
