package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.model.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice of a message, when it is followed, gives the right result. */
class ReadingAdviceTest {
  private static final Pattern OPTION =
      Pattern.compile(
          "--column \"([^\"]+)\"|--row (\\w+=\\w+)|--transposed|--repeats|--no-repeats");

  /** Reads a table again with the options that a message offers first, or after an "or". */
  private static String follow(String rows, String code, int alternative) {
    TableSource source = Lots.source(rows);
    List<Problem> problems;
    try {
      problems = Lots.inspect(source).notes();
    } catch (InputException e) {
      problems = e.problems();
    }
    String cure =
        problems.stream().filter(each -> each.code().equals(code)).findFirst().orElseThrow().cure();
    Matcher option = OPTION.matcher(cure.substring(cure.indexOf("(--")).split(" or ")[alternative]);
    TableOptions options = TableOptions.AUTOMATIC;
    Repeats repeats = Repeats.AS_STATED;
    while (option.find()) {
      if (option.group(1) != null) {
        options = options.withMeaning(option.group(1));
      } else if (option.group(2) != null) {
        options = options.with(options.layout().withRow(option.group(2)));
      } else if (option.group().equals("--transposed")) {
        options = options.with(options.layout().withTransposed(Optional.of(true)));
      } else {
        repeats = option.group().equals("--repeats") ? Repeats.ASSUMED : Repeats.NONE;
      }
    }
    return Lots.pieces(
        ReadingsReader.inspections(source.with(options), Studies.create("test"), repeats).added());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          name,x1,x2|a,5.1,5.2 » pieces-or-repeats » 0 » <t> a = 5.1 5.2
          x1,x2|5.1,5.2|5.15,5.1 » pieces-or-repeats » 0 » <piece 1> t = 5.1 5.2 <piece 2> t = 5.15 5.1
          name,value|a,5.1|a,5.2 » pieces-or-repeats » 0 » <t> a = 5.1 5.2
          a,b|5.1,9.1|5.2,9.2 » pieces-or-repeats » 0 » <t> a = 5.1 5.2, b = 9.1 9.2
          name,max,trial 1,trial 2|a,5.1,5,5.15 » repeat-outside » 0 » <trial 1> a ..5.1 = 5 <trial 2> a ..5.1 = 5.15
          serial,name,max,value|A,a,5.1,5|A,a,5.1,5.15 » repeat-outside » 0 » <A #1> a ..5.1 = 5 <A #2> a ..5.1 = 5.15
          name,size,actual|a,40 ±0.1,-0.03 » deviations-for-readings » 0 » <t> a 39.9..40.1 = 39.97
          name,size,Part 1,Part 2|a,40 ±0.1,-0.03,0.2 » deviations-for-readings » 0 » <Part 1> a 39.9..40.1 = 39.97 <Part 2> a 39.9..40.1 = 40.2
          name,nominal,upper,lower,actual|a,5,0.2,0.1,5 » unsigned-lower » 0 » <t> a 4.9..5.2 = 5
          name,Foo,Bar,actual|a,4,6,5|b,8,10,9 » limits-by-content » 0 » <t> a = 5, b = 9
          name,nominal,allowed,actual|a,5,0.1,5 » unknown-column » 1 » <t> a = 5
          No,a|1,5.1|2,5.2|Master,5.3 » unknown-row » 0 » <piece 1> a = 5.1 <piece 2> a = 5.2 <Master> a = 5.3
          No,a|1,5.1|2,5.2|Master,5.3 » unknown-row » 1 » <piece 1> a = 5.1 <piece 2> a = 5.2
          No,a|1,5.1|Max,5.3 » doubtful-row » 0 » <piece 1> a = 5.1
          No,a|USL,5.4|1,5.1|Min,4.9 » doubtful-row » 0 » <piece 1> a ..5.4 = 5.1
          Name,bore,bore,len|Piece,1,2,1|Actual,5.1,5.2,9.2 » doubtful-layout » 0 » <piece 1> bore = 5.1, len = 9.2 <piece 2> bore = 5.2
          """)
  void followingTheAdviceGivesTheRightResult(
      String rows, String code, int alternative, String pieces) {
    assertEquals(pieces, follow(rows, code, alternative));
  }

  @Test
  void theMeaningOfAColumnDecidesBetweenPiecesAndRepeats() {
    assertEquals("<t> a = 5.1 5.2", mapped("No,a|1,5.1|2,5.2", "No=trial number"));
    assertEquals(
        "<t> a = 5.1 5.2",
        mapped("name,A,B|a,5.1,5.2", "A=repeated reading", "B=repeated reading"));
    assertEquals("<piece 1> a = 5.1 <piece 2> a = 5.2", mapped("Run,a|1,5.1|2,5.2", "Run=piece"));
    assertEquals(
        "<t> x1 = 5.1, x2 = 5.2",
        mapped("x1,x2|5.1,5.2", "x1=measured characteristic", "x2=measured characteristic"));
  }

  private static String mapped(String rows, String... meanings) {
    TableOptions options = TableOptions.AUTOMATIC;
    for (String meaning : meanings) {
      options = options.withMeaning(meaning);
    }
    return Lots.pieces(Lots.inspect(Lots.source(rows).with(options)).added());
  }
}
