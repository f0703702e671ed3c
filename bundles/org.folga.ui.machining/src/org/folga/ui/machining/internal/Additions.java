package org.folga.ui.machining.internal;

import java.util.Objects;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.Part;
import org.folga.model.manufacturing.Lathe;
import org.folga.model.manufacturing.LifeTrial;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ShaftStep;
import org.folga.model.manufacturing.ToolLife;
import org.folga.model.manufacturing.TurningJob;
import org.folga.model.manufacturing.TurningTool;
import org.folga.model.manufacturing.WorkMaterial;

/**
 * Adds elements to a study. Each method runs within an edit. No figure of a machine, a tool or a
 * material is made up.
 */
final class Additions {
  private static final ManufacturingFactory MAKE = ManufacturingFactory.eINSTANCE;

  /** In millimetres. Without a finishing pass, a new job could hold no fine tolerance. */
  private static final double USUAL_FINISHING_DEPTH = 1;

  private Additions() {}

  static TurningJob job(Study study) {
    TurningJob job = named(MAKE.createTurningJob(), study, "Shaft ");
    study.getMaterials().stream().findFirst().ifPresent(job::setMaterial);
    job.setFinishingDepth(USUAL_FINISHING_DEPTH);
    study.getTurningJobs().add(job);
    return job;
  }

  /** A step with two new dimensions, which belong to the part of the step before it. */
  static ShaftStep step(TurningJob job) {
    var study = (Study) job.eContainer();
    Part part =
        job.getSteps().stream()
            .map(ShaftStep::getDiameter)
            .filter(Objects::nonNull)
            .flatMap(known -> Elements.part(known).stream())
            .findFirst()
            .orElse(null);
    ShaftStep step = named(MAKE.createShaftStep(), study, "Step ");
    step.setDiameter(dimension(study, part, "D"));
    step.getDiameter().setKind(DimensionKind.DIAMETER);
    step.getDiameter().setSide(FeatureSide.OUTER);
    step.setLength(dimension(study, part, "L"));
    job.getSteps().add(step);
    return step;
  }

  private static Dimension dimension(Study study, Part part, String stem) {
    Dimension dimension = named(DesignFactory.eINSTANCE.createDimension(), study, stem);
    dimension.setPart(part);
    study.getDimensions().add(dimension);
    return dimension;
  }

  static Lathe lathe(Study study) {
    Lathe lathe = named(MAKE.createLathe(), study, "Lathe ");
    study.getMachines().add(lathe);
    return lathe;
  }

  static TurningTool tool(Study study, TurningTool tool) {
    study.getTools().add(named(tool, study, "Tool "));
    life(tool);
    return tool;
  }

  /** A law for the first material for which a tool has none. */
  static ToolLife life(TurningTool tool) {
    var study = (Study) tool.eContainer();
    ToolLife life = named(MAKE.createToolLife(), study, "Life ");
    study.getMaterials().stream()
        .filter(
            material ->
                tool.getLives().stream().noneMatch(known -> known.getMaterial() == material))
        .findFirst()
        .ifPresent(life::setMaterial);
    tool.getLives().add(life);
    return life;
  }

  static LifeTrial trial(ToolLife life) {
    LifeTrial trial = MAKE.createLifeTrial();
    life.getTrials().add(trial);
    return trial;
  }

  static WorkMaterial material(Study study) {
    WorkMaterial material = named(MAKE.createWorkMaterial(), study, "Material ");
    study.getMaterials().add(material);
    return material;
  }

  private static <T extends Element> T named(T element, Study study, String stem) {
    element.setName(Studies.freshName(study, stem));
    return element;
  }
}
