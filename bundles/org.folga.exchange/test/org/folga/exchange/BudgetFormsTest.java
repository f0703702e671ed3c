package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.Metrology;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.metrology.UncertaintyBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Budgets as laboratories keep them. The expected figures are root sums of squares by hand. */
class BudgetFormsTest {
  private static BudgetReader.Result read(TableSource source) {
    return BudgetReader.read(source, Optional.empty());
  }

  private static BudgetResult evaluate(UncertaintyBudget budget) {
    return Metrology.standard().evaluate(budget, AnalysisOptions.ANALYTIC, Progress.NONE);
  }

  private static double uncertainty(UncertaintyBudget budget) {
    return evaluate(budget).firstOrder().orElseThrow().standardUncertainty();
  }

  private static List<Double> uncertainties(TableSource source) {
    Study study = Studies.create("budgets");
    BudgetReader.studyReader().read(source, study);
    return study.getBudgets().stream()
        .map(budget -> Math.round(1e6 * uncertainty(budget)) / 1e6)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        // Divisors, coverage factors and levels of confidence
        "0! 0.6340!"
            + " Source,Uncertainty,Distribution,Divisor,Sensitivity|ring,0.6,normal,2,1|step,0.5,rectangular,1.732,1|repeats,0.45,normal,1,1|room,0.8,rectangular,1.732,0.35",
        "25.0016! 0.000610!"
            + " name,value,expanded,confidence|block,25.0004,0.0009,99|comparator,0.0012,0.0005,68.27",
        "0! 0.003890! name,expanded,confidence,dof|comparator,0.01,95%,5",
        "0! 0.5! Symbol,Source of"
            + " uncertainty,Value,Distribution,Divisor,ui(y)|a,ring,±0.6,N,2,0.3|b,step,0.69282,R,√3,0.4",
        "0! 0.5! Source,Value,Divisor,Standard uncertainty|ring,0.6,2,0.3|step,1.38564,2√3,0.4",
        "0! 0.5! Source,Value,Divisor,Sensitivity,Standard"
            + " uncertainty|ring,0.6,2,1,0.3|room,4,2,0.2,0.4",
        "0! 0.5! name,u|a,0.3|b,0.4|uc(y),0.5|U95,1|Expanded uncertainty at 95% confidence,1",
        "3! 0.5! name,value,U (k=3)|a,1,0.9|b,2,1.2",
        "0! 0.5! name,uncertainty,distribution|a,0.6,normal (k=2)|b,0.69282,rectangular",
        "3! 0.5! name,value,halfwidth,distribution,u|a,1,0.519615,uniform,0.3|b,2,,normal,0.4",
        // Bounds, sizes and units
        "11.99! 0.04435! name,min,max,distribution|shim,1.96,2.02,uniform|seat,9.9,10.1,triangular",
        "0.0105! 0.008372! name,size,sign|bore,20 H7,+|pin,20 ±0.01,-",
        "250! 1! name,value,Relative standard uncertainty (%)|load,250,0.4",
        "250! 1! name,value,u|load,250,0.4%",
        "40.003! 0.0005385! name,value,u,unit|block,40,0.0002,mm|drift,3,0.5,µm",
        "1! 0.00005! name,value (in),u (µin)|block,1,50",
        "40.003! 0.0005385! name,value,u,unit|drift,3,0.5,µm|block,40,0.0002,mm",
        "1.002! 0.0005! name,value,u,unit|a,2,0.4,thou|b,1,0.0003,in",
        "21! 0.5! name,value,u,unit,c|h,1,0.3,mm,1|tilt,10,0.2,deg,2",
        "21! 0.5! name,value,u,unit,c|h,1,0.3,mm,1|humidity,40,0.8,%,0.5",
        "3! 0.5! name,value,u,unit,c|h,1,0.3,mm,1|warmth,2,0.4,K,1",
        "3! 0.5! name,value,u,unit,c|h,1,0.3,mm,1|drift,2000,400,µm,0.001",
        "5! 0.005! name,value (V),u mV|a,2,3|b,3,4",
        "50! 0.005! All dimensions in mm||name,value,u (µm)|gauge,50,5",
        // Results, spare rows and other layouts
        "50! 0.00005! Quantity Xi,Estimate xi,Standard uncertainty u(xi),Sensitivity coefficient"
            + " ci,Contribution|lS,50 mm,30 nm,1,30 nm|dt,0 K,0.1 K,-400 nm/K,-40 nm|lX,50 mm,,,50"
            + " nm",
        "0! 0.5! name,u|a,0.3|b,0.4|Combined uncertainty,0.5|Coverage factor k,2|Expanded"
            + " uncertainty,1",
        "3! 0.5! Größe;Wert;Standardunsicherheit|a;1;0,3|b;2;0,4|Kombinierte"
            + " Standardunsicherheit;;0,5|U;;1,0",
        "3! 0.5! 名称 Name,估计值 Value,标准不确定度 u|甲,1,0.3|乙,2,0.4|合成标准不确定度,,0.5|扩展不确定度 (k=2),,1.0",
        "0! 0.5! Grandeur,Incertitude type|a,0.3|b,0.4|Incertitude composée,0.5",
        "0! 0.5! 要因,標準不確かさ|a,0.3|b,0.4|拡張不確かさ,1.0",
        "-1! 0.5! No,name,value,u,sensitivity|1,a,1,0.3,1|2,b,2,0.4,-1|3,,,,1|4,,,0,1",
        "3! 0.5! name,value,u,Include|a,1,0.3,yes|x,7,9,no|b,2,0.4,yes",
        "3! 0.5! name,U,I|value,1,2|u,0.3,0.4",
        "3! 0.5! name,a,b|value,1,2|u,0.3,0.4",
        "6! 1.3! name,value,u|a,1,0.3|output,2,0.4|c,3,1.2",
        "6! 1.204! Model: y = a*b|name,value,u|a,2,0.3|b,3,0.4"
      })
  void formGivesItsResultWithoutAWarning(double value, double uncertainty, String rows) {
    BudgetReader.Result read = read(TypedRows.of(rows));
    assertEquals(value, evaluate(read.budget()).value(), 1e-9);
    assertEquals(uncertainty, uncertainty(read.budget()), 5e-4 * uncertainty);
    assertEquals(List.of(), TypedRows.warnings(read.notes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "total-differs! name,u|a,0.3|b,0.4|Combined uncertainty,0.7",
        "total-differs! name,u|a,0.3|b,0.4|Expanded uncertainty (k=2),2",
        "unknown-column! name,u,n|a,0.3,10|b,0.4,5",
        "doubtful-divisor! name,uncertainty,distribution,divisor|a,0.3,rectangular,2",
        "doubtful-column! name,value,U|a,1,0.3",
        "constant-input! name,u|a,n/a|b,0.4",
        "unused-factor! name,u,k|a,0.3,2",
        "mixed-units! name,value,u,unit,c|a,1,0.3,mm,2|b,1,0.3,µm,0.5",
        "unread-value! name,value,u|a,1,0.3|USL,3,",
        "unread-value! Model: length of the gauge|name,value,u|a,1,0.3"
      })
  void doubtIsAWarning(String code, String rows) {
    assertEquals(List.of(code), TypedRows.warnings(read(TypedRows.of(rows)).notes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "unlike-quantities! name,value,u,unit|a,1,0.3,mm|b,1,0.3,K",
        "share-of-zero! name,value (mm),u|a,0,5%",
        "value-with-tolerance! name,value,u|a,20 ±0.1,",
        "value-outside-bounds! name,value,min,max|a,20,-0.1,0.1",
        "bad-confidence! name,expanded,confidence|a,1,120",
        "doubtful-unit! name,value,u rel|a,250,0.004",
        "not-a-number! name,value,u|a,n/a,0.1",
        "mixed-units! name,value (°C),min (K),max (K)|t,20,292,294",
        "bad-divisor! name,uncertainty,divisor|a,1,0",
        "doubtful-divisor! name,u,confidence|a,1,95",
        "missing-divisor! name,uncertainty,divisor|a,1,2|b,1,",
        "not-a-number! name,value,u|a,1.5O,0.1",
        "doubtful-layout! name,U,c|value,1,2|u,0.3,0.4",
        "several-tables! budget,name,u|low,a,0.3|high,a,0.4"
      })
  void faultIsRefusedWithItsCode(String code, String rows) {
    TypedRows.refusal(code, () -> read(TypedRows.of(rows)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "missing-divisor! 0! 0.5! name,Uncertainty|a,0.3|b,0.4",
        "missing-divisor! 1! 0.25! name,Uncertainty|a,0.3|b,0.4",
        "doubtful-row! 0! 0.5! name,value,u|a,10,0.3|b,5,0.4|y,15,0.5",
        "doubtful-row! 1! 0.707107! name,value,u|a,10,0.3|b,5,0.4|y,15,0.5",
        "doubtful-row! 0! 0.5! name,u|a,0.3|b,0.4|Expanded uncertainty of the gauge,1.2",
        "doubtful-row! 1! 1.3! name,u|a,0.3|b,0.4|Combined uncertainty of the gauge,1.2",
        "doubtful-row! 1! 1.3! name,u|a,0.3|b,0.4|Combined,0.5|c,1.2",
        "doubtful-row! 2! 0.5! name,u|a,0.3|b,0.4|Combined,0.5|CMC,1.2"
      })
  void adviceOfARefusalGivesTheRightResult(String code, int choice, double expected, String rows) {
    Problem refusal = TypedRows.refusal(code, () -> read(TypedRows.of(rows)));
    assertEquals(List.of(expected), uncertainties(TypedRows.following(rows, refusal, choice)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Budget,name,u|low,a,0.3|,b,0.4|high,a,0.6|,b,0.8",
        "Test point,name,u|10,a,0.3|-10,a,0.6|10,b,0.4|-10,b,0.8",
        "Budget,name,u,use|low,a,0.3,x|,b,0.4,x|high,x,9,|,c,0.6,x|,d,0.8,x",
        "Length|name,u|a,0.3|b,0.4||Width|name,u|a,0.6|b,0.8",
        "name,u|Budget 1|a,0.3|b,0.4|Budget 2|c,0.6|d,0.8",
        "name,u|a,0.3|b,0.4|Combined,0.5|Width|c,0.6|d,0.8|Combined,1",
        "name,u,,name,u|a,0.3,,c,0.6|b,0.4,,d,0.8"
      })
  void severalBudgetsAreKeptApart(String rows) {
    assertEquals(List.of(0.5, 1.0), uncertainties(TypedRows.of(rows)));
  }

  @Test
  void unknownColumnThatPartsTheRowsCanNameTheBudgets() {
    String rows = "Range,name,u|low,a,0.3|low,b,0.4|high,c,0.6|high,d,0.8";
    Problem warning = read(TypedRows.of(rows)).notes().get(0);
    assertEquals("possible-groups", warning.code());
    assertEquals(List.of(0.5, 1.0), uncertainties(TypedRows.following(rows, warning, 0)));
  }

  @Test
  void resultsOfTheSheetAreSaidToAgree() {
    List<Problem> notes =
        read(TypedRows.of("name,u|a,0.3|b,0.4|uc,0.5|k,2|Expanded uncertainty,1")).notes();
    assertEquals(
        List.of("total-agrees", "total-agrees"), notes.stream().map(Problem::code).toList());
  }

  @Test
  void formulaTakesAnAngleInItsStatedUnit() {
    var source = TypedRows.of("name,value,u,unit|arm,120,0.02,mm|tilt,30,0.05,deg");
    BudgetReader.Result read = BudgetReader.read(source, Optional.of("arm*sin(tilt)"));
    assertEquals(60, evaluate(read.budget()).value(), 1e-9);
    assertEquals(0.0912, uncertainty(read.budget()), 5e-5);
    assertEquals(List.of(), TypedRows.warnings(read.notes()));
  }
}
