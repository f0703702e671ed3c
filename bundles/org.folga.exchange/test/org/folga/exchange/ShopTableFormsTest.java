package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.folga.core.Numbers;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.standards.Tolerances;
import org.folga.synthesis.CostNotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans, machine options, trials and costs as a shop keeps them. Each form says the same. */
class ShopTableFormsTest {
  private static final String PLAN = "Op,Name,From,To,Tol,Min stock,Size";
  private static final String OPTIONS = "Dimension,Machine,Holds,Cost";

  private static String describe(ProcessPlan plan) {
    return plan.getOperations().stream()
        .flatMap(
            operation ->
                operation.getCuts().stream()
                    .map(
                        cut ->
                            operation.getName()
                                + " "
                                + operation.getKind().name()
                                + " "
                                + cut.getWidth()
                                + " "
                                + cut.getLeastStock()))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        PLAN + ",Kind|10,c,1,2,±0.05,0.5,,grinding|drawing,len,1,2,,,50 ±0.1,|Total,,,,0.05,0.5,,",
        "Op,Name,From,To,Tol (µm),Min"
            + " stock,Size,Kind|10,c,1,2,50,0.5,,grinding|drawing,len,1,2,,,49.9-50.1,",
        PLAN
            + ",Kind,Use|10,old,1,2,9,9,,grinding,no|,c,1,2,0.05,0.5,,,yes|drawing,len,1,2,,,50"
            + " ±0.1,,yes",
        PLAN + ",Kind|10,c,1,2,0.05,0.5,,grinding|drawing,,,,,,,|,len,1,2,,,50 ±0.1,|,,,,0,0,,",
        PLAN
            + ",Kind,Upper,Lower,Unit|10,c,1,2,0.05,0.5,,grinding,,,mm|drawing,len,1,2,,,50,,+0.1,-0.1,mm",
        "Phase;Repère;Origine;Vers;Tolérance;Copeau"
            + " mini;Cote;Nature|10;c;1;2;0,05;0,5;;rectification|dessin;len;1;2;;;50 ±0,1;",
        "工序 Op,基准,加工面,公差,最小余量,尺寸,类型|10,1,2,0.05,0.5,,磨削|Drawing / Zeichnung,1,2,,,50 ±0.1,",
        "Op,10,drawing|From,1,1|To,2,2|Tol,0.05,|Min stock,0.5,|Size,,50 ±0.1|Kind,grinding,"
      })
  void planIsReadInEachForm(String rows) {
    PlanReader.Result read = PlanReader.read(TypedRows.of(rows));
    assertEquals("10 GRINDING 0.1 0.5", describe(read.study().getPlans().get(0)));
    assertEquals(
        "50 ±0.1", Tolerances.describe(read.study().getDimensions().get(0)).replace(" mm", ""));
    assertEquals(List.of(), TypedRows.warnings(read.notes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Part,"
            + PLAN
            + "|A,10,c,1,2,0.05,0.5,|,drawing,len,1,2,,,50"
            + " ±0.1|B,10,c,1,2,0.1,1,|,drawing,len,1,2,,,30 ±0.2",
        PLAN
            + "|Plan A|10,c,1,2,0.05,0.5,|drawing,len,1,2,,,50 ±0.1|Plan"
            + " B|10,c,1,2,0.1,1,|drawing,len,1,2,,,30 ±0.2",
        PLAN
            + "|10,c,1,2,0.05,0.5,|drawing,len,1,2,,,50 ±0.1||"
            + PLAN
            + "|10,c,1,2,0.1,1,|drawing,len,1,2,,,30 ±0.2"
      })
  void severalPlansAreKeptApart(String rows) {
    assertEquals(
        List.of("10 ROUGHING 0.1 0.5", "10 ROUGHING 0.2 1.0"),
        PlanReader.read(TypedRows.of(rows)).study().getPlans().stream()
            .map(ShopTableFormsTest::describe)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "no-conditions! " + PLAN + "|10,c,1,2,0.05,0.5,|Final,len,1,2,,,50 ±0.1",
        "unread-value! " + PLAN + "|drawing,len,1,2,,0.5,50 ±0.1",
        "tolerance-twice! " + PLAN + "|drawing,len,1,2,0.2,,50 ±0.1",
        "implausible-size! " + PLAN + "|drawing,len,1,2,50,,20",
        "unknown-column! " + PLAN + ",Shrinkage|drawing,len,1,2,,,50 ±0.1,0.02"
      })
  void doubtInAPlanIsAWarning(String code, String rows) {
    assertEquals(List.of(code), TypedRows.warnings(PlanReader.read(TypedRows.of(rows)).notes()));
  }

  @Test
  void lowerDeviationWithoutASignIsRefused() {
    TypedRows.refusal(
        "doubtful-sign",
        () -> PlanReader.read(TypedRows.of("Op,From,To,Size,Upper,Lower|drawing,1,2,50,0.2,0.1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        OPTIONS + ",Limit|d,A,±0.002,$20,±0.005|,B,4 µm,15 USD,|Total,,,35,",
        "Maß;Maschine;Genauigkeit;Kosten;Grenze|d;A;0,002;20 €;0,005|;B;0,004;15 €;",
        OPTIONS + ",Limit,Use|d,old,1,1,0.005,no|,A,0.002,20,,yes|,B,0.004,15,,yes",
        OPTIONS + ",Size|d,A,0.002,20,30 0/-0.01|,B,0.004,15,|,,,0,",
        "寸法,機械,精度,コスト,限界|d,A,0.002,20円,0.005|〃,B,0.004,15円,"
      })
  void optionsAreReadInEachForm(String rows) {
    SelectionReader.Result read = new SelectionReader().total(1).read(TypedRows.of(rows));
    assertEquals(
        List.of("d A 0.002 20.0", "d B 0.004 15.0"),
        read.study().getProcessOptions().stream()
            .map(
                option ->
                    option.getDimension().getName()
                        + " "
                        + option.getMachine().getName()
                        + " "
                        + option.getHolds()
                        + " "
                        + option.getCost())
            .toList());
    assertEquals(0.005, read.study().getDimensions().get(0).getFunctionalLimit(), 1e-12);
    assertEquals(List.of(), TypedRows.warnings(read.notes()));
  }

  @Test
  void sizeOfADrawingIsInMillimetresBesideMicrometres() {
    Study study =
        new SelectionReader()
            .read(TypedRows.of("Dimension,Size,Machine,Holds (µm),Time (s)|d,30 h7,A,2,90"))
            .study();
    assertEquals(10.5, study.getDimensions().get(0).getFunctionalLimit(), 1e-9);
    assertEquals(1.5, study.getProcessOptions().get(0).getTime());
  }

  @Test
  void micrometresAmongMillimetresAreQuestioned() {
    var read = new SelectionReader().read(TypedRows.of(OPTIONS + "|d,A,0.002,9|,B,4,6"));
    assertEquals(List.of("implausible-size"), TypedRows.warnings(read.notes()));
  }

  @Test
  void eachStackUpOfASelectionGetsTheTotal() {
    var source =
        TypedRows.of(
            "Stack," + OPTIONS + ",Nominal,Sign|s,a,A,1,1,30,+|,b,A,1,1,20,-|t,c,A,1,1,5,+");
    assertEquals(
        List.of("s 8.0..12.0", "t 3.0..7.0"),
        new SelectionReader()
            .total(2).read(source).study().getChains().stream()
                .map(
                    chain ->
                        chain.getName()
                            + " "
                            + Elements.limits(chain).min()
                            + ".."
                            + Elements.limits(chain).max())
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "mixed-currencies! " + OPTIONS + "|d,A,1,$20|d,B,2,20 €",
        "mixed-currencies! " + OPTIONS + " (EUR),Setup|d,A,1,20,$5",
        "doubtful-unit! " + OPTIONS + ",Setup (min)|d,A,1,20,5",
        "doubtful-unit! " + OPTIONS + ",Unit|d,A,1,20,mm|d,B,1,20,µm"
      })
  void optionsInUnlikeUnitsAreRefused(String code, String rows) {
    TypedRows.refusal(code, () -> new SelectionReader().read(TypedRows.of(rows)));
  }

  private static List<String> laws(TableSource source) {
    Study study = Studies.create("trials");
    TrialReader.studyReader().read(source, study);
    return study.getTools().stream()
        .flatMap(tool -> tool.getLives().stream())
        .map(
            life ->
                life.getTrials().stream()
                    .map(
                        trial ->
                            Numbers.plain(trial.getSpeed()) + "=" + Numbers.plain(trial.getLife()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "speed (ft/min),life (min)|500,30|1000,6",
        "Trial,Speed sfm,Life_s|1,500,1800|2,1000,360|Mean,750,1080",
        "speed,life|2.54 m/s,0.5 h|304.8,6 min",
        "Velocità di taglio;Durata;Usa|152,4;30;sì|200;1;no|304,8;6;sì",
        "切削速度,152.4,304.8|刀具寿命,30,6"
      })
  void trialsAreReadInEachForm(String rows) {
    assertEquals(List.of("152.4=30 304.8=6"), laws(TypedRows.of(rows)));
  }

  @Test
  void eachToolAndMaterialGetsItsOwnLaw() {
    assertEquals(
        List.of("100=16 200=1", "100=9", "100=30"),
        laws(
            TypedRows.of(
                "tool,material,speed,life|A,steel,100,16|,,200,1|,iron,100,9|B,steel,100,30")));
  }

  @Test
  void bareFeedBesideInchUnitsIsQuestioned() {
    var trials = TrialReader.read(TypedRows.of("speed (sfm),feed,life|500,0.01,30"));
    assertEquals(List.of("doubtful-unit"), TypedRows.warnings(trials.notes()));
  }

  private static List<Dimension> allocation(String rows) {
    ChainImport stack =
        new ChainReader()
            .allowingBareSizes()
            .alsoReading(AllocationColumns.ALL)
            .read(TypedRows.of(rows));
    AllocationColumns.read(stack);
    return stack.study().getDimensions();
  }

  @Test
  void costCurvesMayCarryOneCurrency() {
    List<Dimension> read = allocation("nom,nominal,coût|a,10,0.02=$12 0.05=$7|b,9,$2 + 0.1/T");
    assertEquals(
        List.of("0.02=12; 0.05=7", "2 + 0.1/T"),
        read.stream().map(dimension -> CostNotation.text(dimension.getCosts().get(0))).toList());
    TypedRows.refusal(
        "mixed-currencies", () -> allocation("name,nominal,cost|a,10,1/T €|b,9,$2/T"));
  }

  @Test
  void fixedWidthIsInTheUnitOfItsHeading() {
    assertEquals(
        "13 ±0.03", Tolerances.describe(allocation("name,size,fixed (µm)|b,13,60").get(0)));
  }
}
