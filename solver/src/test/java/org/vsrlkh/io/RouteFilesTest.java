package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vsrlkh.io.Samples.read;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths with the user's ends, and tours as CSV. */
class RouteFilesTest {
  private static final ProblemFile SHOPS =
      read("name,x,y,id,note\n=1+1,0,0,30,\"a, b\"\nMill,-300,0,10,\nMill,-300,400,20,@c\n");

  @Test
  void aTourHasTheUsersColumnsInVisitingOrderAndFormulasStayText() {
    String csv = TourFile.csv(SHOPS, new int[] {2, 1, 0});
    assertThat(csv)
        .isEqualTo(
            """
            order,id,name,x,y,note,to_next
            1,30,'=1+1,0,0,"a, b",500
            2,20,Mill,-300,400,'@c,400
            3,10,Mill,-300,0,,300
            """);
    assertThat(tour(csv, SHOPS)).containsExactly(2, 1, 0);
    assertThat(tour("Route\n" + csv.replace(',', ';'), SHOPS)).containsExactly(2, 1, 0);
    assertThat(tour("ID,name,Order\n30,#a,1\n20,b,2\n10,c,3", SHOPS)).containsExactly(2, 1, 0);
    assertThatThrownBy(() -> tour(csv.replace("\n1,", "\n7,"), SHOPS))
        .hasMessageContainingAll("tour:3: ", "visiting order");
  }

  @Test
  void aTourKeepsItsSpreadsheetsMarks() {
    ProblemFile file = read("id;x;y\nÅs;0;0\nb;0;200,5\n");
    String csv = TourFile.csv(file, new int[] {1, 0});
    assertThat(csv)
        .isEqualTo("\ufefforder;row;id;x;y;to_next\n1;2;b;0;200,5;200,5\n2;1;Ås;0;0;200,5\n");
    assertThat(tour(csv, file)).containsExactly(1, 0);
  }

  @Test
  void aPathIsWrittenFromItsStartAndDoesNotReturn() {
    ProblemFile path = SHOPS.asPath(Optional.of("=1+1"), Optional.of("20"));
    int[] backwards = {1, 0, 2};
    assertThat(TourFile.text(path, backwards)).contains("Length = 700\n", "\n30\n10\n20\n-1");
    assertThat(TourFile.csv(path, backwards)).endsWith("3,20,Mill,-300,400,'@c,\n");
    assertThat(path.exactLength(backwards)).isEqualTo(700);
    assertThatThrownBy(() -> tour("30 20 10", path)).hasMessageContaining("its end is 20");
    assertThatThrownBy(() -> tour("30 10 20 30", path)).hasMessageContaining("the path is open");
  }

  @ParameterizedTest
  @CsvSource({"mill, several cities", "Mll, did you mean", "4, from 10 to 30", "20, same city"})
  void anEndMustBeOneCity(String start, String cause) {
    assertThatThrownBy(() -> SHOPS.asPath(Optional.of(start), Optional.of("20")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anAsymmetricTourKeepsItsDirection() {
    ProblemFile file = read(",a,b,c\na,0,1,20\nb,10,0,2\nc,,30,0");
    assertThat(TourFile.csv(file, new int[] {0, 1, 2})).endsWith("1,1,a,1\n2,2,b,2\n3,3,c,inf\n");
    assertThat(file.problem().tourLength(tour("1 3 2", file))).isEqualTo(60);
  }

  @Test
  void theCitiesOfATourFileFollowSixLinesAsInLkhs() {
    assertThat(TourFile.text(SHOPS, new int[] {2, 1, 0}).lines().skip(6))
        .containsExactly("30", "20", "10", "-1", "EOF");
  }

  private static int[] tour(String text, ProblemFile file) {
    return TourFile.read("tour", Samples.stream(text), file);
  }
}
