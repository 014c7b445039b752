package org.vsrlkh.io.content;

import java.util.List;

/** A point list's own columns, kept so that a tour can be written with them. */
public interface CityColumns {
  /** Returns the header of the column that holds the ids; empty if none does. */
  String idTitle();

  /** Returns the headers of the other columns. */
  List<String> titles();

  /** Returns a city's cells under those headers, as the file has them. */
  List<String> cells(int city);

  /** Returns what should part cells for the spreadsheet that saved the file. */
  char separator();

  boolean hasDecimalCommas();
}
