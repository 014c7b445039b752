package org.vsrlkh.io.content;

import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Messages;

/** Finds the city that a user means by an id or a name. */
public final class CityLookup {
  private CityLookup() {}

  /** Names come first as they are spelt, then in any letter case; {@code role} opens an error. */
  public static int find(Contents contents, String role, String idOrName) {
    String text = idOrName.strip();
    double number = Decimals.parse(text);
    int byId = Decimals.isId(number) ? contents.city((long) number) : -1;
    List<Integer> byName = named(contents.names(), text, false);
    if (byName.isEmpty()) {
      byName = named(contents.names(), text, true);
    }
    String opening = role + " " + Messages.quote(text);
    if (byId >= 0 && !byName.isEmpty() && !byName.contains(byId)) {
      throw new InputException(
          "",
          opening
              + " is the id of "
              + Messages.quote(contents.label(byId))
              + ", but also the name of the city with the id "
              + contents.id(byName.get(0))
              + "; give that city's name or this one's id, or rename one");
    }
    if (byId >= 0) {
      return byId;
    }
    if (byName.size() > 1) {
      throw new InputException(
          "",
          opening
              + " is the name of several cities; give an id, such as "
              + contents.id(byName.get(0))
              + " or "
              + contents.id(byName.get(1)));
    }
    if (byName.isEmpty()) {
      String hint = Spelling.hint(text, contents.names());
      throw new InputException(
          "", opening + " is no city" + (hint.isEmpty() ? "; " + contents.idRange() : hint));
    }
    return byName.get(0);
  }

  private static List<Integer> named(List<String> names, String text, boolean anyCase) {
    List<Integer> cities = new ArrayList<>();
    for (int city = 0; city < names.size(); city++) {
      if (anyCase ? names.get(city).equalsIgnoreCase(text) : names.get(city).equals(text)) {
        cities.add(city);
      }
    }
    return cities;
  }
}
