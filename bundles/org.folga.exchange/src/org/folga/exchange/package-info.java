/**
 * Reads engineers' tables into a study, in four steps that each have a type:
 *
 * <ol>
 *   <li>An {@link org.folga.exchange.Importer} turns a file into {@link org.folga.exchange.Grid}s.
 *   <li>The grids are divided into {@link org.folga.exchange.Region}s: a table each, with its title
 *       block, requirement, totals and spare rows.
 *   <li>A region gets an {@link org.folga.exchange.Interpretation}: the role and unit of each
 *       column and row, with the evidence.
 *   <li>A reader takes the interpretation, through a {@link org.folga.exchange.Table}, into a
 *       study.
 * </ol>
 *
 * <p>{@link org.folga.exchange.TableSource} runs the first three. A capability describes its table
 * by a {@link org.folga.exchange.TableKind}, and does the fourth in a {@link
 * org.folga.exchange.StudyReader}.
 */
package org.folga.exchange;
